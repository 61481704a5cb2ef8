package app;

import org.springframework.stereotype.Service;

@Service
public class Dispatch {
    private final Depot depot;

    public Dispatch(Depot depot) {
        this.depot = depot;
    }

    public int load() {
        return depot.parcels();
    }
}
