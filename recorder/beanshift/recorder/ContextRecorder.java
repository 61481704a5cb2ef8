package beanshift.recorder;

import static beanshift.recorder.Reflection.call;
import static beanshift.recorder.Reflection.field;
import static beanshift.recorder.Reflection.is;

import java.lang.ref.WeakReference;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;

/** Logs the beans of one context: all of them when it has started, and later ones when each is first created. */
final class ContextRecorder {

    final BeanNames names = new BeanNames();

    private final int id;
    private final WeakReference<Object> factory;
    private final Map<Object, ContextRecorder> all;
    private final ProjectClasses project;
    private final Log log;
    private final Set<String> created = ConcurrentHashMap.newKeySet();
    /** The first instance and exposed object of each bean, held only until they are logged. */
    private final Map<String, Object[]> waiting = new ConcurrentHashMap<>();
    private volatile boolean hasStarted;

    ContextRecorder(int id, Object factory, Map<Object, ContextRecorder> all, ProjectClasses project, Log log) {
        this.id = id;
        this.factory = new WeakReference<>(factory);
        this.all = all;
        this.project = project;
        this.log = log;
    }

    Object factory() {
        return factory.get();
    }

    /** This context, then its parent and so on. */
    List<ContextRecorder> withAncestors() {
        List<ContextRecorder> contexts = new ArrayList<>();
        for (ContextRecorder next = this; next != null; next = all.get(field(next.factory(), "parentBeanFactory"))) {
            contexts.add(next);
        }
        return contexts;
    }

    void initialized(String name, Object instance, Object exposed) {
        if (name != null) add(nameOfObject(name, instance), instance, exposed);
    }

    void produced(String name, Object product) {
        add(name, product, product);
    }

    void started() {
        addSingletons();
        hasStarted = true;
        Set<String> beans = new LinkedHashSet<>(
            Arrays.asList(Reflection.<String[]>call(factory(), "getBeanDefinitionNames"))
        );
        beans.addAll(new TreeSet<>(waiting.keySet()));
        for (String name : beans) write(name);
    }

    void failed() {
        waiting.clear();
    }

    private void add(String name, Object instance, Object exposed) {
        if (instance == null || exposed == null || is(instance, "beans.factory.support.NullBean")) return;
        names.add(name, instance, exposed);
        // The inner bean of a prototype has a new name each time.
        String key = hasStarted && name.contains("#") ? "#" + instance.getClass().getName() : name;
        if (!created.add(key)) return;
        waiting.put(name, new Object[] { instance, exposed });
        if (!hasStarted) return;
        // On a cycle it holds beans that are not finished.
        Reflection.<Map<String, Object>>field(factory(), "earlySingletonObjects").forEach((early, object) ->
            names.add(nameOfObject(early, object), object, object)
        );
        write(name);
    }

    /** A singleton may have been registered ready-made, or be exposed as the early proxy that a cycle asked for. */
    private void addSingletons() {
        Reflection.<Map<String, Object>>field(factory(), "singletonObjects").forEach((plainName, singleton) -> {
            String name = nameOfObject(plainName, singleton);
            Object[] objects = waiting.get(name);
            if (objects == null) {
                add(name, singleton, singleton);
            } else {
                objects[1] = singleton;
                names.add(name, objects[0], singleton);
            }
        });
    }

    private static String nameOfObject(String name, Object object) {
        return is(object, "beans.factory.FactoryBean") ? "&" + name : name;
    }

    private void write(String name) {
        Object[] objects = waiting.remove(name);
        try {
            log.write(Log.object("context", id, "bean", describe(name, objects)));
        } catch (RuntimeException | LinkageError error) {
            log.fault("the bean " + name, error);
        }
    }

    private Map<String, Object> describe(String name, Object[] objects) {
        Object factory = factory();
        String plainName = name.startsWith("&") ? name.substring(1) : name;
        Object definition = Reflection.<Map<String, Object>>field(factory, "beanDefinitionMap").get(plainName);
        boolean isAnnotated = is(definition, "beans.factory.annotation.AnnotatedBeanDefinition");
        boolean isDeclared = isAnnotated || (definition != null && call(definition, "getResourceDescription") != null);
        Object method = isAnnotated ? call(definition, "getFactoryMethodMetadata") : null;
        String[] aliases = call(factory, "getAliases", name);
        String[] dependencies = call(factory, "getDependenciesForBean", plainName);
        Map<String, Object> bean = Log.object(
            "name", name,
            "aliases", new TreeSet<>(Arrays.asList(aliases)),
            "declaredIn", method == null ? null : call(method, "getDeclaringClassName"),
            "registered", isDeclared ? null : true,
            "dependencies", new TreeSet<>(Arrays.asList(dependencies))
        );
        if (objects == null) {
            Class<?> type = new Candidates(this, project).typeOf(factory, name);
            bean.putAll(Log.object("class", type == null ? null : Reflection.nameOf(type), "created", false));
            return bean;
        }
        Object instance = new Proxies(objects[0]).innermost();
        bean.put("class", Reflection.nameOf(instance.getClass()));
        bean.put("created", true);
        bean.put("proxies", names.describe(new Proxies(objects[1])));
        List<Object> classes = new ArrayList<>();
        FieldReader reader = new FieldReader(this, new Candidates(this, project), log);
        // The fields of a proxy that has no target yet are all null.
        boolean hasTarget = new Proxies(instance).lateTarget == null;
        for (Class<?> type : Reflection.lineage(instance.getClass())) {
            if (!hasTarget || !project.contains(type)) continue;
            classes.add(
                Log.object(
                    "name", type.getName(),
                    "checksum", project.checksumOf(type),
                    "fields", reader.fieldsOf(type, instance)
                )
            );
        }
        bean.put("classes", classes);
        return bean;
    }
}
