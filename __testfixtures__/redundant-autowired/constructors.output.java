// skips: Limits=annotation-needed Mailer=annotation-needed Helper=not-a-bean Audit=ignored
package app;

import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.stereotype.Component;

@Component
class Stock {}

@Component
class Orders {
    private final Stock stock;

    Orders(Stock stock) {
        this.stock = stock;
    }
}

@Component
class Returns {
    private Stock stock;

    Returns() {}

    @Autowired
    Returns(Stock stock) {
        this.stock = stock;
    }
}

@Component
@ConfigurationProperties("limits")
class Limits {
    @Autowired
    Limits(Stock stock) {}
}

@Component
class Mailer {
    @Autowired(required = false)
    Mailer(Stock stock) {}
}

class Helper {
    @Autowired
    Helper(Stock stock) {}
}

@Component
class Audit {
    @Autowired // beanshift-ignore
    Audit(Stock stock) {}
}
