package jdk.internal.rtjvm;

import java.io.BufferedOutputStream;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.io.PrintStreamPatch;
import java.io.UnsupportedEncodingException;

/** What is behind System.out and System.err. Its PrintStream does the locking. */
public final class StandardOutput extends OutputStream {
    private final int descriptor;
    /** Tells the encodings apart: 0x7F for ASCII, 0xFF for Latin-1, more for UTF-8. */
    private final int highestCodePoint;
    private final String lineSeparator;
    /** Bytes that were written singly, and wait for a flush or for more text. */
    private final byte[] pending = new byte[512];
    private int pendingCount;
    /** The first half of a pair that is being printed a char at a time, or 0. */
    private char highSurrogate;
    private boolean closed;

    private StandardOutput(int descriptor, int highestCodePoint, String lineSeparator) {
        this.descriptor = descriptor;
        this.highestCodePoint = highestCodePoint;
        this.lineSeparator = lineSeparator;
    }

    /** The stream for descriptor 1 or 2. */
    public static PrintStream open(int descriptor, String lineSeparator) {
        int highest = highestCodePoint(descriptor);
        return highest == 0
                ? openWithEncoder(descriptor)
                : PrintStreamPatch.direct(new StandardOutput(descriptor, highest, lineSeparator));
    }

    private static PrintStream openWithEncoder(int descriptor) {
        FileDescriptor file = descriptor == 1 ? FileDescriptor.out : FileDescriptor.err;
        OutputStream bytes = new BufferedOutputStream(new FileOutputStream(file));
        try {
            return new PrintStream(bytes, true, encoding(descriptor));
        } catch (UnsupportedEncodingException e) {
            return new PrintStream(bytes, true);
        }
    }

    /** Returns false if the write failed, as do the other print methods. */
    public boolean print(String text, boolean endLine) {
        return drain() && writeText(descriptor, highestCodePoint, text, ending(endLine));
    }

    /** Prints a number in decimal. */
    public boolean print(long number, boolean endLine) {
        return drain() && writeNumber(descriptor, highestCodePoint, number, ending(endLine));
    }

    /** Prints a character, or keeps it if it is the first half of one. */
    public boolean print(char character, boolean endLine) {
        int codePoint = character;
        if (highSurrogate != 0 && Character.isLowSurrogate(character)) {
            codePoint = Character.toCodePoint(highSurrogate, character);
            highSurrogate = 0;
        }
        boolean drained = drain();
        if (!endLine && Character.isHighSurrogate(character)) {
            highSurrogate = character;
            return drained;
        }
        return drained && writeCodePoint(descriptor, highestCodePoint, codePoint, ending(endLine));
    }

    @Override
    public void write(int value) throws IOException {
        if (pendingCount == pending.length) {
            flush();
        }
        pending[pendingCount++] = (byte) value;
    }

    @Override
    public void write(byte[] bytes, int offset, int length) throws IOException {
        if (offset < 0 || length < 0 || length > bytes.length - offset) {
            throw new ArrayIndexOutOfBoundsException(
                    length + " bytes from " + offset + " in an array of " + bytes.length);
        }
        check(drain() && writeBytes(descriptor, bytes, offset, length));
    }

    @Override
    public void flush() throws IOException {
        check(drain());
    }

    @Override
    public void close() {
        if (!closed) {
            drain();
            closed = true;
            silence(descriptor);
        }
    }

    private String ending(boolean endLine) {
        return endLine ? lineSeparator : null;
    }

    /** Writes what earlier calls have left. */
    private boolean drain() {
        if (highSurrogate != 0) {
            highSurrogate = 0;
            if (!print('?', false)) {
                return false;
            }
        }
        int count = pendingCount;
        pendingCount = 0;
        return !closed && (count == 0 || writeBytes(descriptor, pending, 0, count));
    }

    private static void check(boolean written) throws IOException {
        if (!written) {
            throw new IOException("cannot write to a standard stream");
        }
    }

    private static native String encoding(int descriptor);

    /** 0 if the VM cannot do this descriptor's encoding itself. */
    private static native int highestCodePoint(int descriptor);

    private static native boolean writeText(int descriptor, int highest, String text, String end);

    private static native boolean writeNumber(int descriptor, int highest, long value, String end);

    private static native boolean writeCodePoint(int descriptor, int highest, int code, String end);

    private static native boolean writeBytes(int descriptor, byte[] bytes, int offset, int length);

    /** Points the descriptor at /dev/null, so that no file opened later takes its number. */
    private static native void silence(int descriptor);
}
