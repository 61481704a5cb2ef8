// skips: Arrivals.calendar=optional Arrivals.timetable=creation-order
// skips: Announcer.setClock=setter-logic Announcer.timetable=creation-order
package app;

import jakarta.annotation.PostConstruct;
import jakarta.annotation.Resource;
import java.util.ArrayList;
import java.util.List;
import lombok.RequiredArgsConstructor;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.stereotype.Component;
import org.springframework.stereotype.Service;

// Spring fills the @Resource first, so its parameter comes first.
@Service
class Agenda {
    @Autowired private Timetable timetable;
    @Resource private Calendar calendar;
}

// Lombok would put the new parameter ahead of the one that is there.
@Service
@RequiredArgsConstructor
class Almanac {
    @Autowired private Timetable timetable;
    private final Calendar calendar;
}

// A parameter would go ahead of the field that stays.
@Service
class Arrivals {
    @Autowired(required = false) private Calendar calendar;
    @Autowired private Timetable timetable;
    @Autowired private Platform platform;
}

// The method that stays sets what the other bean reads.
@Service
class Announcer {
    @Autowired private Timetable timetable;

    @Resource(name = "platform")
    void setClock(Platform platform) {
        Calendar.zone = "local";
    }
}

// The two sign a list in turn.
@Service
class Attendance {
    @Autowired private Guard guard;
    @Resource private Driver driver;
}

// These have nothing to do with each other, and keep the order of their fields.
@Service
class Board {
    @Autowired private Platform platform;
    @Resource private Calendar calendar;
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

@Component
class Platform {}

@Component
class Roster {
    private final List<String> names = new ArrayList<>();

    void sign(String name) {
        names.add(name);
    }
}

@Component
class Driver {
    Driver(Roster roster) {
        roster.sign("driver");
    }
}

@Component
class Guard {
    Guard(Roster roster) {
        roster.sign("guard");
    }
}
