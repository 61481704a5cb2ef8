package app;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.context.annotation.Configuration;
import org.springframework.context.annotation.Import;
import org.springframework.test.context.junit.jupiter.SpringJUnitConfig;

@SpringJUnitConfig
class ReturnsTest {
    @Autowired Returns returns;

    @Configuration
    @Import({Returns.class, Van.class})
    static class Parts {}

    @Test
    void getsAnImportedBean() {
        assertEquals("Van", returns.van.id());
    }
}
