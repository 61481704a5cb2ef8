// options: {"values":true,"style":"lombok"}
package app;

import lombok.RequiredArgsConstructor;
import lombok.Setter;
import lombok.experimental.Accessors;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.beans.factory.annotation.Qualifier;
import org.springframework.beans.factory.annotation.Value;
import org.springframework.lang.NonNull;
import org.springframework.stereotype.Service;

@Service
@RequiredArgsConstructor
class Dispatch {
    @NonNull private Depot depot;
    @Autowired @Qualifier("van") private Vehicle vehicle;
}

@Service
class Gate {
    @Autowired private Depot depot;
    @NonNull private String state;
}

@Service
@Setter
class Switches {
    @Value("true") private boolean isOpen;
    @Accessors(prefix = "m") @Autowired private Depot mDepot;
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
