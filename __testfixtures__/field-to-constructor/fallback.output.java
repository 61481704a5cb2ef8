// spring: 6.2 7
package app;

import org.springframework.beans.factory.annotation.Qualifier;
import org.springframework.context.annotation.Fallback;
import org.springframework.stereotype.Component;
import org.springframework.stereotype.Service;

@Component
@Fallback
class Post implements Courier {}

@Service
class Dispatch {
    private final Courier post;

    Dispatch(Courier post) {
        this.post = post;
    }
}

@Service
class Returns {
    private final Courier post;

    Returns(@Qualifier("post") Courier post) {
        this.post = post;
    }
}

interface Courier {}

@Component
class Van implements Courier {}
