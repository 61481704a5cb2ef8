package app;

import jakarta.annotation.Resource;
import org.springframework.beans.factory.annotation.Autowired;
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
    @Autowired Vehicle bike;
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
    @Resource Tariff flat;
}
