package app;

import org.springframework.beans.factory.annotation.Value;
import org.springframework.stereotype.Service;

@Service
public class Dispatch {
    private final Depot depot;
    private final Tariff tariff;
    @Value("${dispatch.extra:0}") private int extra;

    public Dispatch(Depot depot, Tariff tariff) {
        this.depot = depot;
        this.tariff = tariff;
    }

    public int worth() {
        return depot.parcels() * tariff.price() + extra;
    }

    public boolean hasTariff() {
        return tariff != null;
    }
}
