// skips: RawStamps.depot=created-early
package app;

import org.springframework.beans.factory.FactoryBean;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.stereotype.Component;
import org.springframework.stereotype.Repository;
import org.springframework.stereotype.Service;

class Label {}

class Stamp {}

@Component("label")
class Labels implements FactoryBean<Label> {
    private final Tariff tariff;

    Labels(Tariff tariff) {
        this.tariff = tariff;
    }

    public Label getObject() {
        return new Label();
    }

    public Class<?> getObjectType() {
        return Label.class;
    }
}

@Component
@SuppressWarnings("rawtypes")
class RawStamps implements FactoryBean {
    @Autowired private Depot depot;

    public Stamp getObject() {
        return new Stamp();
    }

    public Class<?> getObjectType() {
        return Stamp.class;
    }
}

@Service
class Dispatch {
    private final Label label;
    private final Labels printer;

    Dispatch(Label label, Labels printer) {
        this.label = label;
        this.printer = printer;
    }
}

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
