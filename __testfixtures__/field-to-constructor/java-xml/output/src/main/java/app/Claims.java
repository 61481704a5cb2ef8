package app;

import org.springframework.beans.factory.annotation.Autowired;

public class Claims {
    private Courier courier;
    private final Depot depot;

    public Claims(Depot depot) {
        this.depot = depot;
    }

    @Autowired
    public void setCourier(Courier courier) {
        this.courier = courier;
    }
}
