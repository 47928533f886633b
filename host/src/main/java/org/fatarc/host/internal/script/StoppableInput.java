package org.fatarc.host.internal.script;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.channels.ReadableByteChannel;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import org.python.core.Py;
import org.python.core.PyException;

/** Standard input. It is read on another thread, since an interrupt cannot reach one that waits for a stream. */
record StoppableInput(InputStream in) implements ReadableByteChannel {
    @Override
    public int read(ByteBuffer into) throws IOException {
        byte[] bytes = new byte[into.remaining()];
        FutureTask<Integer> reading = new FutureTask<>(() -> in.read(bytes));
        Thread thread = new Thread(reading, "fatarc-input");
        thread.setDaemon(true);
        thread.start();
        try {
            int count = reading.get();
            into.put(bytes, 0, Math.max(0, count));
            return count;
        } catch (InterruptedException e) {
            throw new PyException(Py.KeyboardInterrupt);
        } catch (ExecutionException e) {
            throw new IOException(e.getCause());
        }
    }

    @Override
    public boolean isOpen() {
        return true;
    }

    /** The stream is the caller's. */
    @Override
    public void close() {}
}
