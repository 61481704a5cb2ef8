package app;

import java.util.List;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.beans.factory.annotation.Qualifier;
import org.springframework.stereotype.Component;
import org.springframework.stereotype.Repository;
import org.springframework.stereotype.Service;

interface Shelf<T> {}

@Component
class Letters implements Shelf<String> {}

@Component
class Crates implements Shelf<List<Integer>> {}

abstract class Route<T> {
    @Autowired private Shelf<T> shelf;
    @Autowired protected Courier van;
}

abstract class BulkRoute<E> extends Route<List<E>> {
    private final String code;
    @Autowired private Tariff tariff;

    BulkRoute(String code) {
        this.code = code;
    }
}

@Service
class Harbour extends BulkRoute<Integer> {
    @Autowired @Qualifier("bike") private Courier van;
    @Autowired private Tariff tariff;

    Harbour() {
        super("H");
    }
}

@Service
class Town extends Route<String> {}

@Service
class Village extends Route<String> {
    private final Depot depot;

    Village(Depot depot) {
        this.depot = depot;
    }
}

interface Courier {}

@Component
class Van implements Courier {}

@Component
class Bike implements Courier {}

@Repository
class Depot {
    int parcels() {
        return 7;
    }
}

@Component
class Tariff {
    int price() {
        return 5;
    }
}
