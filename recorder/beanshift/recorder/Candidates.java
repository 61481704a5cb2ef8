package beanshift.recorder;

import static beanshift.recorder.Reflection.call;
import static beanshift.recorder.Reflection.field;
import static beanshift.recorder.Reflection.fieldOfType;
import static beanshift.recorder.Reflection.is;

import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;

/**
 * Works out which beans a provider or a lazy proxy would give. Spring's lookup by type would create beans and call the
 * application's factory beans, so the types are matched here. Qualifiers and the choice among several are Spring's.
 */
final class Candidates {

    private static final String DESCRIPTOR = "beans.factory.config.DependencyDescriptor";
    private static final String FACTORY_BEAN = "org.springframework.beans.factory.FactoryBean";

    private final ContextRecorder context;
    private final ProjectClasses project;

    Candidates(ContextRecorder context, ProjectClasses project) {
        this.context = context;
        this.project = project;
    }

    List<String> behindLazyProxy(Object targetSource) {
        Object resource = fieldOfType(
            targetSource,
            "context.annotation.CommonAnnotationBeanPostProcessor$LookupElement"
        );
        if (resource == null) {
            Object descriptor = fieldOfType(targetSource, DESCRIPTOR);
            String requester = field(
                targetSource,
                targetSource.getClass().isAnonymousClass() ? "val$beanName" : "beanName"
            );
            return descriptor == null ? Collections.emptyList() : of(descriptor, requester);
        }
        String name = field(resource, "name");
        for (ContextRecorder next : context.withAncestors()) {
            String canonical = call(next.factory(), "canonicalName", name);
            if (namesIn(next.factory()).contains(canonical)) return Collections.singletonList(canonical);
        }
        return of(call(resource, "getDependencyDescriptor"), field(targetSource, "val$requestingBeanName"));
    }

    /** The bean that would be chosen, or all that fit if the point takes several or none stands out. */
    List<String> of(Object descriptor, String requester) {
        Class<?> type = rawTypeOf(descriptor);
        boolean takesSeveral = type.isArray() || Collection.class.isAssignableFrom(type) || type == Map.class;
        Object element = takesSeveral || type == Optional.class ? nested(descriptor) : descriptor;
        Map<String, Object> fitting = fitting(element);
        if (fitting.size() > 1 || takesSeveral) fitting.remove(String.valueOf(requester));
        if (fitting.size() > 1 && !takesSeveral) {
            try {
                String chosen = call(context.factory(), "determineAutowireCandidate", fitting, element);
                if (chosen != null) return Collections.singletonList(chosen);
            } catch (IllegalStateException severalPrimaries) {
                // A provider may still be used for its stream.
            }
        }
        return new ArrayList<>(fitting.keySet());
    }

    /** The class of a bean as far as it is known without creating anything, or null. */
    Class<?> typeOf(Object factory, String name) {
        Object product = Reflection.<Map<String, Object>>field(factory, "factoryBeanObjectCache").get(name);
        if (product != null) return product.getClass();
        Object singleton = singletonOf(factory, name);
        if (canAsk(singleton)) return call(singleton, "getObjectType");
        Class<?> type = ownTypeOf(factory, name);
        if (!Reflection.extendsType(type, FACTORY_BEAN)) return type;
        for (Method method : type.getMethods()) {
            boolean isGetter = method.getName().equals("getObject") && method.getParameterCount() == 0;
            if (isGetter && method.getReturnType() != Object.class) return method.getReturnType();
        }
        return null;
    }

    private Map<String, Object> fitting(Object descriptor) {
        Class<?> wanted = rawTypeOf(descriptor);
        Map<String, Object> fitting = new TreeMap<>();
        Set<String> hidden = new HashSet<>();
        for (ContextRecorder next : context.withAncestors()) {
            Object factory = next.factory();
            for (String name : namesIn(factory)) {
                Class<?> type = hidden.add(name) ? typeOf(factory, name) : null;
                if (type != null && wanted.isAssignableFrom(type) && qualifies(factory, name, descriptor)) fitting.put(
                    name,
                    type
                );
            }
        }
        return fitting;
    }

    /** Spring would ask a factory bean for its type, and create it if need be. */
    private boolean qualifies(Object factory, String name, Object descriptor) {
        boolean isFactoryBean = Reflection.extendsType(ownTypeOf(factory, name), FACTORY_BEAN);
        if (isFactoryBean && !canAsk(singletonOf(factory, name))) return true;
        return call(factory, "isAutowireCandidate", name, descriptor);
    }

    private boolean canAsk(Object singleton) {
        if (!is(singleton, "beans.factory.FactoryBean") || !new Proxies(singleton).descriptions.isEmpty()) return false;
        return Reflection.lineage(singleton.getClass()).stream().noneMatch(project::contains);
    }

    /** For a factory bean, the class of the factory. */
    private static Class<?> ownTypeOf(Object factory, String name) {
        Object singleton = singletonOf(factory, name);
        if (singleton != null) return singleton.getClass();
        Object definition = call(factory, "getMergedBeanDefinition", name);
        if (Reflection.<Boolean>call(definition, "isAbstract")) return null;
        Class<?> target = call(definition, "getTargetType");
        if (target != null) return target;
        Method method = call(definition, "getResolvedFactoryMethod");
        if (method != null) return method.getReturnType();
        Object beanClass = field(definition, "beanClass");
        return beanClass instanceof Class && call(definition, "getFactoryMethodName") == null
            ? (Class<?>) beanClass
            : null;
    }

    private static Object singletonOf(Object factory, String name) {
        return Reflection.<Map<String, Object>>field(factory, "singletonObjects").get(name);
    }

    private static Set<String> namesIn(Object factory) {
        Set<String> names = new HashSet<>(Arrays.asList(Reflection.<String[]>call(factory, "getBeanDefinitionNames")));
        names.addAll(Reflection.<Map<String, Object>>field(factory, "singletonObjects").keySet());
        return names;
    }

    private static Class<?> rawTypeOf(Object descriptor) {
        Class<?> type = call(call(descriptor, "getResolvableType"), "resolve");
        return type == null ? Object.class : type;
    }

    /** The descriptor of the elements, as a copy, since the application goes on using the original. */
    private static Object nested(Object descriptor) {
        List<Class<?>> lineage = Reflection.lineage(descriptor.getClass());
        Class<?> base = lineage.stream().filter(type -> type.getName().endsWith(DESCRIPTOR)).findFirst().get();
        try {
            Object copy = base.getConstructor(base).newInstance(descriptor);
            call(copy, "increaseNestingLevel");
            return copy;
        } catch (ReflectiveOperationException error) {
            throw new IllegalStateException(error);
        }
    }
}
