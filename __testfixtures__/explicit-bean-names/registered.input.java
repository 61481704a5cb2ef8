// boot: app.Main
// skips: Extras=imported-bean
package app;

import org.springframework.context.annotation.Configuration;

@Configuration("main")
class Main {
    @Configuration
    static class Extras {}
}
