// skips: Printer.ledger=cycle Ledger.printer=cycle Audit.ledger=optional Audit.printer=creation-order
// skips: Hen.egg=cycle Egg.hen=cycle Sheet.binder=cycle Binder.sheet=cycle
package app;

import jakarta.annotation.Resource;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.context.annotation.Configuration;
import org.springframework.context.annotation.Scope;
import org.springframework.scheduling.annotation.Async;
import org.springframework.scheduling.annotation.EnableAsync;
import org.springframework.stereotype.Component;
import org.springframework.stereotype.Service;

@Service
class Accounts {
    @Autowired private Printer printer;
    @Resource private Ledger ledger;
}

@Service
class Audit {
    @Autowired(required = false) private Ledger ledger;
    @Autowired private Printer printer;
}

@Configuration
@EnableAsync
class Threads {}

// This cycle starts only from Ledger: entered here, it hands out Printer before that has its proxy.
@Service
class Printer {
    @Autowired private Ledger ledger;

    @Async
    public void print() {}
}

@Service
class Ledger {
    @Autowired private Printer printer;
}

// A plain cycle starts from either end.
@Service
class Barn {
    @Autowired private Hen hen;
    @Resource private Egg egg;
}

@Service
class Hen {
    @Autowired private Egg egg;
}

@Service
class Egg {
    @Autowired private Hen hen;
}

// One with a prototype on it does not.
@Service
class Archive {
    @Autowired private Sheet sheet;
    @Resource private Binder binder;
}

@Component
@Scope("prototype")
class Sheet {
    @Autowired private Binder binder;
}

@Service
class Binder {
    @Autowired private Sheet sheet;
}
