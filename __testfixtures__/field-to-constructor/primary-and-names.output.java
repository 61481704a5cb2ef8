package app;

import org.springframework.beans.factory.annotation.Qualifier;
import org.springframework.context.annotation.Primary;
import org.springframework.stereotype.Component;
import org.springframework.stereotype.Service;

@Service
class Dispatch {
    private final Courier van;

    Dispatch(Courier van) {
        this.van = van;
    }
}

@Service
class Returns {
    private final Courier van;
    private final Courier any;

    Returns(@Qualifier("van") Courier van, Courier any) {
        this.van = van;
        this.any = any;
    }
}

interface Courier {}

@Component
class Van implements Courier {}

@Component
@Primary
class Drone implements Courier {}
