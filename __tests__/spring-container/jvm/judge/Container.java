package judge;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.springframework.beans.factory.BeanCurrentlyInCreationException;
import org.springframework.beans.factory.support.DefaultListableBeanFactory;
import org.springframework.beans.factory.support.RootBeanDefinition;
import org.springframework.beans.factory.xml.XmlBeanDefinitionReader;
import org.springframework.boot.context.config.ConfigDataEnvironmentPostProcessor;
import org.springframework.context.annotation.AnnotatedBeanDefinitionReader;
import org.springframework.context.annotation.ClassPathBeanDefinitionScanner;
import org.springframework.context.support.GenericApplicationContext;
import org.springframework.core.NestedExceptionUtils;
import org.springframework.util.ClassUtils;

/** A bean factory that can be told which bean to create first, since a cycle may start in one order only. */
final class Container extends DefaultListableBeanFactory {
    record Bean(String type, List<String> aliases, List<String> advice, Map<String, Inspector.Held> fields) {}

    record Boot(String profile, String first, String error, Map<String, Bean> beans) {}

    private final String first;
    private BeanCurrentlyInCreationException wrappedTooLate;

    private Container(String first) {
        this.first = first;
    }

    /** Boots in Spring's own order, then once more for each bean of the project. */
    static List<Boot> bootEveryWay(String source, String profile, Consumer<Runnable> eachStart) {
        List<Boot> boots = new ArrayList<>();
        List<String> names = new ArrayList<>();
        eachStart.accept(() -> {
            Container natural = new Container("");
            boots.add(natural.boot(source, profile));
            // What does not start at all is judged no further.
            if (boots.get(0).error() == null) names.addAll(natural.projectBeans());
        });
        for (String name : names) eachStart.accept(() -> boots.add(new Container(name).boot(source, profile)));
        return boots;
    }

    @Override
    public void preInstantiateSingletons() {
        if (!first.isEmpty()) getBean(first);
        super.preInstantiateSingletons();
    }

    /** Since Spring 6.2 this failure may be swallowed, and a second attempt then leaves the bean without its proxy. */
    @Override
    protected Object doCreateBean(String name, RootBeanDefinition definition, Object[] arguments) {
        try {
            return super.doCreateBean(name, definition, arguments);
        } catch (BeanCurrentlyInCreationException failure) {
            if (failure.getMessage().contains("raw version")) wrappedTooLate = failure;
            throw failure;
        }
    }

    private Boot boot(String source, String profile) {
        Inspector inspector = new Inspector();
        addBeanPostProcessor(inspector);
        try (GenericApplicationContext context = new GenericApplicationContext(this)) {
            context.getEnvironment().setActiveProfiles(profile.split("\\+"));
            define(context, source);
            context.refresh();
            if (wrappedTooLate != null) throw wrappedTooLate;
            for (String name : getSingletonNames()) inspector.remember(getSingleton(name), name);
            Map<String, Bean> beans = new TreeMap<>();
            for (String name : projectBeans()) {
                Object exposed = getBean(isFactoryBean(name) ? FACTORY_BEAN_PREFIX + name : name);
                Object bean = Inspector.targetOf(exposed);
                List<String> aliases = Stream.of(getAliases(name)).sorted().toList();
                List<String> advice = new ArrayList<>(Inspector.adviceOf(exposed));
                if (isFactoryBean(name) && isSingleton(name)) advice.addAll(Inspector.adviceOf(getBean(name)));
                beans.put(name, new Bean(Inspector.typeOf(bean), aliases, advice, inspector.fieldsOf(bean)));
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
