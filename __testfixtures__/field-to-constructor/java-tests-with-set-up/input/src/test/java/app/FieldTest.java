package app;

import org.junit.jupiter.api.Assertions;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.springframework.test.util.ReflectionTestUtils;

class FieldTest {
    private final Dispatch dispatch = new Dispatch();

    @BeforeEach
    void fill() {
        Depot depot = new Depot();
        ReflectionTestUtils.setField(dispatch, "depot", depot);
    }

    @Test
    void loads() {
        Assertions.assertEquals(7, dispatch.load());
    }
}
