package app.routing;

import org.springframework.stereotype.Component;

@Component
public class Map {}
