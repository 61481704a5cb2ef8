package app;

import org.springframework.stereotype.Service;

@Service
public class Plain {
    final Depot depot;

    public Plain(Depot depot) {
        this.depot = depot;
    }
}
