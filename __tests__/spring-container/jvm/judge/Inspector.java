package judge;

import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.springframework.aop.framework.Advised;
import org.springframework.beans.factory.ObjectFactory;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.beans.factory.config.BeanPostProcessor;
import org.springframework.core.NestedExceptionUtils;
import org.springframework.util.ClassUtils;
import org.springframework.util.ObjectUtils;

/** Learns each bean's name as the bean is made, and then tells what fields hold. */
final class Inspector implements BeanPostProcessor {
    record Held(String value, Set<String> beans, boolean lazy) {}

    /** How far to follow objects of the project that are not beans. */
    private static final int MAX_DEPTH = 4;

    private final Map<Object, Set<String>> names = new IdentityHashMap<>();

    @Override
    public Object postProcessAfterInitialization(Object bean, String name) {
        remember(bean, name);
        return bean;
    }

    void remember(Object bean, String name) {
        // An inner bean of an XML file gets a new random name on each start.
        if (!name.matches(".*#[0-9a-f]{5,}(#\\d+)?")) names.computeIfAbsent(bean, key -> new TreeSet<>()).add(name);
    }

    Map<String, Held> fieldsOf(Object bean) throws Exception {
        Map<String, Held> fields = new TreeMap<>();
        for (Field field : projectFields(bean)) {
            Set<String> beans = new TreeSet<>();
            Object value = field.get(bean);
            boolean lazy = value instanceof Advised proxy
                    && proxy.getTargetSource().getClass().getName().matches(".*(CandidateResolver|CommonAnnotation).*");
            String key = field.getDeclaringClass().getName() + "#" + field.getName();
            fields.put(key, new Held(attempt(() -> describe(value, beans, 0)), beans, lazy));
        }
        return fields;
    }

    static Object targetOf(Object value) throws Exception {
        Object target = value instanceof Advised proxy ? proxy.getTargetSource().getTarget() : null;
        return target == null ? value : targetOf(target);
    }

    /** The interceptors that a call passes on its way to the target. */
    static List<String> adviceOf(Object value) throws Exception {
        if (!(value instanceof Advised proxy)) return List.of();
        Stream<String> own = Stream.of(proxy.getAdvisors()).map(advisor -> typeOf(advisor.getAdvice()));
        Stream<String> inner = adviceOf(proxy.getTargetSource().getTarget()).stream();
        return Stream.concat(own, inner).map(ClassUtils::getShortName).toList();
    }

    /** Without the parts that differ from run to run in the names of lambdas, proxies and mocks. */
    static String typeOf(Object value) {
        return value.getClass().getName().replaceAll("(\\$\\$|\\$MockitoMock|\\d*\\.\\$Proxy).*", "");
    }

    private String describe(Object held, Set<String> beans, int depth) throws Exception {
        Object value = targetOf(held);
        if (value == null) return "null";
        if (names.containsKey(value)) {
            beans.addAll(names.get(value));
            List<String> advice = adviceOf(held);
            return "bean " + String.join("=", names.get(value)) + (advice.isEmpty() ? "" : " behind " + advice);
        }
        if (value instanceof String text) return '"' + text + '"';
        if (value instanceof Enum || ClassUtils.isPrimitiveWrapper(value.getClass())) return value.toString();
        if (depth == MAX_DEPTH) return typeOf(value);
        return describeParts(value, beans, depth + 1);
    }

    private String describeParts(Object value, Set<String> beans, int depth) throws Exception {
        if (value instanceof Optional<?> optional) return "optional " + describe(optional.orElse(null), beans, depth);
        if (value instanceof Map.Entry<?, ?> entry) {
            return describe(entry.getKey(), beans, depth) + ": " + describe(entry.getValue(), beans, depth);
        }
        if (value instanceof Map<?, ?> map) {
            return describeAll(map.entrySet(), value.getClass() != HashMap.class, beans, depth);
        }
        if (value instanceof Collection<?> all) return describeAll(all, all.getClass() != HashSet.class, beans, depth);
        if (value.getClass().isArray()) {
            return describeAll(Arrays.asList(ObjectUtils.toObjectArray(value)), true, beans, depth);
        }
        for (Class<?> type : ClassUtils.getAllInterfaces(value)) {
            if (type.getName().endsWith(".inject.Provider")) {
                return "provider of " + describe(type.getMethod("get").invoke(value), beans, depth);
            }
        }
        if (value instanceof ObjectProvider<?> provider) {
            return "provider of " + attempt(() -> describe(provider.getObject(), beans, depth)) + " among "
                    + attempt(() -> describe(provider.orderedStream().toList(), new HashSet<>(), depth));
        }
        if (value instanceof ObjectFactory<?> maker) return "factory of " + describe(maker.getObject(), beans, depth);
        List<String> parts = new ArrayList<>();
        for (Field field : projectFields(value)) {
            parts.add(field.getName() + ": " + describe(field.get(value), beans, depth));
        }
        return typeOf(value) + (parts.isEmpty() ? "" : parts.stream().sorted().toList());
    }

    private String describeAll(Collection<?> values, boolean ordered, Set<String> beans, int depth) throws Exception {
        List<String> parts = new ArrayList<>();
        for (Object value : values) parts.add(describe(value, beans, depth));
        if (!ordered) parts.sort(null);
        return parts.toString();
    }

    /** Providers and lazy proxies fail on use, and how they fail is part of the wiring. */
    private static String attempt(Callable<String> description) {
        try {
            return description.call();
        } catch (Exception failure) {
            return "throws " + NestedExceptionUtils.getMostSpecificCause(failure).getClass().getSimpleName();
        }
    }

    private static List<Field> projectFields(Object value) {
        ClassLoader project = Thread.currentThread().getContextClassLoader();
        List<Field> fields = Stream.<Class<?>>iterate(value.getClass(), type -> type != null, Class::getSuperclass)
                .filter(type -> type.getClassLoader() == project && !type.getName().contains("$$"))
                .flatMap(type -> Stream.of(type.getDeclaredFields()))
                .filter(field -> !field.isSynthetic())
                .filter(field -> !(Modifier.isStatic(field.getModifiers()) && Modifier.isFinal(field.getModifiers())))
                .toList();
        fields.forEach(field -> field.setAccessible(true));
        return fields;
    }
}
