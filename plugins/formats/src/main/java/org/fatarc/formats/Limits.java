package org.fatarc.formats;

/** What a file may hold, besides the core's limit on degrees. */
final class Limits {
    static final int MAX_POINTS = 16_000_000;
    static final int MAX_PATCHES = 10_000_000;
    static final int MAX_VERTICES = 500_000_000;
    static final double MAX_MAGNITUDE = 1e100;

    private Limits() {}
}
