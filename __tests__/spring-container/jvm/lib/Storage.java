package lib;

import java.beans.PropertyEditorSupport;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.util.List;
import org.springframework.beans.factory.support.BeanDefinitionRegistry;
import org.springframework.beans.factory.support.RootBeanDefinition;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.ClassPathBeanDefinitionScanner;
import org.springframework.context.annotation.Configuration;
import org.springframework.context.annotation.Import;
import org.springframework.context.annotation.ImportBeanDefinitionRegistrar;
import org.springframework.context.annotation.Primary;
import org.springframework.core.type.AnnotationMetadata;
import org.springframework.core.type.filter.AnnotationTypeFilter;
import org.springframework.stereotype.Component;

/** A library that brings beans in all the ways that a project's sources do not show. */
public final class Storage {
    public interface Store {}

    /** Its name does not say that it is a store. */
    public static class Archive implements Store {}

    public static class Shelf<Item> {}

    /** A lookup by name turns a store into one of these. */
    public record Cursor(Store store) {}

    public interface Probe {}

    public record Board(List<Probe> probes) {}

    @Component
    @Retention(RetentionPolicy.RUNTIME)
    public @interface Handler {}

    @Component
    @Primary
    @Retention(RetentionPolicy.RUNTIME)
    public @interface Preferred {}

    /** No stereotype: `Exports` registers the classes that have it. */
    @Retention(RetentionPolicy.RUNTIME)
    public @interface Exported {}

    @Import(PrimaryStore.class)
    @Retention(RetentionPolicy.RUNTIME)
    public @interface WithStore {}

    @Configuration
    public static class PrimaryStore {
        @Bean
        @Primary
        Store mainStore() {
            return new Archive();
        }
    }

    @Configuration
    public static class PlainStore {
        @Bean
        Store mainStore() {
            return new Archive();
        }

        @Bean
        Shelf<Object> shelf() {
            return new Shelf<>();
        }

        @Bean
        String ledger() {
            return "the library's";
        }
    }

    @Configuration
    public static class Boards {
        @Bean
        Board board(List<Probe> probes) {
            return new Board(probes);
        }
    }

    public static class Exports implements ImportBeanDefinitionRegistrar {
        @Override
        public void registerBeanDefinitions(AnnotationMetadata importer, BeanDefinitionRegistry registry) {
            ClassPathBeanDefinitionScanner scanner = new ClassPathBeanDefinitionScanner(registry, false);
            scanner.addIncludeFilter(new AnnotationTypeFilter(Exported.class));
            scanner.scan("app");
        }
    }

    public static class RegisteredStore implements ImportBeanDefinitionRegistrar {
        @Override
        public void registerBeanDefinitions(AnnotationMetadata importer, BeanDefinitionRegistry registry) {
            RootBeanDefinition definition = new RootBeanDefinition(Archive.class);
            definition.setPrimary(true);
            registry.registerBeanDefinition("registered", definition);
        }
    }

    public static class CursorEditor extends PropertyEditorSupport {
        @Override
        public void setValue(Object value) {
            super.setValue(value instanceof Store store ? new Cursor(store) : value);
        }
    }
}
