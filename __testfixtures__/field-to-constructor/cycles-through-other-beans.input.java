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
    @Autowired private Directory directory;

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
    @Autowired private Shop shop;
}

@Service
class Depot {
    @Autowired private Dispatcher dispatcher;

    @PostConstruct
    void open() {
        dispatcher.call();
    }
}

@Service
class Dispatcher {
    @Autowired @Lazy private Courier courier;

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
    @Autowired private BeanFactory beans;

    void prepare() {
        beans.getBean("invoices");
    }
}

@Service
class Invoices {
    @Autowired private Clerk clerk;
}
