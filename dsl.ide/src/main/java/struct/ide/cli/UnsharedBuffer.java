package struct.ide.cli;

import java.io.IOException;
import java.io.Writer;

/** A buffer for one thread. JSON comes a few characters at a time, and BufferedWriter takes a lock for each piece. */
final class UnsharedBuffer extends Writer {
    private final Writer target;
    private final char[] buffer = new char[1 << 16];
    private int size;

    UnsharedBuffer(Writer target) {
        this.target = target;
    }

    @Override
    public void write(int c) throws IOException {
        if (size == buffer.length) {
            drain();
        }
        buffer[size++] = (char) c;
    }

    @Override
    public void write(String text, int offset, int length) throws IOException {
        if (length > buffer.length - size) {
            drain();
            target.write(text, offset, length);
        } else {
            text.getChars(offset, offset + length, buffer, size);
            size += length;
        }
    }

    @Override
    public void write(char[] chars, int offset, int length) throws IOException {
        write(new String(chars, offset, length));
    }

    private void drain() throws IOException {
        target.write(buffer, 0, size);
        size = 0;
    }

    @Override
    public void flush() throws IOException {
        drain();
        target.flush();
    }

    @Override
    public void close() throws IOException {
        flush();
        target.close();
    }
}
