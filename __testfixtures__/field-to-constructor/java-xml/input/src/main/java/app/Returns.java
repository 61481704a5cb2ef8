package app;

import org.springframework.beans.factory.annotation.Autowired;

public class Returns {
    @Autowired private Depot depot;

    public Returns(String desk) {}
}
