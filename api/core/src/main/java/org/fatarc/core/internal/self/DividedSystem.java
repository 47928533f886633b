package org.fatarc.core.internal.self;

import java.util.Arrays;
import java.util.List;
import org.fatarc.core.internal.numeric.Rounding;
import org.fatarc.core.internal.numeric.Vectors;
import org.fatarc.core.internal.patch.Net;
import org.fatarc.core.internal.trace.CurveSystem;
import org.fatarc.core.internal.trace.Envelope;
import org.fatarc.core.internal.trace.Majorant;
import org.fatarc.core.internal.trace.Placement;

/**
 * P(q) w(p) - P(p) w(q) = 0 on a {@link Zone}, divided by the separation of p and q. The trivial solution is gone, and
 * the double curve is regular right up to its pinch point. The image is the point at p.
 */
final class DividedSystem implements CurveSystem {
    /** Larger tables of coefficients would take too long. */
    private static final int MOST_TERMS = 1 << 14;

    private final PowerForm[] equations;
    private final PowerForm[] patch = new PowerForm[4];
    private final PowerForm[] localEquations = new PowerForm[3];
    private final PowerForm[] localPatch = new PowerForm[4];
    private final List<Placement> placements;
    private final Envelope envelope = new Envelope(4, new Majorant(2), new Majorant(2));
    private final double[] origin = new double[3];
    private final double[] image = new double[4];

    DividedSystem(Tile tile, Zone zone) {
        int[] degrees = degrees(tile.net, zone.axis);
        PowerForm[] far = new PowerForm[4];
        for (int i = 0; i < 4; i++) {
            patch[i] = coordinate(tile.net, i, degrees, zone, 0);
            far[i] = coordinate(tile.net, i, degrees, zone, 1);
        }
        PowerForm[] divided = new PowerForm[3];
        Arrays.setAll(
                divided,
                i -> far[i].times(patch[3]).plus(-1, far[3].times(patch[i])).over(Zone.SEPARATION));
        equations = recombined(divided, new double[] {0.5, 0.5, 0, 0.5});
        placements = List.of(
                tile.place.through((unknowns, axis) -> zone.share(unknowns, 0, axis)),
                tile.place.through((unknowns, axis) -> zone.share(unknowns, 1, axis)));
        expandAt(new double[4]);
    }

    static boolean isAffordable(Net net, int axis) {
        return Arrays.stream(degrees(net, axis)).reduce(1, (terms, degree) -> terms * (degree + 1)) <= MOST_TERMS;
    }

    private static int[] degrees(Net net, int axis) {
        int factors = net.isRational() ? 2 : 1;
        int along = net.degree(axis);
        int across = net.degree(1 - axis);
        return new int[] {factors * along, factors * across, along + across, across};
    }

    /** One of wx, wy, wz and w at p or q. */
    private static PowerForm coordinate(Net net, int which, int[] degrees, Zone zone, int sheet) {
        if (which == 3 && !net.isRational()) {
            return PowerForm.constant(degrees, 1, 0);
        }
        double[] coefficients = net.coefficients();
        PowerForm[] rows = new PowerForm[net.degree(1) + 1];
        for (int j = 0; j < rows.length; j++) {
            PowerForm[] row = new PowerForm[net.degree(0) + 1];
            int first = 4 * j * row.length + which;
            Arrays.setAll(row, i -> PowerForm.constant(degrees, coefficients[first + 4 * i], net.error()));
            rows[j] = deCasteljau(row, zone.share(degrees, sheet, 0));
        }
        return deCasteljau(rows, zone.share(degrees, sheet, 1));
    }

    private static PowerForm deCasteljau(PowerForm[] points, PowerForm share) {
        PowerForm rest = share.rest();
        for (int last = points.length - 1; last > 0; last--) {
            for (int i = 0; i < last; i++) {
                points[i] = points[i].times(rest).plus(1, points[i + 1].times(share));
            }
        }
        return points[0];
    }

    /**
     * The same solutions and the same signs of minors, with each equation speaking mainly of one unknown near a point.
     * Its range can then show a cell empty.
     */
    static PowerForm[] recombined(PowerForm[] equations, double[] at) {
        int[] solvedFor = {0, 1, Zone.SLOPE};
        double[][] columns = new double[3][3];
        for (int i = 0; i < 3; i++) {
            double[] jet = equations[i].jet(at);
            for (int j = 0; j < 3; j++) {
                columns[j][i] = jet[1 + solvedFor[j]];
            }
        }
        double[][] rows = new double[3][];
        Arrays.setAll(rows, j -> Vectors.cross(columns[(j + 1) % 3], columns[(j + 2) % 3]));
        for (double[] row : rows) {
            Vectors.normalise(row, 0);
        }
        if (!(Vectors.dot(rows[0], Vectors.cross(rows[1], rows[2])) > 0x1p-40)) {
            return equations;
        }
        PowerForm[] combined = new PowerForm[3];
        for (int j = 0; j < 3; j++) {
            double pivot = Math.max(0x1p-60, Math.abs(Vectors.dot(rows[j], columns[j])));
            double[] row = Vectors.times(Rounding.unitScale(pivot), rows[j]);
            combined[j] = equations[0].times(row[0]).plus(row[1], equations[1]).plus(row[2], equations[2]);
        }
        return combined;
    }

    PowerForm equation(int index) {
        return equations[index];
    }

    @Override
    public int unknowns() {
        return 4;
    }

    @Override
    public int dimension() {
        return 3;
    }

    @Override
    public int degree() {
        return equations[0].degree();
    }

    @Override
    public List<Placement> placements() {
        return placements;
    }

    @Override
    public void expandAt(double[] centre) {
        Arrays.setAll(localEquations, i -> equations[i].about(centre));
        Arrays.setAll(localPatch, i -> patch[i].about(centre));
        for (int i = 0; i < 3; i++) {
            origin[i] = Math.max(-1, Math.min(1, localPatch[i].constantTerm() / localPatch[3].constantTerm()));
            localPatch[i] = localPatch[i].plus(-origin[i], localPatch[3]);
        }
    }

    @Override
    public double[] origin() {
        return origin;
    }

    /** The image stands still at the pinch point, so only the unknowns themselves can measure progress. */
    @Override
    public double pace(int unknown) {
        return 1;
    }

    @Override
    public void locate(double[] at) {
        Arrays.setAll(image, i -> localPatch[i].jet(at)[0]);
    }

    @Override
    public double[] image() {
        return image;
    }

    @Override
    public void evaluate(double[] at, double[] values, double[] jacobian) {
        for (int i = 0; i < 3; i++) {
            double[] jet = localEquations[i].jet(at);
            values[i] = jet[0];
            for (int j = 0; j < 4; j++) {
                jacobian[3 * j + i] = jet[1 + j];
            }
        }
    }

    @Override
    public void sample(double[] at, double[] values, double[] jacobian) {
        evaluate(at, values, jacobian);
        locate(at);
    }

    @Override
    public Envelope majorise(double[] reach) {
        Majorant point = envelope.point;
        Majorant weight = envelope.weight;
        envelope.equations.setConstant(0);
        point.setConstant(0);
        weight.setConstant(0);
        for (int i = 0; i < 3; i++) {
            localEquations[i].addTo(envelope.equations, reach);
            localPatch[i].addTo(point, reach);
        }
        localPatch[3].addTo(weight, reach);
        double least = 2 * localPatch[3].constantTerm() - weight.value * Rounding.UP;
        envelope.leastWeight = least;
        for (int j = 0; j < 2; j++) {
            envelope.speed[j] = (point.slope[j] + point.value * weight.slope[j] / least) / least;
        }
        // These two do not move the image: their speeds only weigh them against the others.
        Arrays.fill(envelope.speed, 2, 4, envelope.speed[0] + envelope.speed[1]);
        return envelope;
    }
}
