package org.fatarc.core.internal.implicitize;

import java.util.List;
import java.util.OptionalInt;
import org.fatarc.core.Point;
import org.fatarc.core.Shape;

/** What is asked for. The shapes are NURBS curves and surfaces, and there is at least one. */
public record Request(
        List<Shape> shapes, OptionalInt degree, List<Point> through, boolean boundary, boolean piecewise) {}
