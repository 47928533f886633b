package org.fatarc.host.internal.script;

import org.python.core.Py;
import org.python.core.PyException;
import org.python.core.PyFrame;
import org.python.core.PyObject;
import org.python.core.TraceFunction;

/** Looks at a stopper before each line of Python, since an interrupt alone does not end {@code while True: pass}. */
final class StopTrace extends TraceFunction {
    private final Stopper stopper;

    StopTrace(Stopper stopper) {
        this.stopper = stopper;
    }

    @Override
    public TraceFunction traceLine(PyFrame frame, int line) {
        if (stopper.isStopped() && stopper.isDue()) {
            throw new PyException(Py.KeyboardInterrupt);
        }
        return this;
    }

    @Override
    public TraceFunction traceException(PyFrame frame, PyException thrown) {
        // The exception is still being built, and match() would freeze it.
        if (Py.KeyboardInterrupt.equals(thrown.type)) {
            // An interrupted sleep raises it by itself, and once is enough.
            stopper.isDue();
        }
        return this;
    }

    @Override
    public TraceFunction traceCall(PyFrame frame) {
        return this;
    }

    @Override
    public TraceFunction traceReturn(PyFrame frame, PyObject value) {
        return this;
    }
}
