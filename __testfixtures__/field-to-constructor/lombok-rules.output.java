// options: {"values":true,"style":"lombok"}
package app;

import lombok.Setter;
import lombok.experimental.Accessors;
import org.springframework.beans.factory.annotation.Qualifier;
import org.springframework.beans.factory.annotation.Value;
import org.springframework.lang.NonNull;
import org.springframework.stereotype.Service;

@Service
class Dispatch {
    @NonNull private Depot depot;
    private final Vehicle vehicle;

    public Dispatch(Depot depot, @Qualifier("van") Vehicle vehicle) {
        this.depot = depot;
        this.vehicle = vehicle;
    }
}

@Service
class Gate {
    private final Depot depot;
    @NonNull private String state;

    Gate(Depot depot) {
        this.depot = depot;
    }
}

@Service
@Setter
class Switches {
    private boolean isOpen;
    @Accessors(prefix = "m") private Depot mDepot;

    Switches(@Value("true") boolean isOpen, Depot mDepot) {
        this.isOpen = isOpen;
        this.mDepot = mDepot;
    }
}

class Panel {
    void close(Switches switches) {
        switches.setOpen(false);
        switches.setDepot(null);
    }
}

interface Vehicle {}

@Service
class Van implements Vehicle {}

@Service
class Bike implements Vehicle {}

@Service
class Depot {
    int parcels() {
        return 7;
    }
}
