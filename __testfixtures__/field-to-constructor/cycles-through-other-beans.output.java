// skips: Billing.shop=cycle Courier.depot=cycle Invoices.clerk=cycle
package app;

import jakarta.annotation.PostConstruct;
import org.springframework.beans.factory.BeanFactory;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.context.annotation.Lazy;
import org.springframework.stereotype.Component;
import org.springframework.stereotype.Service;

@Component
class Directory {
    private final BeanFactory beans;

    Directory(BeanFactory beans) {
        this.beans = beans;
    }

    <T> T find(Class<T> type) {
        return beans.getBean(type);
    }
}

@Service
class Shop {
    private final Directory directory;

    Shop(Directory directory) {
        this.directory = directory;
    }

    @PostConstruct
    void open() {
        directory.find(Billing.class);
    }
}

@Service
class Billing {
    @Autowired private Shop shop;
}

// Nothing that runs at start-up looks this one up.
@Service
class Reviews {
    private final Shop shop;

    Reviews(Shop shop) {
        this.shop = shop;
    }
}

@Service
class Depot {
    private final Dispatcher dispatcher;

    Depot(Dispatcher dispatcher) {
        this.dispatcher = dispatcher;
    }

    @PostConstruct
    void open() {
        dispatcher.call();
    }
}

@Service
class Dispatcher {
    private final Courier courier;

    Dispatcher(@Lazy Courier courier) {
        this.courier = courier;
    }

    void call() {
        courier.ride();
    }
}

@Service
class Courier {
    @Autowired private Depot depot;

    public void ride() {}
}

// The callback is in the base class, and the lookup in the method that it leaves to a subclass.
abstract class Worker {
    @PostConstruct
    void start() {
        prepare();
    }

    abstract void prepare();
}

@Service
class Clerk extends Worker {
    private final BeanFactory beans;

    Clerk(BeanFactory beans) {
        this.beans = beans;
    }

    void prepare() {
        beans.getBean("invoices");
    }
}

@Service
class Invoices {
    @Autowired private Clerk clerk;
}
