package lib;

import org.springframework.beans.factory.config.BeanPostProcessor;
import org.springframework.core.PriorityOrdered;

public class Watcher implements BeanPostProcessor, PriorityOrdered {
    @Override
    public int getOrder() {
        return 0;
    }
}
