package app;

import org.junit.jupiter.api.Assertions;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class FieldTest {
    private Dispatch dispatch;

    @BeforeEach
    void fill() {
        Depot depot = new Depot();
        dispatch = new Dispatch(depot);
    }

    @Test
    void loads() {
        Assertions.assertEquals(7, dispatch.load());
    }
}
