package app;

import org.springframework.beans.factory.annotation.Qualifier;

public class Dispatch {
    private final Courier spare;
    private final Courier any;

    public Dispatch(@Qualifier("spare") Courier spare, Courier any) {
        this.spare = spare;
        this.any = any;
    }
}
