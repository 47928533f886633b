package org.fatarc.api;

/** A unit of length that a file may state. Later releases may add units. */
public enum Unit {
    MICROMETRE("um", 1e-3),
    MILLIMETRE("mm", 1),
    CENTIMETRE("cm", 10),
    METRE("m", 1000),
    KILOMETRE("km", 1e6),
    INCH("in", 25.4),
    FOOT("ft", 304.8);

    private final String symbol;
    private final double millimetres;

    Unit(String symbol, double millimetres) {
        this.symbol = symbol;
        this.millimetres = millimetres;
    }

    public String symbol() {
        return symbol;
    }

    /** The length of one unit. */
    public double millimetres() {
        return millimetres;
    }
}
