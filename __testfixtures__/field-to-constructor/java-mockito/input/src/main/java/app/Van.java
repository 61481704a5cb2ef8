package app;

import org.springframework.stereotype.Component;

@Component
public class Van implements Courier {}
