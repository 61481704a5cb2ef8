package app;

import org.junit.jupiter.api.Assertions;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.mockito.InjectMocks;
import org.mockito.Mock;
import org.mockito.MockitoAnnotations;
import org.mockito.junit.jupiter.MockitoExtension;

@ExtendWith(MockitoExtension.class)
class ReopenedTest {
    @Mock Depot depot;
    @InjectMocks Reopened reopened;

    @BeforeEach
    void open() {
        MockitoAnnotations.openMocks(this);
    }

    @Test
    void getsTheSecondMock() {
        Assertions.assertSame(depot, reopened.depot);
    }
}
