// @exit 1
// @stderr rtjvm: a mapped file has been cut short
// @no-stress
import java.io.RandomAccessFile;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;

/** Touching a mapping beyond the end of its file ends the VM with a message. */
public class LostMapping {
    public static void main(String[] args) throws Exception {
        try (RandomAccessFile file = new RandomAccessFile("data", "rw")) {
            ByteBuffer mapping = file.getChannel().map(FileChannel.MapMode.READ_WRITE, 0, 4096);
            file.setLength(0);
            System.out.println(mapping.get(0));
        }
    }
}
