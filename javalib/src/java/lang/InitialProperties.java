package java.lang;

import java.util.HashMap;
import java.util.Map;
import java.util.Properties;
import jdk.internal.rtjvm.SystemProperties;
import jdk.internal.util.StaticProperty;

/** Builds the system properties when they are first used. */
final class InitialProperties {
    /** What {@link System#getProperties} returns. */
    static Properties current = create();

    static {
        // It keeps the values from before a program can change them.
        StaticProperty.javaHome();
    }

    private InitialProperties() {}

    static Properties create() {
        Map<String, String> versions = new HashMap<>(32);
        VersionProps.init(versions);
        Properties properties = new Properties(96);
        properties.putAll(versions);
        String[] pairs = SystemProperties.all();
        for (int i = 0; i < pairs.length; i += 2) {
            properties.put(pairs[i], pairs[i + 1]);
        }
        return properties;
    }
}
