import java.io.FileInputStream;
import java.io.FileOutputStream;
import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.jar.JarFile;
import java.util.jar.JarInputStream;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

/** Writes a jar, changes it through the zip file system, and reads it as a file and a stream. */
// @no-stress
public class Archives {
    public static void main(String[] args) throws IOException {
        Manifest manifest = new Manifest();
        manifest.getMainAttributes().putValue("Manifest-Version", "1.0");
        manifest.getMainAttributes().putValue("Title", "long ".repeat(30) + "é");
        try (JarOutputStream out = new JarOutputStream(new FileOutputStream("a.jar"), manifest)) {
            for (String name : List.of("one.txt", "dir/zwö.txt")) {
                out.putNextEntry(new ZipEntry(name));
                out.write(name.repeat(500).getBytes());
            }
        }
        try (FileSystem inside = FileSystems.newFileSystem(Path.of("a.jar"))) {
            Files.move(inside.getPath("one.txt"), inside.getPath("moved.txt"));
            Files.writeString(inside.getPath("added.txt"), "added");
        }
        try (JarFile jar = new JarFile("a.jar")) {
            System.out.println(jar.getManifest().equals(manifest));
            jar.stream().forEach(entry -> Show.value(entry + " " + entry.getCrc(),
                    () -> jar.getInputStream(entry).readAllBytes().length));
        }
        try (JarInputStream in = new JarInputStream(new FileInputStream("a.jar"))) {
            for (ZipEntry entry; (entry = in.getNextEntry()) != null; ) {
                System.out.println(entry + " " + in.readAllBytes().length);
            }
        }
        Files.writeString(Path.of("text.zip"), "This is not an archive at all.");
        Show.value("no zip", () -> new ZipFile("text.zip"));
    }
}
