package app;

import org.junit.jupiter.api.Assertions;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.mockito.InjectMocks;
import org.mockito.Mockito;
import org.mockito.MockitoAnnotations;

class LateTest {
    Depot depot;
    @InjectMocks Dispatch dispatch;

    @BeforeEach
    void open() {
        depot = Mockito.mock(Depot.class);
        MockitoAnnotations.openMocks(this);
    }

    @Test
    void getsTheMock() {
        Assertions.assertSame(depot, dispatch.depot);
    }
}
