// skips: Dispatch.van=no-equivalent
package app;

import jakarta.annotation.Resource;
import org.springframework.beans.factory.annotation.Qualifier;
import org.springframework.context.annotation.Primary;
import org.springframework.stereotype.Component;
import org.springframework.stereotype.Service;

@Component
@Primary
@Qualifier("van")
class Lorry implements Courier {}

@Service
class Dispatch {
    @Resource private Courier van;
    private final Courier tagged;

    Dispatch(@Qualifier("van") Courier tagged) {
        this.tagged = tagged;
    }
}

interface Courier {}

@Component
class Van implements Courier {}
