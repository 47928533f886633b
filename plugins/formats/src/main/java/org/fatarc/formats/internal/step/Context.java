package org.fatarc.formats.internal.step;

import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import org.fatarc.api.Unit;

/**
 * The units of a representation.
 *
 * @param millimetres its unit of length, or 0 if it states none
 * @param radians its unit of angle
 * @param accuracy its uncertainty in its own unit of length, or 0
 */
record Context(double millimetres, double radians, double accuracy) {
    /** Files round their conversion factors, as in 0.0174533 for a degree. */
    private static final double FACTOR_ROUNDING = 1e-5;

    private static final Map<String, Double> PREFIXES = Map.of(
            "$", 1., "MEGA", 1e6, "KILO", 1e3, "HECTO", 1e2, "DECA", 1e1, "DECI", 1e-1, "CENTI", 1e-2, "MILLI", 1e-3,
            "MICRO", 1e-6, "NANO", 1e-9);

    static Context of(Exchange file, Entity context) {
        double millimetres = 0;
        double radians = 1;
        if (context.is("GLOBAL_UNIT_ASSIGNED_CONTEXT")) {
            for (Entity unit : context.own("GLOBAL_UNIT_ASSIGNED_CONTEXT", 2).all(0)) {
                if (isLength(unit)) {
                    millimetres = length(file, unit);
                } else if (unit.is("PLANE_ANGLE_UNIT") || isSi(unit, "RADIAN")) {
                    radians = snap(size(file, unit), Math.PI / 180);
                }
            }
        }
        double accuracy = 0;
        if (context.is("GLOBAL_UNCERTAINTY_ASSIGNED_CONTEXT")) {
            for (Entity measure :
                    context.own("GLOBAL_UNCERTAINTY_ASSIGNED_CONTEXT", 2).all(0)) {
                if (accuracy == 0 && measure.hasReference(1) && isLength(measure.get(1))) {
                    double ratio = millimetres == 0 ? 1 : length(file, measure.get(1)) / millimetres;
                    accuracy = Math.max(0, measure.number(0) * ratio);
                }
            }
        }
        return new Context(millimetres, radians, accuracy);
    }

    Optional<Unit> unit() {
        return Arrays.stream(Unit.values())
                .filter(unit -> unit.millimetres() == millimetres)
                .findFirst();
    }

    private static boolean isLength(Entity unit) {
        return unit.is("LENGTH_UNIT") || isSi(unit, "METRE");
    }

    private static boolean isSi(Entity unit, String name) {
        return unit.is("SI_UNIT") && unit.own("SI_UNIT", 1).word(1).equals(name);
    }

    private static double length(Exchange file, Entity unit) {
        double millimetres = 1000 * size(file, unit);
        for (Unit known : Unit.values()) {
            millimetres = snap(millimetres, known.millimetres());
        }
        return millimetres;
    }

    private static double snap(double value, double known) {
        return Math.abs(value - known) <= FACTOR_ROUNDING * known ? known : value;
    }

    /** In metres or radians. */
    private static double size(Exchange file, Entity unit) {
        if (unit.is("SI_UNIT")) {
            Double prefix = PREFIXES.get(unit.own("SI_UNIT", 1).word(0));
            if (prefix == null) {
                throw unit.error("has a prefix that is not supported");
            }
            return prefix;
        }
        Entity factor =
                unit.as("CONVERSION_BASED_UNIT").own("CONVERSION_BASED_UNIT", 1).get(1);
        double size = file.within(unit, () -> factor.number(0) * size(file, factor.get(1)));
        if (!(size >= 1e-20 && size <= 1e20)) {
            throw unit.error("has a size of " + size);
        }
        return size;
    }
}
