package app;

public class Van implements Courier {}
