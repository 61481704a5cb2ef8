package app;

import org.junit.Assert;
import org.junit.Before;
import org.junit.Test;
import org.junit.runner.RunWith;
import org.mockito.Mock;
import org.mockito.junit.MockitoJUnitRunner;

@RunWith(MockitoJUnitRunner.class)
public class RunnerTest {
    @Mock private Tariff tariff;
    private Dispatch dispatch;

    @Before
    public void setUp() {
        dispatch = new Dispatch(/* depot */ null, tariff);
    }

    @Test
    public void getsTheMock() {
        Assert.assertSame(tariff, dispatch.tariff);
        Assert.assertNull(dispatch.depot);
    }
}
