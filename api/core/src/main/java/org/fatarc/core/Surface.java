package org.fatarc.core;

/** A shape of two dimensions, smooth or made of triangles. Later releases may add kinds. */
public interface Surface extends Shape {}
