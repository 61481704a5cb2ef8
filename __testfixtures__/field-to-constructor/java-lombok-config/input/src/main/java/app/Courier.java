package app;

public interface Courier {}
