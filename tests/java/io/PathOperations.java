import static java.nio.file.LinkOption.NOFOLLOW_LINKS;
import static java.nio.file.StandardCopyOption.ATOMIC_MOVE;
import static java.nio.file.StandardCopyOption.COPY_ATTRIBUTES;
import static java.nio.file.StandardWatchEventKinds.ENTRY_CREATE;

import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.WatchEvent;
import java.nio.file.WatchService;
import java.nio.file.attribute.FileTime;
import java.nio.file.attribute.PosixFilePermissions;
import java.time.Instant;
import java.util.List;
import java.util.stream.Stream;

/** java.nio.file: contents, links, attributes, errors and watching. */
// @no-stress
public class PathOperations {
    public static void main(String[] args) throws Exception {
        Path folder = Path.of("top", "ü 😀");
        Files.createDirectories(folder);
        Path file = Files.write(folder.resolve("a.txt"), List.of("één", "two"));
        Files.writeString(file, "three", StandardOpenOption.APPEND);
        Show.value("lines", () -> Files.readAllLines(file) + " " + Files.size(file));
        Show.value("empty but for reading", () -> Files.readString(Path.of("/proc/sys/kernel/ostype")));

        Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rwxr-----"));
        Files.setLastModifiedTime(file, FileTime.from(Instant.parse("2001-02-03T04:05:06.789Z")));
        Path copy = Files.move(Files.copy(file, Path.of("copy"), COPY_ATTRIBUTES), folder.resolve("b.bin"), ATOMIC_MOVE);
        Show.value("copy", () -> PosixFilePermissions.toString(Files.getPosixFilePermissions(copy))
                + " " + Files.getLastModifiedTime(copy) + " " + Files.mismatch(file, copy));
        Show.value("owner", () -> Files.getOwner(copy).getName().equals(System.getProperty("user.name")));

        Path link = Files.createSymbolicLink(Path.of("link"), file);
        Files.createLink(Path.of("hard"), file);
        Show.value("links", () -> List.of(Files.readSymbolicLink(link), Files.isSameFile(link, file),
                Files.isRegularFile(link, NOFOLLOW_LINKS), link.toRealPath().getFileName(),
                Files.getAttribute(file, "unix:nlink")));
        try (Stream<Path> all = Files.walk(Path.of("."));
                DirectoryStream<Path> texts = Files.newDirectoryStream(folder, "*.{txt,md}")) {
            System.out.println(all.sorted().toList() + " " + texts.iterator().next());
        }
        Show.value("store", () -> Files.getFileStore(file).getTotalSpace() > 0);
        Show.value("temporary", () -> Files.deleteIfExists(Files.createTempFile(folder, "t", null)));

        Show.value("missing", () -> Files.size(Path.of("none")));
        Show.value("exists", () -> Files.createFile(file));
        Show.value("not empty", () -> Files.deleteIfExists(folder));
        Show.value("no folder", () -> Files.list(file));
        Show.value("not followed", () -> Files.newInputStream(link, NOFOLLOW_LINKS));
        Show.value("no link", () -> Files.readSymbolicLink(file));
        Show.value("is a folder", () -> Files.readString(folder));

        try (WatchService watcher = folder.getFileSystem().newWatchService()) {
            folder.register(watcher, ENTRY_CREATE);
            Files.createFile(folder.resolve("new"));
            WatchEvent<?> event = watcher.take().pollEvents().get(0);
            System.out.println(event.kind() + " " + event.context());
        }
    }
}
