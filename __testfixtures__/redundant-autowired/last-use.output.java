package app;

import org.springframework.stereotype.Component;

@Component
class Stock {}

@Component
class Orders {
    private final Stock stock;

    public Orders(Stock stock) {
        this.stock = stock;
    }
}
