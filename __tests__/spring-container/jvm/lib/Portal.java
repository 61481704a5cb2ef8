package lib;

public class Portal implements Gateway {}
