package judge;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.annotation.processing.Processor;
import javax.tools.Diagnostic;
import javax.tools.JavaCompiler;
import javax.tools.JavaFileObject;
import javax.tools.StandardJavaFileManager;
import javax.tools.StandardLocation;
import javax.tools.ToolProvider;

/** Compiles one source set, main or test, of every module in a folder. */
final class Build {
    private static final JavaCompiler JAVAC = ToolProvider.getSystemJavaCompiler();
    // Shared, so that each jar is opened once.
    private static final StandardJavaFileManager FILES = JAVAC.getStandardFileManager(null, Locale.ROOT, UTF_8);
    private static final List<Path> LIBRARIES =
            Stream.of(System.getProperty("java.class.path").split(File.pathSeparator)).map(Path::of).toList();

    final Path classes;
    /** The classes and the resource folders. */
    final List<Path> roots = new ArrayList<>();
    final List<String> errors = new ArrayList<>();
    private final List<Path> sources = new ArrayList<>();
    private final StringBuilder text = new StringBuilder();

    Build(Path folder, String sourceSet, boolean parameterNames, List<Path> upstream) throws Exception {
        classes = Files.createDirectories(folder.resolve("target").resolve(sourceSet));
        roots.add(classes);
        try (Stream<Path> paths = Files.walk(folder)) {
            for (Path path : paths.sorted().toList()) {
                String name = path.toString().replace(File.separatorChar, '/');
                if (name.endsWith("/src/" + sourceSet + "/resources")) roots.add(path);
                if (name.contains("/src/" + sourceSet + "/java/") && name.endsWith(".java")) sources.add(path);
            }
        }
        for (Path source : sources) text.append(Files.readString(source));
        if (!sources.isEmpty()) compile(parameterNames, upstream);
    }

    boolean mentions(Pattern pattern) {
        return pattern.matcher(text).find();
    }

    private void compile(boolean parameterNames, List<Path> upstream) throws Exception {
        FILES.setLocationFromPaths(StandardLocation.CLASS_OUTPUT, List.of(classes));
        FILES.setLocationFromPaths(
                StandardLocation.CLASS_PATH, Stream.concat(upstream.stream(), LIBRARIES.stream()).toList());
        // Up to 6.0, Spring would find parameter names in the debug information of local variables.
        List<String> options = new ArrayList<>(List.of("-g:source,lines"));
        if (parameterNames) options.add("-parameters");
        boolean usesLombok = text.indexOf("lombok") != -1;
        if (!usesLombok) options.add("-proc:none");
        JavaCompiler.CompilationTask task =
                JAVAC.getTask(null, FILES, this::note, options, null, FILES.getJavaFileObjectsFromPaths(sources));
        if (usesLombok) task.setProcessors(List.of(lombok()));
        if (!task.call() && errors.isEmpty()) errors.add("javac failed without a message");
    }

    private void note(Diagnostic<? extends JavaFileObject> diagnostic) {
        if (diagnostic.getKind() != Diagnostic.Kind.ERROR) return;
        Object file = diagnostic.getSource() == null ? "javac" : Path.of(diagnostic.getSource().toUri()).getFileName();
        errors.add(file + ":" + diagnostic.getLineNumber() + ": " + diagnostic.getMessage(Locale.ROOT));
    }

    /** Left to itself, javac would load all of Lombok again for each project. */
    private static Processor lombok() throws ReflectiveOperationException {
        Class<?> processor = Class.forName("lombok.launch.AnnotationProcessorHider$AnnotationProcessor");
        return (Processor) processor.getConstructor().newInstance();
    }
}
