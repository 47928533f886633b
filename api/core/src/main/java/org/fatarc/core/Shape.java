package org.fatarc.core;

/** An immutable piece of geometry. Plugins and later releases may add kinds. */
public interface Shape {
    /** A box that holds the whole shape. It is quick to get and need not be tight. */
    Box hull();
}
