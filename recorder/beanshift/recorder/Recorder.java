package beanshift.recorder;

import java.io.File;
import java.io.IOException;
import java.lang.instrument.ClassFileTransformer;
import java.lang.instrument.Instrumentation;
import java.security.ProtectionDomain;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.WeakHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;

/** Patches a few methods of Spring as they load, and logs what they report. It holds no lock while it calls Spring. */
public final class Recorder implements ClassFileTransformer, Consumer<Object[]> {

    private static final Map<String, List<String>> WATCHED = new HashMap<>();

    static {
        watch(
            "context/support/AbstractApplicationContext",
            "prepareRefresh",
            "prepareBeanFactory",
            "refresh",
            "cancelRefresh"
        );
        watch("beans/factory/support/AbstractAutowireCapableBeanFactory", "initializeBean");
        watch("beans/factory/support/FactoryBeanRegistrySupport", "getObjectFromFactoryBean");
        watch("boot/SpringApplicationRunListeners", "starting", "started", "failed");
    }

    private final Log log;
    private final ProjectClasses project;
    private final AtomicInteger contextCount = new AtomicInteger();
    /** Each is found by its context and by its bean factory. */
    private final Map<Object, ContextRecorder> contexts = Collections.synchronizedMap(new WeakHashMap<>());

    public Recorder(String path, Instrumentation instrumentation) throws IOException {
        File folder = new File(path);
        log = new Log(folder);
        project = new ProjectClasses(new File(folder, "packages.txt"));
        endWith(folder);
        instrumentation.addTransformer(this);
    }

    private static void watch(String className, String... methods) {
        WATCHED.put("org/springframework/" + className, Arrays.asList(methods));
    }

    /** Beanshift removes the folder when the command is over. That ends a build daemon which left the process group. */
    private static void endWith(File folder) {
        Thread watchdog = new Thread("beanshift-recorder") {
            @Override
            public void run() {
                for (; folder.exists(); Thread.interrupted()) LockSupport.parkNanos(100_000_000L);
                Runtime.getRuntime().halt(1);
            }
        };
        watchdog.setDaemon(true);
        watchdog.start();
    }

    @Override
    public byte[] transform(
        ClassLoader loader,
        String name,
        Class<?> redefined,
        ProtectionDomain domain,
        byte[] bytes
    ) {
        if (loader == null || name == null || redefined != null) return null;
        try {
            if (WATCHED.containsKey(name)) return new ClassPatcher(name, bytes).report(WATCHED.get(name));
            project.noteLoaded(name.replace('/', '.'), domain, bytes);
        } catch (IOException | RuntimeException error) {
            log.fault(name, error);
        }
        return null;
    }

    @Override
    public void accept(Object[] call) {
        String method = (String) call[0];
        try {
            handle(method, call[1], call[2], Arrays.asList(call).subList(3, call.length));
        } catch (RuntimeException | LinkageError error) {
            log.fault(method, error);
        }
    }

    private void handle(String method, Object self, Object result, List<Object> arguments) {
        ContextRecorder context = contexts.get(self);
        switch (method) {
            case "prepareRefresh":
                logProgress("starting");
                break;
            case "prepareBeanFactory":
                context = new ContextRecorder(contextCount.incrementAndGet(), arguments.get(0), contexts, project, log);
                contexts.put(self, context);
                contexts.put(arguments.get(0), context);
                break;
            case "initializeBean":
                // The other overload takes the object first, and calls this one.
                if (context != null && arguments.size() == 3) {
                    context.initialized((String) arguments.get(0), arguments.get(1), result);
                }
                break;
            case "getObjectFromFactoryBean":
                if (context != null) context.produced((String) arguments.get(arguments.size() - 1), result);
                break;
            case "refresh":
                if (context != null) context.started();
                logProgress("started");
                break;
            case "cancelRefresh":
                if (context != null) context.failed();
                logProgress("failed");
                break;
            default:
                logProgress(method);
        }
    }

    /** A server has not started just because a test that runs before it has. */
    private void logProgress(String step) {
        for (StackTraceElement frame : new Throwable().getStackTrace()) {
            String caller = frame.getClassName();
            if (caller.startsWith("org.springframework.test.") || caller.startsWith("org.junit.")) return;
        }
        log.write(Log.object("progress", step));
    }
}
