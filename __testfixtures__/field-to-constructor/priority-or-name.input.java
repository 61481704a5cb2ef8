package app;

import jakarta.annotation.Priority;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.stereotype.Component;
import org.springframework.stereotype.Service;

@Component
@Priority(1)
class Lorry implements Courier {}

@Service
class Dispatch {
    @Autowired private Courier van;
}

interface Courier {}

@Component
class Van implements Courier {}
