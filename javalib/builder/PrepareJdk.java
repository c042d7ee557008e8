import java.io.IOException;
import java.lang.module.ModuleDescriptor;
import java.lang.module.ModuleFinder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import jdk.internal.org.objectweb.asm.Opcodes;
import jdk.internal.org.objectweb.asm.tree.ClassNode;
import jdk.internal.org.objectweb.asm.tree.InsnNode;
import jdk.internal.org.objectweb.asm.tree.MethodNode;

/**
 * Frees the JDK's unpacked classes from the module system and from JNI.
 *
 * <p>Usage: {@code PrepareJdk CLASSES MODULE...}
 */
final class PrepareJdk {
    private static final List<String> JNI_SETUP =
            List.of("registerNatives", "initIDs", "initNative");

    private PrepareJdk() {}

    public static void main(String[] arguments) throws IOException {
        ClassFolder classes = new ClassFolder(Path.of(arguments[0]));
        List<String> modules = List.of(arguments).subList(1, arguments.length);
        Files.write(classes.root().resolve("META-INF/module-names"), modules);
        for (String module : modules) {
            ModuleDescriptor descriptor =
                    ModuleFinder.ofSystem().find(module).orElseThrow().descriptor();
            listServices(descriptor, classes);
            listPackages(descriptor, classes);
        }
        for (String name : classes.names()) {
            String content = new String(classes.bytes(name), StandardCharsets.ISO_8859_1);
            if (JNI_SETUP.stream().anyMatch(content::contains)) {
                ClassNode type = classes.read(name);
                type.methods.stream().filter(PrepareJdk::setsUpJni).forEach(PrepareJdk::empty);
                classes.write(type);
            }
        }
    }

    /** Writes a module's {@code provides} clauses where our ServiceLoader looks for them. */
    private static void listServices(ModuleDescriptor module, ClassFolder classes)
            throws IOException {
        Path folder = Files.createDirectories(classes.root().resolve("META-INF/providers"));
        for (ModuleDescriptor.Provides provides : module.provides()) {
            List<String> shipped = provides.providers().stream()
                    .filter(provider -> classes.has(provider.replace('.', '/')))
                    .toList();
            Files.write(folder.resolve(provides.service()), shipped,
                    StandardOpenOption.CREATE, StandardOpenOption.APPEND);
        }
    }

    /** Notes the module of each package. One that is not listed belongs to java.base. */
    private static void listPackages(ModuleDescriptor module, ClassFolder classes)
            throws IOException {
        Path folder = Files.createDirectories(classes.root().resolve("META-INF/packages"));
        if (!module.name().equals("java.base")) {
            for (String name : module.packages()) {
                Files.writeString(folder.resolve(name), module.name());
            }
        }
    }

    private static boolean setsUpJni(MethodNode method) {
        return (method.access & Opcodes.ACC_NATIVE) != 0
                && JNI_SETUP.contains(method.name)
                && method.desc.equals("()V");
    }

    private static void empty(MethodNode method) {
        method.access &= ~Opcodes.ACC_NATIVE;
        method.instructions.add(new InsnNode(Opcodes.RETURN));
        method.maxLocals = 1;
    }
}
