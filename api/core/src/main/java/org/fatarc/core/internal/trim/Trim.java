package org.fatarc.core.internal.trim;

import java.util.List;
import org.fatarc.core.Face;
import org.fatarc.core.NurbsCurve;
import org.jspecify.annotations.Nullable;

/** What the kernel knows of a face besides its surface. Its loops are prepared when first needed, for any thread. */
public final class Trim {
    /** Where a set of parameters is proven to lie. */
    public enum Side {
        INSIDE,
        OUTSIDE,
        /** Near a loop, so that nothing is proven. */
        BORDER
    }

    public final boolean reversed;
    public final int body;
    private final List<List<NurbsCurve>> curves;
    private volatile @Nullable Loops loops;

    public Trim(List<List<NurbsCurve>> curves, boolean reversed, int body) {
        this.curves = curves;
        this.reversed = reversed;
        this.body = body;
    }

    public static Trim of(Face face) {
        return new Trim(face.loops(), face.isReversed(), face.body());
    }

    Loops loops() {
        Loops known = loops;
        if (known == null) {
            known = new Loops(curves);
            loops = known;
        }
        return known;
    }

    /** Within rounding of a loop, either answer may come. */
    public boolean contains(double u, double v) {
        Loops charted = loops();
        return charted.contains(charted.place(0, u), charted.place(1, v));
    }

    /** For a box of the surface's own parameters. */
    public Side side(double[] box) {
        Loops charted = loops();
        double[] placed = new double[4];
        for (int i = 0; i < 4; i++) {
            double end = charted.place(i / 2, box[i]);
            placed[i] = i % 2 == 0 ? Math.nextDown(end) : Math.nextUp(end);
        }
        return charted.side(placed);
    }
}
