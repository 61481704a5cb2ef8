// boot: none
// options: {"assumeUnique":true}
package app;

import java.time.Clock;
import java.util.concurrent.Executor;
import org.springframework.beans.factory.annotation.Qualifier;
import org.springframework.stereotype.Service;

@Service
class Dispatch {
    private final Executor pool;
    private final Clock clock;

    Dispatch(Executor pool, @Qualifier("utc") Clock clock) {
        this.pool = pool;
        this.clock = clock;
    }
}
