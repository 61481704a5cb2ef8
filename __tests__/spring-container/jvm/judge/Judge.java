package judge;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.Gson;
import java.io.BufferedReader;
import java.io.InputStreamReader;
import java.io.OutputStream;
import java.io.PrintStream;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.logging.LogManager;
import org.springframework.beans.CachedIntrospectionResults;

/** Reads one request a line and answers each with one line of JSON. judge.ts has the shapes. */
public final class Judge {
    static final class Request {
        String folder;
        String boot;
        List<String> profiles;
        boolean parameterNames;
    }

    record Observation(List<String> compileErrors, List<Container.Boot> boots, Map<String, String> tests) {}

    public static void main(String[] args) throws Exception {
        PrintStream answers = new PrintStream(System.out, true, UTF_8);
        System.setOut(new PrintStream(OutputStream.nullOutputStream()));
        LogManager.getLogManager().reset();
        Gson json = new Gson();
        BufferedReader requests = new BufferedReader(new InputStreamReader(System.in, UTF_8));
        for (String line; (line = requests.readLine()) != null; ) {
            answers.println(json.toJson(observe(json.fromJson(line, Request.class))));
        }
        // A project may have left threads running.
        System.exit(0);
    }

    private static Observation observe(Request request) throws Exception {
        Path folder = Path.of(request.folder);
        Build main = new Build(folder, "main", request.parameterNames, List.of());
        if (!main.errors.isEmpty()) return new Observation(main.errors, List.of(), Map.of());
        Build test = new Build(folder, "test", request.parameterNames, List.of(main.classes));
        if (!test.errors.isEmpty()) return new Observation(test.errors, List.of(), Map.of());

        List<Container.Boot> boots = new ArrayList<>();
        if (!"none".equals(request.boot)) {
            withClassesOf(List.of(main), () -> {
                for (String profile : request.profiles) boots.addAll(Container.bootEveryWay(request.boot, profile));
            });
        }
        Tests tests = new Tests();
        if (main.mentions("org.junit") || test.mentions("org.junit")) {
            withClassesOf(List.of(test, main), () -> tests.run(List.of(test.classes, main.classes)));
        }
        return new Observation(List.of(), boots, tests.results);
    }

    private static void withClassesOf(List<Build> builds, Runnable work) throws Exception {
        List<URL> urls = new ArrayList<>();
        for (Build build : builds) {
            for (Path root : build.roots) urls.add(root.toUri().toURL());
        }
        ClassLoader libraries = Judge.class.getClassLoader();
        try (URLClassLoader loader = new URLClassLoader(urls.toArray(URL[]::new), libraries)) {
            Thread.currentThread().setContextClassLoader(loader);
            work.run();
            CachedIntrospectionResults.clearClassLoader(loader);
        } finally {
            Thread.currentThread().setContextClassLoader(libraries);
        }
    }
}
