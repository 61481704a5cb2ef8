package app;

import org.springframework.beans.factory.annotation.Autowired;

public abstract class Route {
    @Autowired Depot depot;
}
