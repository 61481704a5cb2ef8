// skips: Arrivals.calendar=optional Arrivals.timetable=creation-order
// skips: Announcer.setClock=setter-logic Announcer.timetable=creation-order
package app;

import jakarta.annotation.PostConstruct;
import jakarta.annotation.Resource;
import java.util.ArrayList;
import java.util.List;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.stereotype.Component;
import org.springframework.stereotype.Service;

// Spring fills the @Resource first, so its parameter comes first.
@Service
class Agenda {
    private final Timetable timetable;
    private final Calendar calendar;

    Agenda(Calendar calendar, Timetable timetable) {
        this.timetable = timetable;
        this.calendar = calendar;
    }
}

// Lombok would put the new parameter ahead of the one that is there.
@Service
class Almanac {
    private final Timetable timetable;
    private final Calendar calendar;

    public Almanac(Calendar calendar, Timetable timetable) {
        this.calendar = calendar;
        this.timetable = timetable;
    }
}

// A parameter would go ahead of the field that stays.
@Service
class Arrivals {
    @Autowired(required = false) private Calendar calendar;
    @Autowired private Timetable timetable;
    private final Platform platform;

    Arrivals(Platform platform) {
        this.platform = platform;
    }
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
    private final Guard guard;
    private final Driver driver;

    Attendance(Driver driver, Guard guard) {
        this.guard = guard;
        this.driver = driver;
    }
}

// These have nothing to do with each other, and keep the order of their fields.
@Service
class Board {
    private final Platform platform;
    private final Calendar calendar;

    Board(Platform platform, Calendar calendar) {
        this.platform = platform;
        this.calendar = calendar;
    }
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
