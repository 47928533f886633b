package org.fatarc.core.internal.solve;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Consumer;
import org.fatarc.core.internal.algebra.ExactForm;
import org.fatarc.core.internal.algebra.Taylor;
import org.fatarc.core.internal.numeric.Boxes;
import org.fatarc.core.internal.numeric.Rounding;

/**
 * An exact system in coordinates t, where the user's are origin + unit t. Zooming in on a box that doubles cannot divide
 * gives them their 53 bits anew.
 */
final class Chart {
    private final List<ExactForm> forms;
    private final List<BigDecimal> origin;
    private final List<BigDecimal> unit;

    Chart(List<ExactForm> forms) {
        this(
                forms,
                Collections.nCopies(forms.size(), BigDecimal.ZERO),
                Collections.nCopies(forms.size(), BigDecimal.ONE));
    }

    private Chart(List<ExactForm> forms, List<BigDecimal> origin, List<BigDecimal> unit) {
        this.forms = forms;
        this.origin = origin;
        this.unit = unit;
    }

    /** A box in a chart's coordinates. */
    static final class Place {
        final Chart chart;
        final double[] box;

        Place(Chart chart, double[] box) {
            this.chart = chart;
            this.box = box;
        }

        /** One number of the box, exactly, in the user's coordinates. */
        BigDecimal end(int index) {
            return chart.unit
                    .get(index / 2)
                    .multiply(new BigDecimal(box[index]))
                    .add(chart.origin.get(index / 2));
        }

        boolean holds(Place inner) {
            for (int i = 0; i < box.length; i += 2) {
                if (inner.end(i).compareTo(end(i)) < 0 || inner.end(i + 1).compareTo(end(i + 1)) > 0) {
                    return false;
                }
            }
            return true;
        }

        /** The same box, but for rounding outwards, in a chart where it is about the size of the cube. */
        Place zoomed() {
            List<BigDecimal> centre = new ArrayList<>();
            List<BigDecimal> step = new ArrayList<>();
            List<BigDecimal> origin = new ArrayList<>();
            List<BigDecimal> unit = new ArrayList<>();
            double[] zoomed = new double[box.length];
            for (int axis = 0; axis < box.length / 2; axis++) {
                double scale = Rounding.unitScale(Math.max(Boxes.width(box, axis), 0x1p-900));
                // An origin on the new unit's grid keeps the exact coefficients short.
                double middle = Math.rint(Boxes.middle(box, axis) * scale) / scale;
                zoomed[2 * axis] = Math.nextDown((box[2 * axis] - middle) * scale);
                zoomed[2 * axis + 1] = Math.nextUp((box[2 * axis + 1] - middle) * scale);
                centre.add(new BigDecimal(middle));
                step.add(new BigDecimal(1 / scale));
                origin.add(chart.unit.get(axis).multiply(centre.get(axis)).add(chart.origin.get(axis)));
                unit.add(chart.unit.get(axis).multiply(step.get(axis)));
            }
            // Equations that touch here agree to more digits than doubles have, so they are subtracted exactly.
            List<ExactForm> forms = ExactForm.triangular(
                    chart.forms.stream().map(form -> form.mapped(centre, step)).toList());
            return new Place(new Chart(forms, origin, unit), zoomed);
        }

        Problem problem(double tolerance, Consumer<double[]> listener) {
            return new Problem(chart.forms.stream().map(Chart::expandable).toList(), box, tolerance, true, listener);
        }

        /** The problem for a closer look, which has no tolerance of its own and shows no cells. */
        Problem problem() {
            return problem(1, cell -> {});
        }
    }

    private static Expandable expandable(ExactForm form) {
        if (!form.isZero()) {
            return form::on;
        }
        Taylor unknown =
                new Taylor(form.monomials(), new double[form.monomials().size()], 1);
        return (centre, radii) -> unknown;
    }
}
