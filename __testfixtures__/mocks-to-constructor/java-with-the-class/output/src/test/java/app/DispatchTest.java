package app;

import org.junit.jupiter.api.Assertions;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.mockito.Mock;
import org.mockito.Mockito;
import org.mockito.junit.jupiter.MockitoExtension;
import org.springframework.test.util.ReflectionTestUtils;

@ExtendWith(MockitoExtension.class)
class DispatchTest {
    @Mock private Courier bike;
    @Mock private Courier van;
    @Mock private Tariff tariff;

    private Dispatch dispatch;

    @BeforeEach
    void setUp() {
        dispatch = Mockito.spy(new Dispatch(van, bike, /* depot */ null));
        ReflectionTestUtils.setField(dispatch, "tariff", tariff);
    }

    @Test
    void givesEachFieldItsMock() {
        Assertions.assertSame(van, dispatch.van);
        Assertions.assertSame(bike, dispatch.bike);
        Assertions.assertSame(tariff, dispatch.tariff);
        Assertions.assertNull(dispatch.depot);
        Assertions.assertTrue(Mockito.mockingDetails(dispatch).isSpy());
    }
}
