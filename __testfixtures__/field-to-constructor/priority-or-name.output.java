package app;

import jakarta.annotation.Priority;
import org.springframework.beans.factory.annotation.Qualifier;
import org.springframework.stereotype.Component;
import org.springframework.stereotype.Service;

@Component
@Priority(1)
class Lorry implements Courier {}

@Service
class Dispatch {
    private final Courier van;

    Dispatch(@Qualifier("van") Courier van) {
        this.van = van;
    }
}

interface Courier {}

@Component
class Van implements Courier {}
