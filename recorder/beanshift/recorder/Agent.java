package beanshift.recorder;

import java.lang.instrument.Instrumentation;
import java.lang.reflect.Method;
import java.net.URL;
import java.net.URLClassLoader;
import java.util.Collections;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;

/**
 * The entry of the Java agent, and what the patched Spring methods call. The recorder is Java 8 and needs no library,
 * since it joins every JVM that the user's command starts.
 */
public final class Agent implements Consumer<Object[]> {

    private static volatile Consumer<Object[]> recorder;

    @SuppressWarnings("unchecked")
    public static void premain(String folder, Instrumentation instrumentation) {
        try {
            // With a loader of its own, the recorder can be let into java.util while the application stays out.
            URL jar = Agent.class.getProtectionDomain().getCodeSource().getLocation();
            ClassLoader own = new URLClassLoader(new URL[] { jar }, ClassLoader.getSystemClassLoader().getParent());
            Class<?> type = own.loadClass("beanshift.recorder.Recorder");
            openCollectionsTo(type, instrumentation);
            recorder = (Consumer<Object[]>) type
                .getConstructor(String.class, Instrumentation.class)
                .newInstance(folder, instrumentation);
        } catch (ReflectiveOperationException | RuntimeException error) {
            System.err.println(
                "The beanshift recorder did not start: " + (error.getCause() == null ? error : error.getCause())
            );
        }
    }

    @Override
    public void accept(Object[] call) {
        if (recorder != null) recorder.accept(call);
    }

    private static void openCollectionsTo(Class<?> type, Instrumentation instrumentation)
        throws ReflectiveOperationException {
        if (System.getProperty("java.specification.version").startsWith("1.")) return;
        Method moduleOf = Class.class.getMethod("getModule");
        Map<String, Set<Object>> opens = Collections.singletonMap(
            "java.util",
            Collections.singleton(moduleOf.invoke(type))
        );
        Set<Object> none = Collections.emptySet();
        Map<Object, Object> nothing = Collections.emptyMap();
        Class<?>[] types = { moduleOf.getReturnType(), Set.class, Map.class, Map.class, Set.class, Map.class };
        Method redefine = Instrumentation.class.getMethod("redefineModule", types);
        redefine.invoke(instrumentation, moduleOf.invoke(Object.class), none, nothing, opens, none, nothing);
    }
}
