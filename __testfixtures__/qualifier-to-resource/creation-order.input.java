// skips: Accounts.printer=creation-order Agenda.timetable=creation-order
package app;

import jakarta.annotation.PostConstruct;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.beans.factory.annotation.Qualifier;
import org.springframework.context.annotation.Configuration;
import org.springframework.scheduling.annotation.Async;
import org.springframework.scheduling.annotation.EnableAsync;
import org.springframework.stereotype.Component;
import org.springframework.stereotype.Service;

@Service
class Accounts {
    @Autowired private Ledger ledger;
    @Autowired @Qualifier("printer") private Printer printer;
}

// Both change, so their order does not.
@Service
class Audit {
    @Autowired @Qualifier("ledger") private Ledger ledger;
    @Autowired @Qualifier("printer") private Printer printer;
}

@Service
class Agenda {
    @Autowired private Calendar calendar;
    @Autowired @Qualifier("timetable") private Timetable timetable;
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

@Component
class Calendar {
    static String zone;

    @PostConstruct
    void publish() {
        zone = "UTC";
    }
}

@Component
class Timetable {
    private String zone;

    @PostConstruct
    void load() {
        zone = Zones.current();
    }
}

class Zones {
    static String current() {
        return Calendar.zone;
    }
}
