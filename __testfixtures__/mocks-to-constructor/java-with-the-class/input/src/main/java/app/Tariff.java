package app;

import org.springframework.stereotype.Component;

@Component
public class Tariff {
    public int price() {
        return 5;
    }
}
