package app;

import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.beans.factory.annotation.Qualifier;
import org.springframework.stereotype.Service;

@Service
public class Dispatch {
    final Courier van;
    final Courier bike;
    final Depot depot;
    @Autowired(required = false) Tariff tariff;

    public Dispatch(@Qualifier("van") Courier van, @Qualifier("bike") Courier bike, Depot depot) {
        this.van = van;
        this.bike = bike;
        this.depot = depot;
    }
}
