import java.io.ByteArrayInputStream;
import java.io.File;
import java.io.FileInputStream;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.util.Arrays;
import java.util.Random;

/** File and the three stream classes, with arrays larger than one slice of a transfer. */
public class FileStreams {
    public static void main(String[] args) throws IOException {
        streams();
        randomAccess();
        files();
    }

    static void streams() throws IOException {
        byte[] data = new byte[70_000];
        new Random(1).nextBytes(data);
        try (FileOutputStream out = new FileOutputStream("data")) {
            out.write(data, 0, 50_000);
            out.getFD().sync();
        }
        try (FileOutputStream out = new FileOutputStream("data", true)) {
            out.write(data[50_000]);
            new ByteArrayInputStream(data, 50_001, 19_999).transferTo(out);
        }
        FileInputStream in = new FileInputStream("data");
        Show.numbers(in.available(), in.read(), in.skip(9), in.available(), in.read(data, 0, 0));
        Show.value("rest", () -> Arrays.equals(in.readAllBytes(), Arrays.copyOfRange(data, 10, 70_000)));
        Show.numbers(in.read(), in.read(data), in.available());
        Show.thrown("bounds", () -> in.read(data, 69_999, 2));
        in.close();
        Show.value("closed", () -> in.read());
        Show.value("missing", () -> new FileInputStream("no such"));
        Show.value("folder", () -> new FileInputStream("."));
        Show.value("zero in name", () -> new FileOutputStream("a\0b"));
        try (FileOutputStream full = new FileOutputStream("/dev/full")) {
            full.write(1);
        } catch (IOException expected) {
            System.out.println(expected);
        }
    }

    static void randomAccess() throws IOException {
        try (RandomAccessFile file = new RandomAccessFile("random", "rw")) {
            file.writeLong(-2);
            file.writeUTF("größe");
            file.seek(100);
            file.writeBytes("line\r\nend");
            file.seek(0);
            Show.numbers(file.readLong(), file.readUTF().length(), file.getFilePointer(), file.length());
            file.seek(100);
            System.out.println(file.readLine());
            file.setLength(4);
            Show.numbers(file.getFilePointer(), file.read());
            Show.value("past the end", () -> file.readInt());
        }
    }

    static void files() throws IOException {
        File folder = new File("a b/ü😀");
        File file = new File(folder, "f.txt");
        Show.value("made", () -> new boolean[] {
            folder.mkdir(), folder.mkdirs(), file.createNewFile(), file.createNewFile()});
        Show.value("no folder", () -> new File("none/f").createNewFile());
        Show.value("kinds", () -> new boolean[] {file.isFile(), file.isDirectory(), folder.isDirectory()});
        Show.value("lists", () -> new String[][] {new File("a b").list(), folder.list(), file.list()});
        Show.value("time", () -> file.setLastModified(1_234_567_890_123L) + " " + file.lastModified());
        Show.value("rights", () -> new boolean[] {file.canExecute(), file.setExecutable(true), file.canExecute()});
        int prefix = new File(".").getCanonicalPath().length();
        Show.value("canonical", () -> new File("a b/../none/./x/../y").getCanonicalPath().substring(prefix));
        Show.value("removed", () -> new boolean[] {
            folder.delete(), file.renameTo(new File("g")), file.exists(), folder.delete()});
        Show.value("space", () -> new File(".").getTotalSpace() >= new File(".").getUsableSpace());
    }
}
