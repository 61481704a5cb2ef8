package app;

import org.junit.jupiter.api.Assertions;
import org.junit.jupiter.api.Test;
import org.mockito.Mockito;
import org.springframework.test.util.ReflectionTestUtils;

class DispatchTest {
    @Test
    void fillsAtOnce() {
        Dispatch dispatch = new Dispatch(new Depot(), new Tariff());
        ReflectionTestUtils.setField(dispatch, "extra", 1);
        Assertions.assertEquals(36, dispatch.worth());
    }

    @Test
    void makesItsMocksLater() {
        Depot depot = Mockito.mock(Depot.class);
        Mockito.when(depot.parcels()).thenReturn(2);
        Dispatch dispatch = new Dispatch(depot, new Tariff());
        Assertions.assertEquals(10, dispatch.worth());
    }

    @Test
    void fillsNothing() {
        Assertions.assertFalse(new Dispatch(/* depot */ null, /* tariff */ null).hasTariff());
    }
}
