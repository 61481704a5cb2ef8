package app;

import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.beans.factory.annotation.Qualifier;
import org.springframework.stereotype.Service;

interface Vehicle {
    default String id() {
        return getClass().getSimpleName();
    }
}

@Service
class Van implements Vehicle {}

@Service
class Bike implements Vehicle {}

@Service
class Dispatch {
    @Autowired Vehicle van;
}

@Service
class Returns {
    @Autowired Vehicle van;
}

@Service
class Express {
    final Vehicle bike;

    Express(@Qualifier("bike") Vehicle bike) {
        this.bike = bike;
    }
}

interface Tariff {
    int price();
}

@Service
class Flat implements Tariff {
    public int price() {
        return 5;
    }
}

@Service
class Till {
    final Tariff flat;

    Till(@Qualifier("flat") Tariff flat) {
        this.flat = flat;
    }
}
