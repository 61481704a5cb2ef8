package judge;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.Gson;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.OutputStream;
import java.io.PrintStream;
import java.io.UncheckedIOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.logging.LogManager;
import java.util.regex.Pattern;
import org.springframework.beans.CachedIntrospectionResults;

/** Reads one request a line and answers each with one line of JSON. judge.ts has the shapes. */
public final class Judge {
    private static final Pattern JUNIT = Pattern.compile("org\\.junit");
    private static final Pattern STATIC_FIELD = Pattern.compile("(?<!import )\\bstatic (?!final String)[^(){};]*[=;]");

    static final class Request {
        String folder;
        String boot;
        List<String> profiles;
        List<Module> modules;
    }

    static final class Module {
        String folder;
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
        List<Build> main = new ArrayList<>();
        List<Build> all = new ArrayList<>();
        for (String sourceSet : List.of("main", "test")) {
            for (Module module : request.modules) {
                Path folder = Path.of(request.folder, module.folder);
                Build build = new Build(folder, sourceSet, module.parameterNames, classesOf(all));
                if (!build.errors.isEmpty()) return new Observation(build.errors, List.of(), Map.of());
                all.add(0, build);
                if (sourceSet.equals("main")) main.add(build);
            }
        }
        List<Container.Boot> boots = "none".equals(request.boot) ? List.of() : bootEveryWay(request, main);
        Tests tests = new Tests();
        if (all.stream().anyMatch(build -> build.mentions(JUNIT))) withClassesOf(all, () -> tests.run(classesOf(all)));
        return new Observation(List.of(), boots, tests.results);
    }

    private static List<Container.Boot> bootEveryWay(Request request, List<Build> main) {
        List<Container.Boot> boots = new ArrayList<>();
        // Loading the classes again is slow, and needed only where one start would leave something for the next.
        boolean keepsState = main.stream().anyMatch(build -> build.mentions(STATIC_FIELD));
        Consumer<Runnable> eachStart = keepsState ? start -> withClassesOf(main, start) : Runnable::run;
        withClassesOf(main, () -> {
            for (String profile : request.profiles) {
                boots.addAll(Container.bootEveryWay(request.boot, profile, eachStart));
            }
        });
        return boots;
    }

    private static List<Path> classesOf(List<Build> builds) {
        return builds.stream().map(build -> build.classes).toList();
    }

    private static void withClassesOf(List<Build> builds, Runnable work) {
        URL[] urls = builds.stream().flatMap(build -> build.roots.stream()).map(Judge::urlOf).toArray(URL[]::new);
        ClassLoader previous = Thread.currentThread().getContextClassLoader();
        try (URLClassLoader loader = new URLClassLoader(urls, Judge.class.getClassLoader())) {
            Thread.currentThread().setContextClassLoader(loader);
            work.run();
            CachedIntrospectionResults.clearClassLoader(loader);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        } finally {
            Thread.currentThread().setContextClassLoader(previous);
        }
    }

    private static URL urlOf(Path root) {
        try {
            return root.toUri().toURL();
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }
}
