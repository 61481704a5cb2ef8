// spring: 6.2 7
package app;

import jakarta.annotation.Resource;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.context.annotation.Fallback;
import org.springframework.stereotype.Component;
import org.springframework.stereotype.Service;

@Component
@Fallback
class Post implements Courier {}

@Service
class Dispatch {
    @Autowired private Courier post;
}

@Service
class Returns {
    @Resource private Courier post;
}

interface Courier {}

@Component
class Van implements Courier {}
