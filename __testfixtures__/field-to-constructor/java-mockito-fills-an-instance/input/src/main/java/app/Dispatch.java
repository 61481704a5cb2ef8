package app;

import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.stereotype.Service;

@Service
public class Dispatch implements Loader {
    @Autowired private Depot depot;

    public int load() {
        return depot.parcels();
    }
}
