package app;

public class Depot {}
