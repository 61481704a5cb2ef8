// skips: Generated.depot=lombok
package app;

import java.util.Optional;
import lombok.AccessLevel;
import lombok.AllArgsConstructor;
import lombok.Builder;
import lombok.Data;
import lombok.NoArgsConstructor;
import lombok.NonNull;
import lombok.RequiredArgsConstructor;
import lombok.Setter;
import lombok.experimental.FieldDefaults;
import lombok.experimental.NonFinal;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.beans.factory.annotation.Qualifier;
import org.springframework.stereotype.Component;
import org.springframework.stereotype.Repository;
import org.springframework.stereotype.Service;

@Service
@RequiredArgsConstructor
class Extended {
    @Autowired private Tariff tariff;
    private final Depot depot;
}

@Service
@RequiredArgsConstructor(access = AccessLevel.PACKAGE, onConstructor_ = @Autowired)
class WrittenOut {
    @NonNull private Depot depot;
    @Autowired @Qualifier("van") private Courier courier;
}

@Service
@AllArgsConstructor
class AlreadyTaken {
    @Autowired private Depot depot;
}

@Service
@NoArgsConstructor
class Empty {
    @Autowired private Depot depot;
}

@Data
@Service
class WithSetters {
    @Autowired private Depot depot;
    @Autowired private Tariff tariff;

    void reset() {
        setTariff(new Tariff());
    }
}

@Service
@RequiredArgsConstructor
@FieldDefaults(makeFinal = true, level = AccessLevel.PRIVATE)
class Defaults {
    Depot depot;
    @NonFinal @Autowired Tariff tariff;
}

@Service
@Builder
class Built {
    @Autowired private Depot depot;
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
