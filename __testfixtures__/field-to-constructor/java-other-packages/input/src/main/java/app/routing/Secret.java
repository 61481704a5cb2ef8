package app.routing;

import org.springframework.stereotype.Component;

@Component
class Secret {}
