package app;

import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.stereotype.Component;

@Component
class Stock {}

@Component
class Orders {
    private final Stock stock;

    @Autowired public Orders(Stock stock) {
        this.stock = stock;
    }
}
