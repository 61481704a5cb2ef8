package judge;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.junit.platform.engine.TestExecutionResult;
import org.junit.platform.engine.discovery.DiscoverySelectors;
import org.junit.platform.launcher.TestExecutionListener;
import org.junit.platform.launcher.TestIdentifier;
import org.junit.platform.launcher.core.LauncherDiscoveryRequestBuilder;
import org.junit.platform.launcher.core.LauncherFactory;
import org.springframework.test.context.cache.DefaultCacheAwareContextLoaderDelegate;

/** Runs a project's JUnit 4 and 5 tests. */
final class Tests implements TestExecutionListener {
    final Map<String, String> results = new TreeMap<>();

    void run(List<Path> classFolders) {
        // Spring would hand this project the contexts of the one before, which has the same XML locations.
        new DefaultCacheAwareContextLoaderDelegate() {
            {
                getContextCache().reset();
            }
        };
        var selectors = DiscoverySelectors.selectClasspathRoots(Set.copyOf(classFolders));
        LauncherFactory.create().execute(LauncherDiscoveryRequestBuilder.request().selectors(selectors).build(), this);
        if (results.isEmpty()) results.put("JUnit", "the sources mention it, but no test ran");
    }

    @Override
    public void executionFinished(TestIdentifier test, TestExecutionResult result) {
        if (result.getThrowable().isPresent()) results.put(test.getUniqueId(), result.getThrowable().get().toString());
        else if (test.isTest()) results.put(test.getUniqueId(), "passed");
    }
}
