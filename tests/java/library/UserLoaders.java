import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.function.Supplier;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;

/** A program's own class loaders, defineClass, and URLClassLoader over a jar. */
public class UserLoaders {
    static final String PLUGIN = "UserLoaders$Plugin";

    public static class Plugin implements Supplier<String> {
        static int calls;

        @Override
        public String get() {
            return getClass().getClassLoader().getName() + " " + ++calls;
        }
    }

    static final class Definer extends ClassLoader {
        Definer(String name) {
            super(name, null);
        }

        Class<?> define(String name, byte[] bytes) {
            return defineClass(name, bytes, 0, bytes.length);
        }

        @Override
        protected Class<?> findClass(String name) throws ClassNotFoundException {
            System.out.println(getName() + " is asked for " + name);
            return name.equals(PLUGIN) ? define(name, pluginBytes()) : super.findClass(name);
        }
    }

    static byte[] pluginBytes() {
        try (InputStream input = UserLoaders.class.getResourceAsStream(PLUGIN + ".class")) {
            return input.readAllBytes();
        } catch (IOException e) {
            throw new AssertionError(e);
        }
    }

    static Object plugin(ClassLoader loader) throws Exception {
        return Class.forName(PLUGIN, true, loader).getConstructor().newInstance();
    }

    static void definers() throws Exception {
        Definer first = new Definer("first");
        for (ClassLoader loader : Arrays.asList(first, first, new Definer("second"),
                ClassLoader.getSystemClassLoader())) {
            Object plugin = plugin(loader);
            System.out.println(((Supplier<?>) plugin).get() + " " + (plugin instanceof Plugin));
        }
        byte[] bytes = pluginBytes();
        Show.value("missing", () -> first.loadClass("no.Such"));
        Show.value("array", () -> Class.forName("[L" + PLUGIN + ";", false, first)
                .getClassLoader().getName());
        Show.value("unnamed", () -> new Definer("third").define(null, bytes));
        Show.thrown("twice", () -> first.define(PLUGIN, bytes));
        Show.thrown("wrong name", () -> first.define("Other", bytes));
        Show.thrown("cut", () -> first.define(null, Arrays.copyOf(bytes, 40)));
        Show.value("reserved", () -> first.define("java.lang.Mine", bytes));
    }

    static void jar() throws Exception {
        Path jar = Path.of("a plugin.jar");
        try (JarOutputStream output = new JarOutputStream(Files.newOutputStream(jar))) {
            output.putNextEntry(new JarEntry(PLUGIN + ".class"));
            output.write(pluginBytes());
            output.putNextEntry(new JarEntry("notes/read me.txt"));
            output.write("packed".getBytes());
        }
        URL[] path = {jar.toUri().toURL()};
        try (URLClassLoader loader = new URLClassLoader("jar", path, null)) {
            Object plugin = plugin(loader);
            URL note = loader.getResource("notes/read me.txt");
            Show.value("jar", () -> new Object[] {
                ((Supplier<?>) plugin).get(), note.getProtocol(),
                new String(note.openStream().readAllBytes()), loader.getResource("absent"),
                Collections.list(loader.getResources(PLUGIN + ".class")).size(),
                plugin.getClass().getProtectionDomain().getCodeSource().getLocation().equals(path[0])
            });
        }
    }

    public static void main(String[] args) throws Exception {
        definers();
        jar();
        ClassLoader own = UserLoaders.class.getClassLoader();
        Show.value("built in", () -> new Object[] {
            own.getName(), own.getParent().getName(), own.getParent().getParent(),
            own == Thread.currentThread().getContextClassLoader(),
            own.getParent() == ClassLoader.getPlatformClassLoader(),
            own.getResource("java/lang/Object.class"),
            UserLoaders.class.getProtectionDomain().getCodeSource().getLocation().getProtocol(),
            Object.class.getResourceAsStream("Object.class").read()
        });
    }
}
