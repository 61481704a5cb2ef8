package app;

import org.springframework.stereotype.Service;

@Service
public class Reopened {
    Depot depot;

    public Reopened(Depot depot) {
        this.depot = depot;
    }
}
