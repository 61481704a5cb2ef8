package app;

import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.stereotype.Service;

@Service
public class Twins {
    @Autowired Courier van;
    @Autowired Courier bike;
}
