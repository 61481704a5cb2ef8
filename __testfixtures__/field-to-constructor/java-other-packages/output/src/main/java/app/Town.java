package app;

import app.routing.Route;
import java.util.Map;
import org.springframework.beans.factory.annotation.Qualifier;
import org.springframework.stereotype.Service;

@Service
public class Town extends Route {
    private final Map<String, Courier> fleet;

    public Town(app.routing.Map map, @Qualifier("van") Courier courier, Map<String, Courier> fleet) {
        super(map, courier);
        this.fleet = fleet;
    }
}
