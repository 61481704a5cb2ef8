package lib;

import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.context.annotation.Primary;

@Configuration(proxyBeanMethods = false)
public class Defaults {
    @Bean
    @Primary
    Gateway mainGateway() {
        return new Portal();
    }
}
