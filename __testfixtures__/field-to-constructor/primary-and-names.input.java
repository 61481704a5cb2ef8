package app;

import jakarta.annotation.Resource;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.context.annotation.Primary;
import org.springframework.stereotype.Component;
import org.springframework.stereotype.Service;

@Service
class Dispatch {
    @Autowired private Courier van;
}

@Service
class Returns {
    @Resource private Courier van;
    @Resource private Courier any;
}

interface Courier {}

@Component
class Van implements Courier {}

@Component
@Primary
class Drone implements Courier {}
