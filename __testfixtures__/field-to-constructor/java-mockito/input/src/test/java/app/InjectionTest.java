package app;

import org.junit.jupiter.api.Assertions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.mockito.InjectMocks;
import org.mockito.Mock;
import org.mockito.Spy;
import org.mockito.junit.jupiter.MockitoExtension;

@ExtendWith(MockitoExtension.class)
class InjectionTest {
    @Mock Depot depot;
    @Mock Tariff tariff;
    @Mock Courier van;
    @Mock Courier bike;
    @Spy Spied spied;
    @InjectMocks Plain plain;
    @InjectMocks Twins twins;
    @InjectMocks Partial partial;

    @Test
    void givesEachFieldItsMock() {
        Assertions.assertSame(depot, plain.depot);
        Assertions.assertSame(van, twins.van);
        Assertions.assertSame(bike, twins.bike);
        Assertions.assertSame(tariff, partial.tariff);
    }
}
