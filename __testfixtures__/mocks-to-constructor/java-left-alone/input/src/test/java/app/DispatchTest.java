package app;

import org.junit.jupiter.api.Assertions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.mockito.InjectMocks;
import org.mockito.Mock;
import org.mockito.junit.jupiter.MockitoExtension;

@ExtendWith(MockitoExtension.class)
class DispatchTest {
    @Mock Depot depot;
    @Mock Courier first;
    @Mock Courier second;
    @InjectMocks Dispatch dispatch;
    @InjectMocks Returns returns;

    @Test
    void fillsBoth() {
        Assertions.assertSame(depot, dispatch.depot);
        Assertions.assertNotNull(returns.courier);
    }
}
