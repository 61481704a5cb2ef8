package app;

import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.beans.factory.annotation.Value;
import org.springframework.stereotype.Service;

@Service
public class Dispatch {
    @Autowired private Depot depot;
    private Tariff tariff;
    @Value("${dispatch.extra:0}") private int extra;

    @Autowired
    public void setTariff(Tariff tariff) {
        this.tariff = tariff;
    }

    public int worth() {
        return depot.parcels() * tariff.price() + extra;
    }

    public boolean hasTariff() {
        return tariff != null;
    }
}
