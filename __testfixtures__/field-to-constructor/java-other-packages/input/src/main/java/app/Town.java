package app;

import app.routing.Route;
import java.util.Map;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.stereotype.Service;

@Service
public class Town extends Route {
    @Autowired private Map<String, Courier> fleet;
}
