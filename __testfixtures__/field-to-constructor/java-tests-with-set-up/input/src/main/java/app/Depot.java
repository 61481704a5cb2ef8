package app;

import org.springframework.stereotype.Repository;

@Repository
public class Depot {
    public int parcels() {
        return 7;
    }
}
