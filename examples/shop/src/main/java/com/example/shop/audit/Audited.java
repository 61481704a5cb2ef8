package com.example.shop.audit;

import org.springframework.beans.factory.annotation.Autowired;

/** A service whose actions go into the audit log. */
public abstract class Audited {

    @Autowired
    private AuditLog auditLog;

    protected void audit(String action) {
        auditLog.record(getClass().getSimpleName() + ": " + action);
    }
}
