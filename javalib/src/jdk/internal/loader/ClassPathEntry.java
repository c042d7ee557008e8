package jdk.internal.loader;

import java.io.File;
import java.io.IOException;
import java.net.URL;
import java.security.CodeSigner;
import java.security.CodeSource;
import java.security.ProtectionDomain;
import java.util.HashMap;
import java.util.Map;
import java.util.jar.Attributes;
import java.util.jar.JarFile;
import java.util.jar.Manifest;
import sun.net.www.ParseUtil;

/** One folder or jar of the class path, as programs can see it. */
final class ClassPathEntry {
    /** Finds resources. Classes are found by the VM. */
    static final URLClassPath RESOURCES = new URLClassPath(classPath(), false);

    private static final Map<String, ClassPathEntry> BY_PATH = new HashMap<>();
    private static final Map<ProtectionDomain, ClassPathEntry> BY_DOMAIN = new HashMap<>();

    private final File file;
    private final URL location;
    private final ProtectionDomain domain;
    private Manifest manifest;

    private ClassPathEntry(String path) {
        file = new File(path);
        location = locate(file);
        CodeSource source = new CodeSource(location, (CodeSigner[]) null);
        domain = new ProtectionDomain(source, null, ClassLoaders.appClassLoader(), null);
    }

    private static URL locate(File file) {
        try {
            return ParseUtil.fileToEncodedURL(file.getCanonicalFile());
        } catch (IOException e) {
            return null;
        }
    }

    /** As the VM started with it, whatever a program has since done to the property. */
    private static native String classPath();

    static synchronized ClassPathEntry at(String path) {
        ClassPathEntry entry = BY_PATH.get(path);
        if (entry == null) {
            entry = new ClassPathEntry(path);
            BY_PATH.put(path, entry);
            BY_DOMAIN.put(entry.domain, entry);
        }
        return entry;
    }

    /** What the manifest of the class's jar says of its package. */
    static PackageFacts factsAbout(Class<?> member) {
        ProtectionDomain domain = member.getProtectionDomain();
        synchronized (ClassPathEntry.class) {
            ClassPathEntry entry = BY_DOMAIN.get(domain);
            String section = member.getPackageName().replace('.', '/') + "/";
            return entry == null
                    ? new PackageFacts(new Manifest(), section, null)
                    : new PackageFacts(entry.manifest(), section, entry.location);
        }
    }

    ProtectionDomain domain() {
        return domain;
    }

    private Manifest manifest() {
        if (manifest == null && file.isFile()) {
            try (JarFile jar = new JarFile(file, false)) {
                manifest = jar.getManifest();
            } catch (IOException e) {
                // The VM has read the class from this jar, so its package merely goes undescribed.
                manifest = null;
            }
        }
        if (manifest == null) {
            manifest = new Manifest();
        }
        return manifest;
    }

    /** A package's own section of a manifest, and behind it the main one. */
    record PackageFacts(Manifest manifest, String section, URL location) {
        String get(String name) {
            Attributes own = manifest.getAttributes(section);
            String value = own == null ? null : own.getValue(name);
            return value == null ? manifest.getMainAttributes().getValue(name) : value;
        }

        URL sealBase() {
            return "true".equalsIgnoreCase(get("Sealed")) ? location : null;
        }
    }
}
