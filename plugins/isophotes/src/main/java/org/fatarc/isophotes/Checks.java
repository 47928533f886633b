package org.fatarc.isophotes;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.fatarc.core.InvalidInputException;
import org.fatarc.core.Point;

/** The refusals that both operations share. */
final class Checks {
    private Checks() {}

    static void inSpace(String option, Point point) {
        if (point.dimension() != 3) {
            throw new InvalidInputException(option + ": expected the three numbers x,y,z, not " + point.dimension());
        }
    }

    static void direction(String option, Point direction) {
        inSpace(option, direction);
        if (Arrays.stream(direction.toArray()).allMatch(coordinate -> coordinate == 0)) {
            throw new InvalidInputException(option + ": the direction is zero, so it points nowhere");
        }
    }

    /** Of these options, each with whether it was given. */
    static void exactlyOne(String operation, List<Map.Entry<String, Boolean>> options) {
        List<String> all = options.stream().map(Map.Entry::getKey).toList();
        List<String> given = options.stream()
                .filter(Map.Entry::getValue)
                .map(Map.Entry::getKey)
                .toList();
        if (given.isEmpty()) {
            throw new InvalidInputException(operation + " needs one of "
                    + String.join(", ", all.subList(0, all.size() - 1)) + " and " + all.get(all.size() - 1));
        }
        if (given.size() > 1) {
            throw new InvalidInputException(String.join(" and ", given) + " cannot be given together; choose one");
        }
    }
}
