// skips: Porter.lobby=cycle
package app;

import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.beans.factory.annotation.Value;
import org.springframework.stereotype.Service;

@Service
class Lobby {
    // Only the last of these names a bean.
    @Value("#{'${hotel.guests.names:ann,bo}'.split(',')}") private String[] names;
    @Value("#{systemProperties['guests'] ?: 'guests'}") private String label;
    @Value("#{porter.toString().length() > 0}") private boolean hasPorter;
}

@Service
class Guests {
    private final Lobby lobby;

    Guests(Lobby lobby) {
        this.lobby = lobby;
    }
}

@Service
class Porter {
    @Autowired private Lobby lobby;
}
