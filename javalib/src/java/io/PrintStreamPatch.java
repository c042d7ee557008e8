package java.io;

import java.util.Formatter;
import java.util.Locale;
import jdk.internal.rtjvm.PlainFormat;
import jdk.internal.rtjvm.StandardOutput;
import jdk.internal.rtjvm.patch.Original;
import jdk.internal.rtjvm.patch.Patch;
import jdk.internal.rtjvm.patch.Replace;
import jdk.internal.rtjvm.patch.Shadow;

/**
 * Lets System.out and System.err do without writers and encoders. They are then cheap to make, and
 * printing a string, a character or an integer on them allocates nothing.
 */
@Patch("java.io.PrintStream")
public class PrintStreamPatch extends FilterOutputStream {
    @Shadow
    private boolean autoFlush;

    @Shadow
    private boolean trouble;

    /** Null in an ordinary PrintStream. */
    private StandardOutput direct;

    private PrintStreamPatch(StandardOutput direct) {
        super(direct);
        this.direct = direct;
        autoFlush = true;
    }

    /** A stream that leaves encoding to {@code output}. */
    public static PrintStream direct(StandardOutput output) {
        return (PrintStream) (Object) new PrintStreamPatch(output);
    }

    @Original("write")
    private native void writeBuffered(String text);

    @Original("writeln")
    private native void writeLineBuffered(String text);

    @Original("write")
    private native void writeBuffered(char[] text);

    @Original("writeln")
    private native void writeLineBuffered(char[] text);

    @Original("newLine")
    private native void newLineBuffered();

    @Original("print")
    private native void printBuffered(char character);

    @Original("println")
    private native void printLineBuffered(char character);

    @Original("print")
    private native void printBuffered(int number);

    @Original("println")
    private native void printLineBuffered(int number);

    @Original("print")
    private native void printBuffered(long number);

    @Original("println")
    private native void printLineBuffered(long number);

    @Original("format")
    private native PrintStream formatBuffered(String format, Object[] arguments);

    @Original("format")
    private native PrintStream formatBuffered(Locale locale, String format, Object[] arguments);

    @Original("close")
    private native void closeBuffered();

    @Replace
    private void write(String text) {
        if (direct == null) {
            writeBuffered(text);
        } else {
            send(text, false);
        }
    }

    @Replace
    private void writeln(String text) {
        if (direct == null) {
            writeLineBuffered(text);
        } else {
            send(text, true);
        }
    }

    @Replace
    private void write(char[] text) {
        if (direct == null) {
            writeBuffered(text);
        } else {
            send(new String(text), false);
        }
    }

    @Replace
    private void writeln(char[] text) {
        if (direct == null) {
            writeLineBuffered(text);
        } else {
            send(new String(text), true);
        }
    }

    @Replace
    private void newLine() {
        if (direct == null) {
            newLineBuffered();
        } else {
            send("", true);
        }
    }

    @Replace
    void print(char character) {
        if (direct == null) {
            printBuffered(character);
        } else {
            send(character, false);
        }
    }

    @Replace
    void println(char character) {
        if (direct == null) {
            printLineBuffered(character);
        } else {
            send(character, true);
        }
    }

    @Replace
    void print(int number) {
        if (direct == null) {
            printBuffered(number);
        } else {
            send(number, false);
        }
    }

    @Replace
    void println(int number) {
        if (direct == null) {
            printLineBuffered(number);
        } else {
            send(number, true);
        }
    }

    @Replace
    void print(long number) {
        if (direct == null) {
            printBuffered(number);
        } else {
            send(number, false);
        }
    }

    @Replace
    void println(long number) {
        if (direct == null) {
            printLineBuffered(number);
        } else {
            send(number, true);
        }
    }

    @Replace
    PrintStream format(String format, Object[] arguments) {
        return direct == null
                ? formatBuffered(format, arguments)
                : format(Locale.getDefault(Locale.Category.FORMAT), format, arguments);
    }

    @Replace
    PrintStream format(Locale locale, String format, Object[] arguments) {
        if (direct == null) {
            return formatBuffered(locale, format, arguments);
        }
        String text = PlainFormat.tryFormat(locale, format, arguments);
        if (text == null) {
            synchronized (this) {
                new Formatter((Appendable) (Object) this, locale).format(format, arguments);
            }
        } else {
            send(text, false);
        }
        return (PrintStream) (Object) this;
    }

    @Override
    @Replace
    public synchronized void close() {
        if (direct == null) {
            closeBuffered();
        } else {
            direct.close();
            out = null;
        }
    }

    private synchronized void send(String text, boolean endLine) {
        trouble |= !direct.print(text, endLine);
    }

    private synchronized void send(char character, boolean endLine) {
        trouble |= !direct.print(character, endLine);
    }

    private synchronized void send(long number, boolean endLine) {
        trouble |= !direct.print(number, endLine);
    }
}
