package org.fatarc.core.internal.cells;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.fatarc.core.internal.algebra.ExactForm;
import org.fatarc.core.internal.algebra.Taylor;
import org.fatarc.core.internal.numeric.Boxes;

/** A cell of the frame, with its equations. Proofs are made on its surround, a slightly larger cube. For one thread. */
final class Cube {
    private static final double SURROUND = 1.125;

    final double[] centre;
    final double radius;
    private List<ExactForm> forms;

    Cube(List<ExactForm> forms, double[] centre, double radius) {
        this.forms = forms;
        this.centre = centre;
        this.radius = radius;
    }

    /** A cube about the origin that holds a box. Its radius has few bits, so that all its parts' centres are exact. */
    static Cube holding(List<ExactForm> forms, double[] box) {
        double reach = Math.max(0x1p-20, Arrays.stream(box).map(Math::abs).max().orElseThrow());
        double grain = Math.scalb(1.0, Math.getExponent(reach) - 5);
        return new Cube(forms, new double[box.length / 2], Math.ceil(reach / grain) * grain);
    }

    /** Another cube, in or near this one. */
    Cube near(double[] otherCentre, double otherRadius) {
        return new Cube(forms, otherCentre, otherRadius);
    }

    /** The surround's radius. */
    double scale() {
        return SURROUND * radius;
    }

    double[] box() {
        return Boxes.around(centre, radius);
    }

    /** The equations on the cube of some radius about the centre. */
    List<Taylor> equations(double reach) {
        double[] radii = new double[centre.length];
        Arrays.fill(radii, reach);
        List<Taylor> equations = new ArrayList<>(forms.size());
        for (int i = 0; i < forms.size(); i++) {
            Taylor quick = forms.get(i).quicklyOn(centre, radii);
            if (quick == null) {
                forms = new ArrayList<>(forms);
                forms.set(i, forms.get(i).anchoredAt(centre, radii));
                quick = forms.get(i).on(centre, radii);
            }
            equations.add(quick);
        }
        return equations;
    }
}
