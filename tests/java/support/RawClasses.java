import java.io.ByteArrayOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.util.HexFormat;

/** Writes and defines class files of version 49 that are too large or too many to keep as source. */
public final class RawClasses extends ClassLoader {
    private static final String OBJECT = "java/lang/Object";

    public Class<?> define(byte[] bytes) {
        return defineClass(null, bytes, 0, bytes.length);
    }

    public static byte[] subclass(String name, String superName) throws IOException {
        return new Draft(name, superName).finish();
    }

    public static byte[] emptyInterface(String name) throws IOException {
        Draft draft = new Draft(name, OBJECT);
        draft.flags = 0x601;
        return draft.finish();
    }

    /** The interfaces are named I0, I1 and so on. */
    public static byte[] implementing(String name, int count) throws IOException {
        Draft draft = new Draft(name, OBJECT);
        for (int i = 0; i < count; i++) {
            int constant = draft.className("I" + i);
            draft.interfaces.add().writeShort(constant);
        }
        return draft.finish();
    }

    /** A class Made with that many fields, and as many native methods. */
    public static byte[] withMembers(int count) throws IOException {
        Draft draft = new Draft("Made", OBJECT);
        int fieldType = draft.text("Ljava/lang/Object;");
        int methodType = draft.text("()V");
        for (int i = 0; i < count; i++) {
            int name = draft.text("member" + i);
            writeShorts(draft.fields.add(), 0x1, name, fieldType, 0);
            writeShorts(draft.methods.add(), 0x101, name, methodType, 0);
        }
        return draft.finish();
    }

    /** A class Made whose one method is {@code public static void run()}. */
    public static byte[] withCode(int locals, String hexCode) throws IOException {
        Draft draft = new Draft("Made", OBJECT);
        byte[] code = HexFormat.of().parseHex(hexCode);
        DataOutputStream method = draft.methods.add();
        writeShorts(method, 0x9, draft.text("run"), draft.text("()V"), 1, draft.text("Code"));
        method.writeInt(code.length + 12);
        writeShorts(method, 1, locals);
        method.writeInt(code.length);
        method.write(code);
        writeShorts(method, 0, 0);
        return draft.finish();
    }

    private static void writeShorts(DataOutputStream out, int... values) throws IOException {
        for (int value : values) {
            out.writeShort(value);
        }
    }

    private static final class Table {
        private final ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        private final DataOutputStream out = new DataOutputStream(bytes);
        private int count;

        DataOutputStream add() {
            count++;
            return out;
        }

        void writeTo(DataOutputStream file) throws IOException {
            file.writeShort(count);
            bytes.writeTo(file);
        }
    }

    private static final class Draft {
        final Table interfaces = new Table();
        final Table fields = new Table();
        final Table methods = new Table();
        int flags = 0x21;

        private final Table pool = new Table();
        private final int thisClass;
        private final int superClass;

        Draft(String name, String superName) throws IOException {
            pool.add();  // There is no constant 0.
            thisClass = className(name);
            superClass = className(superName);
        }

        int text(String text) throws IOException {
            pool.add().writeByte(1);
            pool.out.writeUTF(text);
            return pool.count - 1;
        }

        int className(String name) throws IOException {
            int text = text(name);
            pool.add().writeByte(7);
            pool.out.writeShort(text);
            return pool.count - 1;
        }

        byte[] finish() throws IOException {
            Table file = new Table();
            writeShorts(file.out, 0xcafe, 0xbabe, 0, 49);
            pool.writeTo(file.out);
            writeShorts(file.out, flags, thisClass, superClass);
            for (Table table : new Table[] {interfaces, fields, methods, new Table()}) {
                table.writeTo(file.out);
            }
            return file.bytes.toByteArray();
        }
    }
}
