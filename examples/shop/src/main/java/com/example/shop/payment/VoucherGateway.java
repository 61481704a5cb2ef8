package com.example.shop.payment;

import com.example.shop.audit.Audited;
import org.springframework.stereotype.Component;

@Component
public class VoucherGateway extends Audited implements PaymentGateway {

    @Override
    public void transfer(String customer, long cents) {
        audit(cents + " cents on the voucher of " + customer);
    }
}
