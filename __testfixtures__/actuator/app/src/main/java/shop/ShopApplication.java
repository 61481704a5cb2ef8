package shop;

import java.lang.reflect.Proxy;
import java.time.Clock;
import java.util.function.LongSupplier;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.autoconfigure.SpringBootApplication;
import org.springframework.context.annotation.Bean;

@SpringBootApplication
public class ShopApplication {

    public static void main(String[] args) {
        SpringApplication.run(ShopApplication.class, args);
    }

    @Bean({"clock", "utcClock"})
    Clock clock() {
        return Clock.systemUTC();
    }

    @Bean
    LongSupplier ticks() {
        return System::nanoTime;
    }

    @Bean
    Runnable audit() {
        Class<?>[] interfaces = {Runnable.class};
        return (Runnable) Proxy.newProxyInstance(getClass().getClassLoader(), interfaces, (proxy, method, arguments) ->
                method.getDeclaringClass() == Object.class ? method.invoke(this, arguments) : null);
    }
}
