package app.routing;

import app.Courier;
import org.springframework.beans.factory.annotation.Autowired;

public abstract class Route {
    private static final String BULKY = "van";

    private final Map map;
    private final Courier courier;
    @Autowired private Secret secret;

    protected Route(Map map, Courier courier) {
        this.map = map;
        this.courier = courier;
    }
}
