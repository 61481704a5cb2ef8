// boot: none
// options: {"assumeUnique":true}
package app;

import jakarta.annotation.Resource;
import java.time.Clock;
import java.util.concurrent.Executor;
import org.springframework.stereotype.Service;

@Service
class Dispatch {
    @Resource private Executor pool;
    @Resource(name = "utc") private Clock clock;
}
