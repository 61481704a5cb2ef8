package beanshift.recorder;

import java.lang.ref.ReferenceQueue;
import java.lang.ref.WeakReference;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** Which bean of one context an object is. It keeps no object alive, and calls neither hashCode nor equals on one. */
final class BeanNames {

    private final ReferenceQueue<Object> collected = new ReferenceQueue<>();
    private final Map<Identity, String> names = new ConcurrentHashMap<>();
    private final Map<Identity, Boolean> wrappers = new ConcurrentHashMap<>();

    /** `exposed` is what the post-processors made of the instance, and what others are given. */
    void add(String name, Object instance, Object exposed) {
        for (Object key; (key = collected.poll()) != null; wrappers.remove(key)) names.remove(key);
        name(instance, name);
        name(exposed, name);
        if (exposed == instance) return;
        Proxies proxies = new Proxies(exposed);
        for (Object object : proxies.objects) if (object == instance) return;
        if (proxies.lateTarget == null) wrappers.put(new Identity(proxies.innermost(), collected), true);
    }

    /** Null if none of the objects is a bean here. */
    String nameOf(Proxies proxies) {
        for (Object object : proxies.objects) {
            String name = names.get(new Identity(object, null));
            if (name != null) return name;
        }
        return null;
    }

    /** Spring's proxies, then the object that a post-processor put in the bean's place, if one did. */
    List<String> describe(Proxies proxies) {
        List<String> descriptions = new ArrayList<>(proxies.descriptions);
        Object innermost = proxies.innermost();
        if (wrappers.containsKey(new Identity(innermost, null))) {
            descriptions.add("wrapper(" + Reflection.nameOf(innermost.getClass()) + ")");
        }
        return descriptions;
    }

    /** One object can be several beans. It goes by the first name in the alphabet, whichever was created first. */
    private void name(Object object, String name) {
        names.merge(new Identity(object, collected), name, (left, right) -> left.compareTo(right) <= 0 ? left : right);
    }

    private static final class Identity extends WeakReference<Object> {

        private final int hash;

        Identity(Object object, ReferenceQueue<Object> queue) {
            super(object, queue);
            hash = System.identityHashCode(object);
        }

        @Override
        public int hashCode() {
            return hash;
        }

        @Override
        public boolean equals(Object other) {
            return other == this || (get() != null && ((Identity) other).get() == get());
        }
    }
}
