// skips: Agenda.calendar=creation-order Kitchen.oven=creation-order
package app;

import jakarta.annotation.PostConstruct;
import jakarta.annotation.Resource;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.stereotype.Component;
import org.springframework.stereotype.Service;

@Service
class Agenda {
    @Autowired private Timetable timetable;
    @Resource private Calendar calendar;
}

@Service
class Almanac {
    @Autowired private Calendar calendar;
    @Autowired private Timetable timetable;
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

// The waiter calls the kitchen while that is still being filled, and needs the oven to be there.
@Service
class Kitchen {
    @Autowired private Waiter waiter;
    @Resource private Oven oven;

    int heat() {
        return oven.heat();
    }
}

@Service
class Waiter {
    @Autowired private Kitchen kitchen;

    @PostConstruct
    void check() {
        kitchen.heat();
    }
}

@Component
class Oven {
    int heat() {
        return 200;
    }
}
