package app;

import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.stereotype.Service;

@Service
public class Partial {
    @Autowired Depot depot;
    @Autowired(required = false) Tariff tariff;
}
