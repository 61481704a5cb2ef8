package app;

import org.junit.jupiter.api.Assertions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.mockito.InjectMocks;
import org.mockito.Mock;
import org.mockito.Mockito;
import org.mockito.Spy;
import org.mockito.junit.jupiter.MockitoExtension;

@ExtendWith(MockitoExtension.class)
class DispatchTest {
    @Mock private Courier bike;
    @Mock private Courier van;
    @Mock private Tariff tariff;

    @Spy
    @InjectMocks
    private Dispatch dispatch;

    @Test
    void givesEachFieldItsMock() {
        Assertions.assertSame(van, dispatch.van);
        Assertions.assertSame(bike, dispatch.bike);
        Assertions.assertSame(tariff, dispatch.tariff);
        Assertions.assertNull(dispatch.depot);
        Assertions.assertTrue(Mockito.mockingDetails(dispatch).isSpy());
    }
}
