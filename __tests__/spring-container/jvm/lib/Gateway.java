package lib;

public interface Gateway {}
