package app;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Primary;
import org.springframework.test.context.junit.jupiter.SpringJUnitConfig;

@SpringJUnitConfig({Till.class, Flat.class, TillTest.Sale.class})
class TillTest {
    @Autowired Till till;

    static class Sale {
        @Bean
        @Primary
        Tariff free() {
            return () -> 0;
        }
    }

    @Test
    void keepsTheBeanThatItNames() {
        assertEquals(5, till.flat.price());
    }
}
