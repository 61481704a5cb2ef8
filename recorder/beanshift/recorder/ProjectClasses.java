package beanshift.recorder;

import java.io.File;
import java.io.IOException;
import java.net.URL;
import java.nio.file.Files;
import java.security.ProtectionDomain;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.zip.CRC32;

/** The project's own classes: those in a package of its sources, and those that are in no library's jar. */
final class ProjectClasses {

    private final Set<String> packages;
    private final Map<String, String> checksums = new ConcurrentHashMap<>();

    ProjectClasses(File packageList) throws IOException {
        packages = new HashSet<>(Files.readAllLines(packageList.toPath()));
    }

    void noteLoaded(String name, ProtectionDomain domain, byte[] bytes) {
        if (name.contains("$$") || name.contains("$MockitoMock$") || name.contains("$Proxy")) return;
        if (!packages.contains(name.substring(0, Math.max(0, name.lastIndexOf('.')))) && !isUnpacked(domain)) return;
        CRC32 checksum = new CRC32();
        checksum.update(bytes, 0, bytes.length);
        checksums.put(name, Long.toHexString(checksum.getValue()));
    }

    boolean contains(Class<?> type) {
        return checksums.containsKey(type.getName());
    }

    /** It tells whether a run used the class that an earlier one did. */
    String checksumOf(Class<?> type) {
        return checksums.get(type.getName());
    }

    private static boolean isUnpacked(ProtectionDomain domain) {
        URL location = domain == null || domain.getCodeSource() == null ? null : domain.getCodeSource().getLocation();
        if (location == null) return false;
        String path = location.getPath();
        return path.contains("-INF/classes") || (location.getProtocol().equals("file") && path.endsWith("/"));
    }
}
