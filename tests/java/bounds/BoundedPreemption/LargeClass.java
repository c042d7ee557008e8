import java.io.ByteArrayOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;

/** A class file with many fields and methods, and an initialiser with as many branches. */
final class LargeClass {
    private static final int FIRST_NAME = 9;
    private static final int STATIC = 8;

    /** iconst_0, ifeq to the end of the piece, iconst_1, pop. */
    private static final byte[] PIECE = {0x03, (byte) 0x99, 0, 5, 0x04, 0x57};

    private static final int RETURN = 0xB1;

    private final ByteArrayOutputStream file = new ByteArrayOutputStream();
    private final DataOutputStream out = new DataOutputStream(file);
    private final byte[] bytes;

    LargeClass(int members) throws IOException {
        out.writeInt(0xCAFEBABE);
        shorts(0, 49, FIRST_NAME + members);
        for (String text : new String[] {"Large", "java/lang/Object", "Code", "()V", "I", "<clinit>"}) {
            text(text);
        }
        for (int name = 1; name <= 2; name++) {
            out.write(7);
            shorts(name);
        }
        for (int i = 0; i < members; i++) {
            text("member" + i);
        }
        shorts(0x21, 7, 8, 0, members);
        for (int i = 0; i < members; i++) {
            shorts(0, FIRST_NAME + i, 5, 0);
        }
        shorts(members + 1);
        for (int i = 0; i < members; i++) {
            method(FIRST_NAME + i, 1);
        }
        method(6, members);
        shorts(0);
        bytes = file.toByteArray();
    }

    /** Defines, verifies and initialises it in a loader of its own. */
    Class<?> load() throws ClassNotFoundException {
        return Class.forName("Large", true, new ClassLoader() {
            @Override
            protected Class<?> findClass(String name) {
                return defineClass(name, bytes, 0, bytes.length);
            }
        });
    }

    private void method(int name, int pieces) throws IOException {
        int length = pieces * PIECE.length + 1;
        shorts(STATIC, name, 4, 1, 3);
        out.writeInt(12 + length);
        shorts(1, 0);
        out.writeInt(length);
        for (int i = 0; i < pieces; i++) {
            out.write(PIECE);
        }
        out.write(RETURN);
        shorts(0, 0);
    }

    private void text(String text) throws IOException {
        out.write(1);
        out.writeUTF(text);
    }

    private void shorts(int... values) throws IOException {
        for (int value : values) {
            out.writeShort(value);
        }
    }
}
