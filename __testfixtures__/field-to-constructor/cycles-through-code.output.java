// skips: Dispatch.returns=cycle Claims.audit=cycle
package app;

import jakarta.annotation.PostConstruct;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.context.ApplicationContext;
import org.springframework.stereotype.Service;

@Service
class Dispatch {
    @Autowired private Returns returns;
}

@Service
class Returns {
    private final ApplicationContext context;

    Returns(ApplicationContext context) {
        this.context = context;
    }

    @PostConstruct
    void start() {
        register();
    }

    private void register() {
        context.getBean(Dispatch.class);
    }
}

@Service
class Claims {
    @Autowired private Audit audit;
}

@Service
class Audit {
    private final ObjectProvider<Claims> claims;

    Audit(ObjectProvider<Claims> claims) {
        this.claims = claims;
    }

    @PostConstruct
    void start() {
        claims.getObject();
    }
}
