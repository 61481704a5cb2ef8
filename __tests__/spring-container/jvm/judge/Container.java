package judge;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.springframework.beans.factory.support.DefaultListableBeanFactory;
import org.springframework.beans.factory.xml.XmlBeanDefinitionReader;
import org.springframework.boot.context.config.ConfigDataEnvironmentPostProcessor;
import org.springframework.context.annotation.AnnotatedBeanDefinitionReader;
import org.springframework.context.annotation.ClassPathBeanDefinitionScanner;
import org.springframework.context.support.GenericApplicationContext;
import org.springframework.core.NestedExceptionUtils;
import org.springframework.util.ClassUtils;

/** A bean factory that can be told which bean to create first, since a cycle may start in one order only. */
final class Container extends DefaultListableBeanFactory {
    record Bean(String type, List<String> aliases, Map<String, Inspector.Held> fields) {}

    record Boot(String profile, String first, String error, Map<String, Bean> beans) {}

    private final String first;

    private Container(String first) {
        this.first = first;
    }

    /** Boots in Spring's own order, then once more for each bean of the project. */
    static List<Boot> bootEveryWay(String source, String profile) {
        Container natural = new Container("");
        List<Boot> boots = new ArrayList<>(List.of(natural.boot(source, profile)));
        for (String name : natural.projectBeans()) boots.add(new Container(name).boot(source, profile));
        return boots;
    }

    @Override
    public void preInstantiateSingletons() {
        if (!first.isEmpty()) getBean(first);
        super.preInstantiateSingletons();
    }

    private Boot boot(String source, String profile) {
        Inspector inspector = new Inspector();
        addBeanPostProcessor(inspector);
        try (GenericApplicationContext context = new GenericApplicationContext(this)) {
            context.getEnvironment().setActiveProfiles(profile.split("\\+"));
            define(context, source);
            context.refresh();
            for (String name : getSingletonNames()) inspector.remember(getSingleton(name), name);
            Map<String, Bean> beans = new TreeMap<>();
            for (String name : projectBeans()) {
                Object bean = Inspector.targetOf(getBean(isFactoryBean(name) ? FACTORY_BEAN_PREFIX + name : name));
                List<String> aliases = Stream.of(getAliases(name)).sorted().toList();
                beans.put(name, new Bean(Inspector.typeOf(bean), aliases, inspector.fieldsOf(bean)));
            }
            return new Boot(profile, first, null, beans);
        } catch (Exception | LinkageError failure) {
            return new Boot(profile, first, NestedExceptionUtils.getMostSpecificCause(failure).toString(), Map.of());
        }
    }

    private static void define(GenericApplicationContext context, String source) {
        if (Stream.of("properties", "yml").anyMatch(type -> context.getResource("application." + type).exists())) {
            ConfigDataEnvironmentPostProcessor.applyTo(context.getEnvironment());
        }
        if (source == null) {
            new ClassPathBeanDefinitionScanner(context).scan("app");
        } else if (source.endsWith(".xml")) {
            XmlBeanDefinitionReader reader = new XmlBeanDefinitionReader(context);
            // Validation would download any schema that is not in a jar.
            reader.setValidating(false);
            reader.loadBeanDefinitions(source);
        } else {
            new AnnotatedBeanDefinitionReader(context).register(ClassUtils.resolveClassName(source, null));
        }
    }

    private Set<String> projectBeans() {
        Set<String> names = new TreeSet<>();
        for (String name : getBeanDefinitionNames()) {
            String maker = getBeanDefinition(name).getFactoryBeanName();
            boolean springs = Stream.of(name, maker).anyMatch(n -> n != null && n.startsWith("org.springframework."));
            if (!springs && !getBeanDefinition(name).isAbstract()) names.add(name);
        }
        return names;
    }
}
