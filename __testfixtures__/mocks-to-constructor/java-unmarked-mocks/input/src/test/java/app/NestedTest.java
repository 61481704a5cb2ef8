package app;

import org.junit.jupiter.api.Assertions;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.mockito.InjectMocks;
import org.mockito.Mock;
import org.mockito.MockitoAnnotations;

class NestedTest {
    @Mock Depot depot;
    @InjectMocks Dispatch dispatch;

    @BeforeEach
    void open() throws Exception {
        try (AutoCloseable mocks = MockitoAnnotations.openMocks(this)) {
            Assertions.assertNotNull(dispatch);
        }
    }

    @Test
    void getsTheMock() {
        Assertions.assertSame(depot, dispatch.depot);
    }
}
