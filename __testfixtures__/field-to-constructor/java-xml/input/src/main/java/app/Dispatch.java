package app;

import jakarta.annotation.Resource;
import org.springframework.beans.factory.annotation.Autowired;

public class Dispatch {
    @Resource private Courier spare;
    @Autowired private Courier any;
}
