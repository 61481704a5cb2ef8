package app;

import java.util.List;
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
    private final Shelf<T> shelf;
    protected final Courier van;

    Route(Shelf<T> shelf, Courier van) {
        this.shelf = shelf;
        this.van = van;
    }
}

abstract class BulkRoute<E> extends Route<List<E>> {
    private final String code;
    private final Tariff tariff;

    BulkRoute(String code, Shelf<List<E>> shelf, Courier van, Tariff tariff) {
        super(shelf, van);
        this.code = code;
        this.tariff = tariff;
    }
}

@Service
class Harbour extends BulkRoute<Integer> {
    private final Courier van;
    private final Tariff tariff;

    Harbour(Shelf<List<Integer>> shelf,
            @Qualifier("van") Courier routeVan,
            Tariff tariff,
            @Qualifier("bike") Courier van) {
        super("H", shelf, routeVan, tariff);
        this.van = van;
        this.tariff = tariff;
    }
}

@Service
class Town extends Route<String> {

    Town(Shelf<String> shelf, @Qualifier("van") Courier van) {
        super(shelf, van);
    }
}

@Service
class Village extends Route<String> {
    private final Depot depot;

    Village(Depot depot, Shelf<String> shelf, @Qualifier("van") Courier van) {
        super(shelf, van);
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
