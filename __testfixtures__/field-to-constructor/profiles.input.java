// profiles: city country city+windy
// skips: Returns.kite=no-equivalent
package app;

import jakarta.annotation.Resource;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.context.annotation.Profile;
import org.springframework.stereotype.Component;
import org.springframework.stereotype.Service;

@Component
@Profile("city")
class Tram implements Courier {}

@Component
@Profile("!city")
class Tractor implements Courier {}

interface Flyer {}

@Component
@Profile("windy")
class Kite implements Flyer {}

@Component
class Pigeon implements Flyer {}

@Service
class Dispatch {
    @Resource private Courier tram;
}

@Service
class Returns {
    @Autowired private Flyer kite;
}

interface Courier {}
