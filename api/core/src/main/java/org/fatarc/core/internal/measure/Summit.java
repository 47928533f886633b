package org.fatarc.core.internal.measure;

import java.util.Objects;
import java.util.Optional;
import org.fatarc.core.Job;
import org.fatarc.core.Unresolved.Reason;
import org.fatarc.core.internal.numeric.Subdivision;
import org.fatarc.core.internal.patch.Net;
import org.fatarc.core.internal.patch.Patch;
import org.fatarc.core.internal.patch.Span;
import org.fatarc.core.internal.trace.Placement;
import org.fatarc.core.internal.trim.Trim;

/**
 * Looks in one span of a face for points higher than its loops, by branch and bound. Where the height only rises along
 * a parameter, such a point has a higher one on the cell's far edge, so the cell shrinks to that edge. This keeps the
 * search from following a loop beyond which the surface climbs on.
 */
final class Summit implements Subdivision.Search<Summit.Cell> {
    private static final int MAX_HALVINGS = 20_000;
    private static final double ROUNDING = 1e-13;

    private final int coordinate;
    private final int sign;
    private double best;
    private int halvings;

    private Summit(int side, double best) {
        coordinate = side / 2;
        sign = side % 2 == 0 ? -1 : 1;
        this.best = best;
    }

    /** Raises the greatest -x, x, -y, y, -z and z, which already cover the loops, to cover a span. */
    static void raise(double[] best, Span span, Job job) {
        Patch patch = null;
        for (int side = 0; side < 6; side++) {
            Summit summit = new Summit(side, best[side]);
            if (summit.sign * span.hull()[side] > best[side] + TightBox.SLACK) {
                patch = patch == null ? span.patch() : patch;
                Net net = patch.net();
                int[] window = {0, net.degree(0), 0, net.degree(1)};
                Subdivision.run(summit.new Cell(net, patch.placements().get(0), window, 0), summit, job);
                best[side] = summit.best;
            }
        }
    }

    @Override
    public boolean settle(Cell cell) {
        if (cell.extreme(1) <= best + TightBox.SLACK) {
            return true;
        }
        cell.shrink(0);
        cell.shrink(1);
        cell.shrink(0);
        double ceiling = cell.extreme(1);
        if (ceiling <= best + TightBox.SLACK) {
            return true;
        }
        Trim trim = Objects.requireNonNull(cell.place.trim());
        double[] box = cell.parameters();
        if (cell.isPinned(0) && cell.isPinned(1)) {
            best = trim.contains(box[0], box[2]) ? ceiling : best;
            return true;
        }
        if (trim.side(box) == Trim.Side.OUTSIDE) {
            return true;
        }
        for (int corner = 0; corner < 4; corner++) {
            double height = cell.height(cell.window[corner % 2], cell.window[2 + corner / 2]);
            if (height > best && trim.contains(box[corner % 2], box[2 + corner / 2])) {
                best = height;
            }
        }
        return ceiling <= best + TightBox.SLACK || cell.depth > 60;
    }

    @Override
    public Cell half(Cell cell, int which) {
        halvings += which;
        int axis = cell.splitAxis();
        return new Cell(
                cell.net.halves(axis)[which], cell.place.half(axis, which), cell.window.clone(), cell.depth + 1);
    }

    @Override
    public Optional<Reason> exhausted() {
        return halvings < MAX_HALVINGS ? Optional.empty() : Optional.of(Reason.LIMIT);
    }

    @Override
    public void abandon(Cell cell, Reason reason) {
        settle(cell);
    }

    /** A rectangle of a span, one of its edges, or a corner. */
    final class Cell {
        private final Net net;
        private final Placement place;
        private final double[] coefficients;
        private final int depth;

        /** The first and last control points that still count, along u and along v. */
        private final int[] window;

        private Cell(Net net, Placement place, int[] window, int depth) {
            this.net = net;
            this.place = place;
            this.window = window;
            this.depth = depth;
            coefficients = net.coefficients();
        }

        private boolean isPinned(int axis) {
            return window[2 * axis] == window[2 * axis + 1];
        }

        private int index(int i, int j) {
            return 4 * (j * (net.degree(0) + 1) + i);
        }

        private double height(int i, int j) {
            return sign * coefficients[index(i, j) + coordinate] / coefficients[index(i, j) + 3];
        }

        /** The highest (1) or lowest (-1) control point. */
        private double extreme(int way) {
            double most = Double.NEGATIVE_INFINITY;
            for (int j = window[2]; j <= window[3]; j++) {
                for (int i = window[0]; i <= window[1]; i++) {
                    most = Math.max(most, way * height(i, j));
                }
            }
            return way * most;
        }

        /** At height h, the slope has the sign of that of wz - h w, which is linear in h. */
        private void shrink(int axis) {
            double low = Math.max(best, extreme(-1));
            double high = extreme(1);
            boolean rises = true;
            boolean falls = true;
            for (int j = window[2]; j <= window[3] - axis; j++) {
                for (int i = window[0]; i <= window[1] - 1 + axis; i++) {
                    int here = index(i, j);
                    int next = index(i + 1 - axis, j + axis);
                    double step = sign * (coefficients[next + coordinate] - coefficients[here + coordinate]);
                    double weight = coefficients[next + 3] - coefficients[here + 3];
                    double noise = ROUNDING * coefficients[here + 3];
                    rises &= Math.min(step - low * weight, step - high * weight) >= -noise;
                    falls &= Math.max(step - low * weight, step - high * weight) <= noise;
                }
            }
            if (rises) {
                window[2 * axis] = window[2 * axis + 1];
            } else if (falls) {
                window[2 * axis + 1] = window[2 * axis];
            }
        }

        private double[] parameters() {
            double[] box = new double[4];
            for (int i = 0; i < 4; i++) {
                Placement.Range range = i < 2 ? place.u() : place.v();
                box[i] = window[i] == 0 ? range.start() : range.end();
            }
            return box;
        }

        /** Where the heights bulge, so that a level ridge along a parameter line is only cut across. */
        private int splitAxis() {
            if (isPinned(0) || isPinned(1)) {
                return isPinned(0) ? 1 : 0;
            }
            double[] bulge = new double[2];
            for (int j = 0; j <= window[3]; j++) {
                for (int i = 0; i <= window[1]; i++) {
                    bulge[0] = Math.max(bulge[0], height(i, j) - Math.max(height(0, j), height(window[1], j)));
                    bulge[1] = Math.max(bulge[1], height(i, j) - Math.max(height(i, 0), height(i, window[3])));
                }
            }
            boolean ridge = Math.min(bulge[0], bulge[1]) < ROUNDING && bulge[0] + bulge[1] > TightBox.SLACK / 4;
            return ridge && depth % 4 != 3 ? (bulge[0] > bulge[1] ? 0 : 1) : (depth + depth / 4) % 2;
        }
    }
}
