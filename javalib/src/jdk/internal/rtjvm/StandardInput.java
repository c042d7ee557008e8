package jdk.internal.rtjvm;

import java.io.BufferedInputStream;
import java.io.FileDescriptor;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;

/** System.in. It builds the real stream when a program first uses it. */
public final class StandardInput extends InputStream {
    private static final class Real {
        static final InputStream STREAM =
                new BufferedInputStream(new FileInputStream(FileDescriptor.in));
    }

    /** System makes the one instance. */
    public StandardInput() {}

    @Override
    public int read() throws IOException {
        return Real.STREAM.read();
    }

    @Override
    public int read(byte[] buffer, int offset, int length) throws IOException {
        return Real.STREAM.read(buffer, offset, length);
    }

    @Override
    public long skip(long count) throws IOException {
        return Real.STREAM.skip(count);
    }

    @Override
    public int available() throws IOException {
        return Real.STREAM.available();
    }

    @Override
    public boolean markSupported() {
        return true;
    }

    @Override
    public void mark(int limit) {
        Real.STREAM.mark(limit);
    }

    @Override
    public void reset() throws IOException {
        Real.STREAM.reset();
    }

    @Override
    public void close() throws IOException {
        Real.STREAM.close();
    }
}
