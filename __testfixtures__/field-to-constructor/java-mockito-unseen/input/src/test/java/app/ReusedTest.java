package app;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.RepeatedTest;
import org.junit.jupiter.api.extension.ExtendWith;
import org.mockito.InjectMocks;
import org.mockito.Mock;
import org.mockito.junit.jupiter.MockitoExtension;

@ExtendWith(MockitoExtension.class)
class ReusedTest {
    @Mock Depot depot;
    @InjectMocks Reused reused;

    @RepeatedTest(2)
    void getsTheFreshMock() {
        assertEquals(depot, reused.depot);
    }
}
