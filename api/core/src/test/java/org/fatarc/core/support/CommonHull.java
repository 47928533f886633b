package org.fatarc.core.support;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/**
 * What two triangles with small integer corners have in common, by linear programming: weights that add up to 1 on each
 * must give the same point, and the answer is the hull of the basic solutions with no negative weight. All of them are
 * tried, in exact integers. No position of the triangles is a special case.
 */
final class CommonHull {
    private CommonHull() {}

    /** Each coordinate is one correctly rounded quotient, so equal points are equal here. */
    static List<Vec> of(List<Vec> a, List<Vec> b) {
        Set<Vec> points = new LinkedHashSet<>();
        for (int basis = 0; basis < 63; basis++) {
            if (basis % 8 != 0 && basis / 8 != 0) {
                addSolution(a, b, basis, points);
            }
        }
        return List.copyOf(points);
    }

    private static void addSolution(List<Vec> a, List<Vec> b, int basis, Set<Vec> points) {
        List<long[]> columns = new ArrayList<>();
        for (int i = 0; i < 6; i++) {
            if ((basis >> i & 1) != 0) {
                Vec v = i < 3 ? a.get(i) : b.get(i - 3).times(-1);
                columns.add(new long[] {(long) v.x(), (long) v.y(), (long) v.z(), i < 3 ? 1 : 0, i < 3 ? 0 : 1});
            }
        }
        int unknowns = columns.size();
        columns.add(new long[] {0, 0, 0, 1, 1});
        long[][] rows = new long[5][unknowns + 1];
        for (int row = 0; row < 5; row++) {
            for (int column = 0; column <= unknowns; column++) {
                rows[row][column] = columns.get(column)[row];
            }
        }
        long divisor = eliminate(rows, unknowns);
        long[] sum = new long[3];
        for (int row = 0; row < 5; row++) {
            long weight = rows[row][unknowns];
            if (divisor == 0 || (row < unknowns ? weight * divisor < 0 : weight != 0)) {
                return;
            }
            for (int axis = 0; axis < 3 && row < unknowns; axis++) {
                sum[axis] += weight * columns.get(row)[axis] * columns.get(row)[3];
            }
        }
        double over = (double) divisor;
        points.add(new Vec(sum[0] / over + 0.0, sum[1] / over + 0.0, sum[2] / over + 0.0));
    }

    /** Gauss-Jordan without fractions. Returns the common diagonal entry, or 0 if the columns are dependent. */
    private static long eliminate(long[][] rows, int unknowns) {
        long previous = 1;
        for (int k = 0; k < unknowns; k++) {
            int found = k;
            while (found < 5 && rows[found][k] == 0) {
                found++;
            }
            if (found == 5) {
                return 0;
            }
            long[] pivot = rows[found];
            rows[found] = rows[k];
            rows[k] = pivot;
            for (int row = 0; row < 5; row++) {
                long factor = rows[row][k];
                for (int column = 0; column <= unknowns && row != k; column++) {
                    rows[row][column] = (rows[row][column] * pivot[k] - factor * pivot[column]) / previous;
                }
            }
            previous = pivot[k];
        }
        return previous;
    }
}
