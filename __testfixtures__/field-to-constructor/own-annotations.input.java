package app;

import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.beans.factory.annotation.Qualifier;
import org.springframework.stereotype.Component;
import org.springframework.stereotype.Service;

@Qualifier
@Retention(RetentionPolicy.RUNTIME)
@interface Range {
    int kilometres() default 10;
}

@Service
@Retention(RetentionPolicy.RUNTIME)
@interface UseCase {}

@Component
@Range
class Cart implements Courier {}

@Component
@Range(kilometres = 900)
class Train implements Courier {}

@UseCase
class Dispatch {
    @Autowired @Range(kilometres = 10) private Courier near;
    @Autowired @Range(kilometres = 900) private Courier far;
}

interface Courier {}

@Component
class Van implements Courier {}
