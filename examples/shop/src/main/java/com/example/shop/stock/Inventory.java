package com.example.shop.stock;

import java.util.HashMap;
import java.util.Map;
import org.springframework.stereotype.Repository;

@Repository
public class Inventory {

    private final Map<String, Integer> units = new HashMap<>(Map.of("teapot", 12, "kettle", 4));
    private final Map<String, Long> prices = Map.of("teapot", 2450L, "kettle", 3900L);

    /** Takes the items off the shelf and returns their price in cents. */
    public long reserve(String item, int quantity) {
        if (units.getOrDefault(item, 0) < quantity) {
            throw new IllegalStateException("Out of stock: " + item);
        }
        units.merge(item, -quantity, Integer::sum);
        return prices.get(item) * quantity;
    }

    public void release(String item, int quantity) {
        units.merge(item, quantity, Integer::sum);
    }
}
