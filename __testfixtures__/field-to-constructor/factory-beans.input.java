// skips: RawStamps.depot=created-early
package app;

import jakarta.annotation.Resource;
import org.springframework.beans.factory.FactoryBean;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.stereotype.Component;
import org.springframework.stereotype.Repository;
import org.springframework.stereotype.Service;

class Label {}

class Stamp {}

@Component("label")
class Labels implements FactoryBean<Label> {
    @Autowired private Tariff tariff;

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
    @Resource private Label label;
    @Autowired private Labels printer;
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
