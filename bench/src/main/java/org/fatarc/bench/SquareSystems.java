package org.fatarc.bench;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.fatarc.core.Polynomial;

/** Families of n polynomials in x0 to x(n - 1), from their formulas and from fixed seeds. */
final class SquareSystems {
    private SquareSystems() {}

    /** Multiplied out, so that PHCpack reads them too. */
    static Map<String, List<String>> byName() {
        Map<String, List<String>> systems = new LinkedHashMap<>();
        systems.put("two-lines", List.of("x0 + x1 - 1", "x0 - x1"));
        for (int degree : new int[] {2, 4, 8, 12}) {
            systems.put("dense-2-degree-" + degree, dense(2, degree));
        }
        for (int degree : new int[] {2, 3, 5}) {
            systems.put("dense-3-degree-" + degree, dense(3, degree));
        }
        systems.put("chebyshev-12", List.of(chebyshev("x0", 12) + " - x1", chebyshev("x1", 12) + " - x0"));
        systems.put("noon-3", noon(3));
        systems.put("noon-5", noon(5));
        for (int order : new int[] {2, 4, 6}) {
            systems.put("katsura-" + order, katsura(order));
        }
        systems.replaceAll((name, texts) ->
                texts.stream().map(text -> Polynomial.parse(text).toString()).toList());
        return systems;
    }

    private static List<String> dense(int n, int degree) {
        Random random = new Random(100L * n + degree);
        List<String> system = new ArrayList<>();
        for (int i = 0; i < n; i++) {
            system.add(dense(n, degree, random));
        }
        return system;
    }

    private static String dense(int variables, int degree, Random random) {
        if (variables == 0) {
            return "(" + random.nextInt(-99, 100) + ")";
        }
        List<String> terms = new ArrayList<>();
        for (int k = 0; k <= degree; k++) {
            terms.add("x" + (variables - 1) + "^" + k + "*" + dense(variables - 1, degree - k, random));
        }
        return "(" + String.join(" + ", terms) + ")";
    }

    private static Polynomial chebyshev(String variable, int degree) {
        Polynomial twice = Polynomial.parse("2*" + variable);
        Polynomial previous = Polynomial.parse("1");
        Polynomial current = Polynomial.variable(variable);
        for (int k = 1; k < degree; k++) {
            Polynomial next = twice.times(current).minus(previous);
            previous = current;
            current = next;
        }
        return current;
    }

    private static List<String> noon(int n) {
        List<String> system = new ArrayList<>();
        for (int i = 0; i < n; i++) {
            StringBuilder sum = new StringBuilder("-11");
            for (int j = 0; j < n; j++) {
                sum.append(j == i ? "" : " + 10*x" + j + "^2");
            }
            system.add("x" + i + "*(" + sum + ") + 10");
        }
        return system;
    }

    private static List<String> katsura(int order) {
        List<String> system = new ArrayList<>();
        for (int m = 0; m < order; m++) {
            StringBuilder sum = new StringBuilder("-x" + m);
            for (int k = m - order; k <= order; k++) {
                sum.append(" + x").append(Math.abs(k)).append("*x").append(Math.abs(m - k));
            }
            system.add(sum.toString());
        }
        StringBuilder total = new StringBuilder("-1");
        for (int k = -order; k <= order; k++) {
            total.append(" + x").append(Math.abs(k));
        }
        system.add(total.toString());
        return system;
    }
}
