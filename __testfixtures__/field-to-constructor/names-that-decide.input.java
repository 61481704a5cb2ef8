package app;

import jakarta.annotation.Resource;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.stereotype.Component;
import org.springframework.stereotype.Service;

@Service
class Dispatch {
    @Autowired private Courier bike;
    @Resource private Courier van;
    @Resource(name = Fleet.FASTEST) private Courier express;
    @Inject @Named("van") private Courier bulky;
    @Resource(type = Van.class) private Courier narrowed;
    @Resource private Van exact;
}

interface Fleet {
    String FASTEST = "bi" + "ke";
}

interface Courier {}

@Component
class Van implements Courier {}

@Component
class Bike implements Courier {}
