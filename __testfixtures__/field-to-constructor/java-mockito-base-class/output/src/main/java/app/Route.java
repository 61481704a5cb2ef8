package app;

public abstract class Route {
    final Depot depot;

    protected Route(Depot depot) {
        this.depot = depot;
    }
}
