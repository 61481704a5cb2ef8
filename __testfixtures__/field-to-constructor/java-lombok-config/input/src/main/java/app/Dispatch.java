package app;

import jakarta.annotation.Resource;
import lombok.RequiredArgsConstructor;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.beans.factory.annotation.Qualifier;
import org.springframework.stereotype.Service;

@Service
@RequiredArgsConstructor
public class Dispatch {
    private final Depot depot;

    @Autowired
    @Qualifier("van")
    private Courier bulky;

    @Resource
    private Courier bike;
}
