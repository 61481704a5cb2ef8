package com.example.shop;

import com.example.shop.order.Order;
import com.example.shop.order.OrderService;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.boot.CommandLineRunner;
import org.springframework.stereotype.Component;

/** Places and cancels one order at start-up. */
@Component
public class DemoRunner implements CommandLineRunner {

    @Autowired
    private OrderService orders;

    @Override
    public void run(String... args) {
        Order order = orders.place("ada@example.com", "teapot", 2);
        orders.cancel(order.id());
    }
}
