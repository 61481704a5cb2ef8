package app;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

abstract class ScaleFixture {
    Scale scale = new Scale(/* depot */ null);

    @BeforeEach
    void fill() {
        scale.depot = new Depot();
    }
}

class ScaleTest extends ScaleFixture {
    private final List<Scale> scales = List.of(scale);

    @Test
    void seesTheFixtureFromItsInitializer() {
        assertEquals(7, scales.get(0).depot.parcels());
    }
}
