package lib;

public abstract class Support {}
