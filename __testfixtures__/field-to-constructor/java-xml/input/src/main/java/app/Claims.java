package app;

import org.springframework.beans.factory.annotation.Autowired;

public class Claims {
    private Courier courier;
    @Autowired private Depot depot;

    @Autowired
    public void setCourier(Courier courier) {
        this.courier = courier;
    }
}
