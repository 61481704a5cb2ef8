package app;

import org.springframework.stereotype.Component;

@Component
public class Bike implements Courier {}
