// boot: app.Main
// skips: Depot=name-generator
package app;

import org.springframework.context.annotation.ComponentScan;
import org.springframework.context.annotation.FullyQualifiedAnnotationBeanNameGenerator;
import org.springframework.stereotype.Repository;

@ComponentScan(nameGenerator = FullyQualifiedAnnotationBeanNameGenerator.class)
class Main {}

@Repository
class Depot {
    int parcels() {
        return 7;
    }
}
