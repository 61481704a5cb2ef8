package com.example.shop.order;

import com.example.shop.payment.PaymentGateway;
import com.example.shop.stock.Inventory;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.stereotype.Service;

@Service("refunds")
public class RefundService {

    @Autowired
    private OrderService orderService;

    @Autowired
    private Inventory inventory;

    // There are two gateways: the field's name chooses this one.
    @Autowired
    private PaymentGateway voucherGateway;

    public void refund(int orderId) {
        Order order = orderService.find(orderId);
        inventory.release(order.item(), order.quantity());
        voucherGateway.transfer(order.customer(), -order.cents());
    }
}
