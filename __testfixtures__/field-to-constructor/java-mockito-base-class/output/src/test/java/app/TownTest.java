package app;

import org.junit.jupiter.api.Assertions;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.mockito.InjectMocks;
import org.mockito.Mock;
import org.mockito.junit.jupiter.MockitoExtension;
import org.springframework.test.util.ReflectionTestUtils;

@ExtendWith(MockitoExtension.class)
class TownTest {
    @Mock Depot depot;
    @Mock Tariff tariff;
    @InjectMocks Town town;

    @BeforeEach
    void setUp() {
        ReflectionTestUtils.setField(town, "tariff", tariff);
    }

    @Test
    void getsBothMocks() {
        Assertions.assertSame(depot, town.depot);
        Assertions.assertSame(tariff, town.tariff);
    }
}
