// options: {"cycles":"lazy"}
package app;

import java.util.List;
import org.springframework.beans.factory.annotation.Qualifier;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.context.annotation.Scope;
import org.springframework.core.env.Environment;
import org.springframework.stereotype.Component;

abstract class Counter<R extends Rack<?>> {
    final R rack;
    final Clock clock;

    Counter(R rack, Clock clock) {
        this.rack = rack;
        this.clock = clock;
    }
}

// Under other names, and through a type argument.
@Component
class WineCounter extends Counter<WineRack> {
    final WineRack wineRack;
    final Clock wallClock;

    WineCounter(WineRack wineRack, Clock wallClock) {
        super(wineRack, wallClock);
        this.wineRack = wineRack;
        this.wallClock = wallClock;
    }
}

// The inherited field has the narrower type.
@Component
class Tasting extends Counter<WineRack> {
    final Rack<String> anyRack;

    Tasting(WineRack rack, Clock clock) {
        super(rack, clock);
        this.anyRack = rack;
    }
}

// The class in the middle has the twin, and its subclass takes the bean once too.
abstract class Timed extends Counter<WineRack> {
    final Clock timer;

    Timed(WineRack rack, Clock timer) {
        super(rack, timer);
        this.timer = timer;
    }
}

@Component
class Auction extends Timed {
    Auction(WineRack rack, Clock timer) {
        super(rack, timer);
    }
}

abstract class Round {
    final Courier outbound;
    final Ticket firstTicket;
    final List<Courier> fleet;

    Round(Courier outbound, Ticket firstTicket, List<Courier> fleet) {
        this.outbound = outbound;
        this.firstTicket = firstTicket;
        this.fleet = fleet;
    }
}

// Another bean, a prototype and a list are each another object.
@Component
class Return extends Round {
    final Courier inbound;
    final Ticket secondTicket;
    final List<Courier> reserve;

    Return(@Qualifier("van") Courier outbound,
           Ticket firstTicket,
           List<Courier> fleet,
           @Qualifier("bike") Courier inbound,
           Ticket secondTicket,
           List<Courier> reserve) {
        super(outbound, firstTicket, fleet);
        this.inbound = inbound;
        this.secondTicket = secondTicket;
        this.reserve = reserve;
    }
}

@Component
class Doorbell {
    private final int openedAt;
    private final Clock clock;

    Doorbell(Clock clock) {
        this.clock = clock;
        openedAt = clock.hour();
    }
}

class Alarm {
    private final Clock clock;
    private final Clock backup;
    private final Environment environment;
    private final Courier courier;

    Alarm(int hour, Clock clock, Clock backup, Environment environment, Courier courier) {
        this.clock = clock;
        this.backup = backup;
        this.environment = environment;
        this.courier = courier;
    }
}

class Chime {
    private final Clock clock;

    Chime(Clock clock) {
        this.clock = clock;
    }
}

class Gong {
    private final Clock clock;

    Gong(Clock first) {
        this.clock = first;
    }
}

class Siren {
    private final Clock clock;

    Siren(Clock first, Clock clock) {
        this.clock = clock;
    }
}

@Configuration
class Alarms {
    @Bean
    Gong gong(Clock time) {
        return new Gong(time);
    }

    // The constructor's parameter does not get the bean.
    @Bean
    Siren siren(Clock clock) {
        return new Siren(new Clock(), clock);
    }

    @Bean
    Alarm alarm(Clock time,
                Environment environment,
                @Qualifier("van") Courier van,
                @Qualifier("bike") Courier courier) {
        return new Alarm(time.hour(), time, time, environment, courier);
    }

    // The parameter no longer holds the bean.
    @Bean
    Chime chime(Clock time, Clock clock) {
        time = new Clock();
        return new Chime(clock);
    }
}

interface Rack<T> {
}

@Component
class WineRack implements Rack<String> {
}

@Component
class Clock {
    int hour() {
        return 9;
    }
}

@Component
@Scope("prototype")
class Ticket {
}

interface Courier {
}

@Component
class Van implements Courier {
}

@Component
class Bike implements Courier {
}
