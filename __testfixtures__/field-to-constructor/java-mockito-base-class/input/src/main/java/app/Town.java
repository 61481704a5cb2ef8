package app;

import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.stereotype.Service;

@Service
public class Town extends Route {
    @Autowired(required = false) Tariff tariff;
}
