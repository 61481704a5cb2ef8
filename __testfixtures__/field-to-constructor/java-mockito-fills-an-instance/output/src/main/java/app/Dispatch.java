package app;

import org.springframework.stereotype.Service;

@Service
public class Dispatch implements Loader {
    private Depot depot;

    public Dispatch(Depot depot) {
        this.depot = depot;
    }

    public int load() {
        return depot.parcels();
    }
}
