package beanshift.recorder;

import java.io.File;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.StringJoiner;

/** One JVM's findings, as lines of JSON. Each is written at once, since the JVM may be killed at any moment. */
final class Log {

    private final File folder;
    private OutputStream file;

    Log(File folder) {
        this.folder = folder;
    }

    /** From keys and values in turn, without the values that are null. */
    static Map<String, Object> object(Object... pairs) {
        Map<String, Object> object = new LinkedHashMap<>();
        for (int index = 0; index < pairs.length; index += 2) {
            if (pairs[index + 1] != null) object.put((String) pairs[index], pairs[index + 1]);
        }
        return object;
    }

    /** An exception's message could hold the application's data, so only its class is kept. */
    void fault(String subject, Throwable error) {
        Throwable cause = error;
        while (cause.getCause() != null) cause = cause.getCause();
        write(object("fault", subject + " (" + cause.getClass().getName() + ")"));
    }

    synchronized void write(Map<String, Object> entry) {
        try {
            if (file == null) file = new FileOutputStream(File.createTempFile("jvm", ".jsonl", folder));
            file.write((json(entry) + "\n").getBytes(StandardCharsets.US_ASCII));
        } catch (IOException error) {
            if (folder.exists()) System.err.println("The beanshift recorder cannot write in " + folder + ": " + error);
        }
    }

    private static String json(Object value) {
        if (value instanceof Map) {
            StringJoiner entries = new StringJoiner(",", "{", "}");
            ((Map<?, ?>) value).forEach((key, item) -> entries.add(json(key) + ":" + json(item)));
            return entries.toString();
        }
        if (value instanceof Collection) {
            StringJoiner items = new StringJoiner(",", "[", "]");
            for (Object item : (Collection<?>) value) items.add(json(item));
            return items.toString();
        }
        if (!(value instanceof String)) return String.valueOf(value);
        StringBuilder text = new StringBuilder("\"");
        for (char character : ((String) value).toCharArray()) {
            boolean isPlain = character >= ' ' && character <= '~' && character != '"' && character != '\\';
            if (isPlain) text.append(character);
            else text.append("\\u").append(Integer.toHexString(0x10000 | character).substring(1));
        }
        return text.append('"').toString();
    }
}
