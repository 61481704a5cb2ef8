package app;

import org.junit.Assert;
import org.junit.Before;
import org.junit.Test;
import org.mockito.Mock;
import org.mockito.MockitoAnnotations;
import org.mockito.Spy;

public class OpenedTest {
    @Mock private Tariff tariff;
    @Spy private Depot depot;
    private Dispatch dispatch;

    @Before
    public void prepare() {
        MockitoAnnotations.openMocks(this);
        dispatch = new Dispatch(depot, tariff);
        Assert.assertNotNull(dispatch);
    }

    @Test
    public void getsTheSpyAndTheMock() {
        Assert.assertSame(depot, dispatch.depot);
        Assert.assertSame(tariff, dispatch.tariff);
    }
}
