package app;

import org.junit.jupiter.api.Assertions;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.mockito.InjectMocks;
import org.mockito.Mock;
import org.mockito.MockitoAnnotations;

class InstanceTest {
    @Mock Depot depot;
    @InjectMocks Loader loader = new Dispatch(/* depot */ null);
    @InjectMocks Returns returns;

    @BeforeEach
    void open() {
        MockitoAnnotations.openMocks(this);
    }

    @Test
    void getsEachNewMock() {
        MockitoAnnotations.openMocks(this);
        Assertions.assertEquals(0, loader.load());
        Assertions.assertSame(depot, returns.depot);
    }
}
