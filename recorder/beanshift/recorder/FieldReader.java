package beanshift.recorder;

import static beanshift.recorder.Reflection.field;
import static beanshift.recorder.Reflection.is;

import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.ConcurrentModificationException;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeSet;
import java.util.regex.Pattern;

/** Says which beans the fields of an object hold. Of any other value it says only that there is one. */
final class FieldReader {

    /** Going through these runs no code but the library's. */
    private static final Pattern PLAIN_COLLECTION = Pattern.compile(
        "java\\.util\\.(concurrent\\.)?(" +
        "(Array|Linked|CopyOnWriteArray)(List|Set|Deque)|(Linked|Concurrent|Identity)?Hash(Map|Set)|(Tree|Enum)(Map|Set)" +
        "|Vector|Arrays\\$ArrayList|ImmutableCollections\\$\\w+|Collections\\$(Empty|Singleton)\\w+" +
        "|(Linked)?HashMap\\$(Linked)?Values)|com\\.google\\.common\\.collect\\.(Regular|Singleton)Immutable\\w+"
    );
    private static final int MOST_ELEMENTS = 10_000;
    private static final int MOST_DEPTH = 3;

    private final List<ContextRecorder> contexts;
    private final Candidates candidates;
    private final Log log;

    private List<Object> beans;
    private boolean isUnordered;
    private boolean isUnknown;

    FieldReader(ContextRecorder context, Candidates candidates, Log log) {
        contexts = context.withAncestors();
        this.candidates = candidates;
        this.log = log;
    }

    List<Object> fieldsOf(Class<?> type, Object instance) {
        List<Object> fields = new ArrayList<>();
        for (Field field : type.getDeclaredFields()) {
            if (field.isSynthetic() || field.getType().isPrimitive()) continue;
            beans = new ArrayList<>();
            isUnordered = isUnknown = false;
            String holds = "unknown";
            try {
                holds = visit(Reflection.read(field, instance), 0);
            } catch (ConcurrentModificationException busy) {
                isUnknown = true;
            } catch (RuntimeException | LinkageError error) {
                log.fault("the field " + type.getName() + "." + field.getName(), error);
                isUnknown = true;
            }
            boolean isStatic = Modifier.isStatic(field.getModifiers());
            if (isStatic && beans.isEmpty()) continue;
            fields.add(
                Log.object(
                    "name", field.getName(),
                    "holds", isUnknown ? "unknown" : holds,
                    "beans", isUnknown ? Collections.emptyList() : beans,
                    "unordered", isUnordered && beans.size() > 1 ? true : null,
                    "static", isStatic ? true : null
                )
            );
        }
        return fields;
    }

    /** Adds the beans in the value, and says what kind of value it is. */
    private String visit(Object value, int depth) {
        if (value == null) return "null";
        Proxies proxies = new Proxies(value);
        for (ContextRecorder context : contexts) {
            String name = context.names.nameOf(proxies);
            if (name == null) continue;
            beans.add(Log.object("name", name, "proxies", context.names.describe(proxies)));
            return "bean";
        }
        String provided = containerObjectName(value);
        if (provided != null) {
            beans.add(Log.object("name", "(" + provided + ")"));
            return "bean";
        }
        if (
            proxies.lateTarget != null &&
            proxies.lateTarget.getClass().getName().startsWith("org.springframework.context.")
        ) {
            List<String> names = candidates.behindLazyProxy(proxies.lateTarget);
            isUnknown |= names.isEmpty();
            addLater(names);
            return "lazy";
        }
        if (is(value, "beans.factory.support.DefaultListableBeanFactory$DependencyObjectProvider")) {
            addLater(candidates.of(field(value, "descriptor"), field(value, "beanName")));
            return "provider";
        }
        if (depth == MOST_DEPTH) return "other";
        if (value instanceof Optional) {
            visit(((Optional<?>) value).orElse(null), depth + 1);
            return "optional";
        }
        Object[] elements = elementsOf(value);
        if (elements == null) return "other";
        int known = beans.size();
        for (Object element : elements) visit(element, depth + 1);
        return elements.length == 0 || beans.size() > known ? "collection" : "other";
    }

    private void addLater(List<String> names) {
        isUnordered |= names.size() > 1;
        for (String name : names) beans.add(Log.object("name", name));
    }

    /** Spring injects a few objects that are no beans, such as the context and the current request. */
    private String containerObjectName(Object value) {
        Object handler = Proxies.handlerOf(value);
        boolean delegates = is(handler, "beans.factory.support.AutowireUtils$ObjectFactoryDelegatingInvocationHandler");
        Object source = delegates ? field(handler, "objectFactory") : value;
        TreeSet<String> types = new TreeSet<>();
        for (ContextRecorder context : contexts) {
            Reflection.<Map<Class<?>, Object>>field(context.factory(), "resolvableDependencies").forEach(
                (type, object) -> {
                    if (object == source) types.add(type.getSimpleName());
                }
            );
        }
        return types.isEmpty() ? null : types.first();
    }

    /** Null for what is no collection, or one whose methods could do anything. */
    private Object[] elementsOf(Object value) {
        if (value instanceof Object[]) return ((Object[]) value).length > MOST_ELEMENTS ? null : (Object[]) value;
        if (!(value instanceof Collection || value instanceof Map)) return null;
        String type = value.getClass().getName();
        if (type.matches("java\\.util\\.Collections\\$(Unmodifiable|Synchronized)\\w+")) {
            return elementsOf(field(value, value instanceof Map ? "m" : "c"));
        }
        if (!PLAIN_COLLECTION.matcher(type).matches()) return null;
        Collection<?> elements = value instanceof Map ? ((Map<?, ?>) value).values() : (Collection<?>) value;
        if (elements.size() > MOST_ELEMENTS) return null;
        boolean keepsOrder = value instanceof List || value instanceof LinkedHashSet || value instanceof LinkedHashMap;
        isUnordered |= !keepsOrder;
        return elements.toArray();
    }
}
