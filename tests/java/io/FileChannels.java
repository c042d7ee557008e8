import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.READ;
import static java.nio.file.StandardOpenOption.WRITE;

import java.nio.ByteBuffer;
import java.nio.MappedByteBuffer;
import java.nio.channels.AsynchronousFileChannel;
import java.nio.channels.FileChannel;
import java.nio.channels.FileLock;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Random;

/** Positions, gathering and scattering, mappings, locks, transfers and interruption. */
// @no-stress
public class FileChannels {
    public static void main(String[] args) throws Exception {
        byte[] data = new byte[300_000];
        new Random(2).nextBytes(data);
        Path path = Path.of("data");
        FileChannel channel = FileChannel.open(path, CREATE, READ, WRITE);
        Show.numbers(channel.write(new ByteBuffer[] {ByteBuffer.allocate(3), ByteBuffer.wrap(data)}),
                channel.write(ByteBuffer.allocate(2), 400_000), channel.position(), channel.size());
        ByteBuffer[] parts = {ByteBuffer.allocateDirect(11), ByteBuffer.allocate(50_000)};
        Show.numbers(channel.position(0).read(parts), parts[0].getLong(3), parts[1].flip().hashCode());
        Show.numbers(channel.read(parts[0].clear(), 400_000), channel.read(parts[0], 500_000));

        MappedByteBuffer mapped = channel.map(FileChannel.MapMode.READ_WRITE, 5, 290_000);
        mapped.load().putInt(1, 42);
        mapped.force();
        channel.map(FileChannel.MapMode.PRIVATE, 0, 100).putInt(6, 43);
        channel.force(true);
        Show.numbers(ByteBuffer.wrap(Files.readAllBytes(path)).getInt(6), mapped.getLong(289_992));

        try (FileLock lock = channel.lock(0, 10, false)) {
            Show.value("lock", lock::isValid);
            Show.thrown("overlap", channel::tryLock);
        }
        try (FileChannel copy = FileChannel.open(Path.of("copy"), CREATE, WRITE)) {
            Show.numbers(channel.transferTo(0, 1000, copy), copy.transferFrom(channel.position(1000), 1000, 1 << 20));
        }
        Show.numbers(Files.mismatch(path, Path.of("copy")), channel.truncate(10).position());
        try (AsynchronousFileChannel later = AsynchronousFileChannel.open(path)) {
            Show.numbers(later.read(ByteBuffer.allocate(99), 4).get());
        }
        Thread.currentThread().interrupt();
        Show.value("interrupted", channel::size);
        Show.value("open", channel::isOpen);
    }
}
