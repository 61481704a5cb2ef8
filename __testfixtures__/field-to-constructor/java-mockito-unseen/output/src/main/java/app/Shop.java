package app;

import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.context.ApplicationContext;
import org.springframework.context.ApplicationEventPublisher;
import org.springframework.stereotype.Service;

@Service
class Spied {
    @Autowired Depot depot;
}

@Service
class Announcer {
    @Autowired ApplicationEventPublisher publisher;
    @Autowired ApplicationContext context;
}

@Service
class Reused {
    Depot depot;

    Reused(Depot depot) {
        this.depot = depot;
    }
}

@Service
class Scale {
    Depot depot;

    Scale(Depot depot) {
        this.depot = depot;
    }
}

@Service
class Depot {
    int parcels() {
        return 7;
    }
}
