import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import jdk.internal.org.objectweb.asm.ClassReader;
import jdk.internal.org.objectweb.asm.ClassWriter;
import jdk.internal.org.objectweb.asm.tree.ClassNode;

/** A folder of class files, addressed by internal name. */
record ClassFolder(Path root) {
    private static final String SUFFIX = ".class";

    List<String> names() throws IOException {
        try (Stream<Path> files = Files.walk(root)) {
            return files.map(file -> root.relativize(file).toString())
                    .filter(name -> name.endsWith(SUFFIX))
                    .map(name -> name.substring(0, name.length() - SUFFIX.length()))
                    .sorted()
                    .toList();
        }
    }

    boolean has(String name) {
        return Files.exists(fileOf(name));
    }

    byte[] bytes(String name) {
        try {
            return Files.readAllBytes(fileOf(name));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Reads a class without its stack maps, which rtjvm does not need. */
    ClassNode read(String name) {
        ClassNode type = new ClassNode();
        new ClassReader(bytes(name)).accept(type, ClassReader.SKIP_FRAMES);
        return type;
    }

    void write(ClassNode type) throws IOException {
        ClassWriter writer = new ClassWriter(0);
        type.accept(writer);
        Path file = fileOf(type.name);
        Files.createDirectories(file.getParent());
        Files.write(file, writer.toByteArray());
    }

    void delete(String name) throws IOException {
        Files.delete(fileOf(name));
    }

    private Path fileOf(String name) {
        return root.resolve(name + SUFFIX);
    }
}
