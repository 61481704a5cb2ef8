// skips: Generated.depot=lombok
package app;

import java.util.Optional;
import lombok.AccessLevel;
import lombok.AllArgsConstructor;
import lombok.Builder;
import lombok.Data;
import lombok.NonNull;
import lombok.RequiredArgsConstructor;
import lombok.Setter;
import lombok.experimental.FieldDefaults;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.beans.factory.annotation.Qualifier;
import org.springframework.stereotype.Component;
import org.springframework.stereotype.Repository;
import org.springframework.stereotype.Service;

@Service
@RequiredArgsConstructor
class Extended {
    private final Tariff tariff;
    private final Depot depot;
}

@Service
class WrittenOut {
    @NonNull private Depot depot;
    private final Courier courier;

    @Autowired
    WrittenOut(@NonNull Depot depot, @Qualifier("van") Courier courier) {
        this.depot = depot;
        this.courier = courier;
    }
}

@Service
@AllArgsConstructor
class AlreadyTaken {
    private final Depot depot;
}

@Service
class Empty {
    private final Depot depot;

    public Empty(Depot depot) {
        this.depot = depot;
    }
}

@Data
@Service
class WithSetters {
    private final Depot depot;
    private Tariff tariff;

    public WithSetters(Depot depot, Tariff tariff) {
        this.depot = depot;
        this.tariff = tariff;
    }

    void reset() {
        setTariff(new Tariff());
    }
}

@Service
@RequiredArgsConstructor
@FieldDefaults(makeFinal = true, level = AccessLevel.PRIVATE)
class Defaults {
    Depot depot;
    Tariff tariff;
}

@Service
@Builder
class Built {
    private final Depot depot;
    @Builder.Default private Optional<String> note = Optional.empty();
}

@Service
class Generated {
    @Setter(onMethod_ = @Autowired) private Depot depot;
}

interface Courier {}

@Component
class Van implements Courier {}

@Component
class Bike implements Courier {}

@Repository
class Depot {
    int parcels() {
        return 7;
    }
}

@Component
class Tariff {
    int price() {
        return 5;
    }
}
