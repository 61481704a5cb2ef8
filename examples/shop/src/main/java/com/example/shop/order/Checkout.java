package com.example.shop.order;

import com.example.shop.payment.PaymentGateway;
import com.example.shop.stock.Inventory;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.beans.factory.annotation.Qualifier;
import org.springframework.stereotype.Service;

@Service
public class Checkout {

    @Autowired
    private Inventory inventory;

    @Autowired
    @Qualifier("card")
    private PaymentGateway gateway;

    public long pay(String customer, String item, int quantity) {
        long cents = inventory.reserve(item, quantity);
        gateway.transfer(customer, cents);
        return cents;
    }
}
