package app;

public interface Loader {
    int load();
}
