package app;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.test.context.bean.override.mockito.MockitoBean;
import org.springframework.test.context.junit.jupiter.SpringJUnitConfig;

@SpringJUnitConfig(Dispatch.class)
class DispatchTest {
    @MockitoBean Vehicle vehicle;
    @Autowired Dispatch dispatch;

    @Test
    void getsTheMockWhateverItsName() {
        assertEquals(vehicle, dispatch.van);
    }
}
