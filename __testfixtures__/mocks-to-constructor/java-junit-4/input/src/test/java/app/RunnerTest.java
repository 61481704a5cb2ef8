package app;

import org.junit.Assert;
import org.junit.Test;
import org.junit.runner.RunWith;
import org.mockito.InjectMocks;
import org.mockito.Mock;
import org.mockito.junit.MockitoJUnitRunner;

@RunWith(MockitoJUnitRunner.class)
public class RunnerTest {
    @Mock private Tariff tariff;
    @InjectMocks private Dispatch dispatch;

    @Test
    public void getsTheMock() {
        Assert.assertSame(tariff, dispatch.tariff);
        Assert.assertNull(dispatch.depot);
    }
}
