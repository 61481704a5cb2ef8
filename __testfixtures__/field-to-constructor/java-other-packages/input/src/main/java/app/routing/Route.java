package app.routing;

import app.Courier;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.beans.factory.annotation.Qualifier;

public abstract class Route {
    private static final String BULKY = "van";

    @Autowired private Map map;
    @Autowired @Qualifier(BULKY) private Courier courier;
    @Autowired private Secret secret;
}
