package app;

import org.junit.jupiter.api.Assertions;
import org.junit.jupiter.api.Test;
import org.mockito.Mockito;
import org.springframework.test.util.ReflectionTestUtils;

class DispatchTest {
    @Test
    void fillsAtOnce() {
        Dispatch dispatch = new Dispatch();
        ReflectionTestUtils.setField(dispatch, "extra", 1);
        ReflectionTestUtils.setField(dispatch, "depot", new Depot());
        dispatch.setTariff(new Tariff());
        Assertions.assertEquals(36, dispatch.worth());
    }

    @Test
    void makesItsMocksLater() {
        Dispatch dispatch = new Dispatch();
        Depot depot = Mockito.mock(Depot.class);
        Mockito.when(depot.parcels()).thenReturn(2);
        ReflectionTestUtils.setField(dispatch, "depot", depot);
        dispatch.setTariff(new Tariff());
        Assertions.assertEquals(10, dispatch.worth());
    }

    @Test
    void fillsNothing() {
        Assertions.assertFalse(new Dispatch().hasTariff());
    }
}
