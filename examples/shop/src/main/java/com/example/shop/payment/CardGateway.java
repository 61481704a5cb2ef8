package com.example.shop.payment;

import com.example.shop.audit.Audited;
import org.springframework.stereotype.Component;

@Component("card")
public class CardGateway extends Audited implements PaymentGateway {

    @Override
    public void transfer(String customer, long cents) {
        audit(cents + " cents on the card of " + customer);
    }
}
