package app;

import lombok.RequiredArgsConstructor;
import org.springframework.beans.factory.annotation.Qualifier;
import org.springframework.stereotype.Service;

@Service
@RequiredArgsConstructor
public class Dispatch {
    private final Depot depot;

    @Qualifier("van")
    private final Courier bulky;

    @Qualifier("bike")
    private final Courier bike;
}
