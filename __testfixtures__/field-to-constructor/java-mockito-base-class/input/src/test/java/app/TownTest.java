package app;

import org.junit.jupiter.api.Assertions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.mockito.InjectMocks;
import org.mockito.Mock;
import org.mockito.junit.jupiter.MockitoExtension;

@ExtendWith(MockitoExtension.class)
class TownTest {
    @Mock Depot depot;
    @Mock Tariff tariff;
    @InjectMocks Town town;

    @Test
    void getsBothMocks() {
        Assertions.assertSame(depot, town.depot);
        Assertions.assertSame(tariff, town.tariff);
    }
}
