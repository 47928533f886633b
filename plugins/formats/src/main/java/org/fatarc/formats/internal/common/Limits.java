package org.fatarc.formats.internal.common;

/** What a file may hold, besides the core's limit on degrees. */
public final class Limits {
    public static final int MAX_POINTS = 16_000_000;
    public static final int MAX_PATCHES = 10_000_000;
    public static final int MAX_VERTICES = 500_000_000;
    public static final double MAX_MAGNITUDE = 1e100;

    private Limits() {}
}
