package com.example.shop.payment;

public interface PaymentGateway {

    /** Charges the customer, or pays them when the amount is negative. */
    void transfer(String customer, long cents);
}
