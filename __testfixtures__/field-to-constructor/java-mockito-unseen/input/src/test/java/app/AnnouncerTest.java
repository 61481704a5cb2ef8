package app;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.mockito.InjectMocks;
import org.mockito.Mock;
import org.mockito.Mockito;
import org.mockito.junit.jupiter.MockitoExtension;
import org.springframework.context.ApplicationContext;
import org.springframework.context.ApplicationEventPublisher;

@ExtendWith(MockitoExtension.class)
class AnnouncerTest {
    @Mock ApplicationContext context;
    @Mock ApplicationEventPublisher publisher;
    @InjectMocks Announcer announcer;

    @Test
    void getsEachMockByName() {
        assertEquals(publisher, announcer.publisher);
    }

    @Test
    void spiesWithoutNamingTheClass() {
        Spied spied = Mockito.spy();
        assertEquals(null, spied.depot);
    }
}
