package app;

import org.springframework.stereotype.Service;

@Service
public class Returns {
    Depot depot;

    public Returns(Depot depot) {
        this.depot = depot;
    }
}
