// skips: Setup.depot=created-early Patcher.tariff=created-early
package app;

import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.beans.factory.config.BeanFactoryPostProcessor;
import org.springframework.beans.factory.config.ConfigurableListableBeanFactory;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.stereotype.Component;
import org.springframework.stereotype.Repository;

@Configuration
class Setup {
    @Autowired private Depot depot;

    @Bean
    BeanFactoryPostProcessor tuning() {
        return factory -> {};
    }
}

@Component
class Patcher implements BeanFactoryPostProcessor {
    @Autowired private Tariff tariff;

    public void postProcessBeanFactory(ConfigurableListableBeanFactory factory) {}
}

@Repository
class Depot {
    int parcels() {
        return 7;
    }
}

@Component
class Tariff {
    int price() {
        return 5;
    }
}
