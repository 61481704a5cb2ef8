package com.example.shop.order;

import java.util.HashMap;
import java.util.Map;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.beans.factory.annotation.Qualifier;
import org.springframework.stereotype.Service;

@Service
public class OrderService {

    private final Map<Integer, Order> orders = new HashMap<>();

    @Autowired
    private Checkout checkout;

    @Autowired
    @Qualifier("refunds")
    private RefundService refundService;

    public Order place(String customer, String item, int quantity) {
        long cents = checkout.pay(customer, item, quantity);
        Order order = new Order(orders.size() + 1, customer, item, quantity, cents);
        orders.put(order.id(), order);
        return order;
    }

    public Order find(int id) {
        return orders.get(id);
    }

    public void cancel(int id) {
        refundService.refund(id);
    }
}
