package org.fatarc.core.internal.self;

import static org.fatarc.core.internal.numeric.Rounding.UP;

import java.util.Arrays;
import org.fatarc.core.internal.numeric.Boxes;
import org.fatarc.core.internal.numeric.Minors;
import org.fatarc.core.internal.numeric.Vectors;
import org.fatarc.core.internal.trace.Cell;
import org.fatarc.core.internal.trace.Majorant;

/** A dyadic box of a {@link DividedSystem}'s unknowns. */
final class DividedCell implements Cell {
    private final DividedSystem system;
    private final double[] domain;
    private final double[] box;
    private final PowerForm[] equations;
    private final Majorant[] unwidened = new Majorant[3];

    /** The box holds the whole zone. */
    DividedCell(DividedSystem system, double[] domain, double[] box) {
        this.system = system;
        this.domain = domain;
        this.box = box;
        PowerForm[] local = new PowerForm[3];
        Arrays.setAll(local, i -> system.equation(i).about(Boxes.centre(domain)));
        equations = DividedSystem.recombined(local, new double[4]);
        Arrays.setAll(unwidened, i -> majorant(equations[i], new double[4]));
    }

    @Override
    public double[] domain() {
        return domain;
    }

    @Override
    public double[] box() {
        return box;
    }

    @Override
    public double size() {
        return Boxes.diagonal(box) * Boxes.width(domain, 0);
    }

    private Majorant majorant(PowerForm equation, double[] beyond) {
        double[] reach = new double[4];
        Arrays.setAll(reach, j -> Boxes.width(domain, j) * (0.5 + beyond[j]) * UP);
        Majorant majorant = new Majorant(4);
        equation.addTo(majorant, reach);
        return majorant;
    }

    /** The two sheets come arbitrarily close at the pinch point, so no distance between them is asked for. */
    @Override
    public boolean isEmpty(double distance) {
        for (int i = 0; i < 3; i++) {
            if (2 * Math.abs(equations[i].constantTerm()) > unwidened[i].value * UP) {
                return true;
            }
        }
        return false;
    }

    @Override
    public boolean isFlush(double distance) {
        return false;
    }

    /** A minor differs from the central one by no more than the permanent of the entries' sizes grows. */
    @Override
    public void tangentSigns(double[] beyond, int[] signs) {
        double[] central = new double[12];
        double[] largest = new double[12];
        for (int i = 0; i < 3; i++) {
            Majorant majorant = Vectors.length(beyond) == 0 ? unwidened[i] : majorant(equations[i], beyond);
            for (int j = 0; j < 4; j++) {
                central[3 * j + i] = equations[i].linearTerm(j);
                largest[3 * j + i] = majorant.slope[j];
            }
        }
        double[] minors = new double[4];
        Minors.of(central, 4, minors);
        for (int j = 0; j < 4; j++) {
            double doubt = permanent(largest, j) * UP - permanent(central, j);
            signs[j] = Math.abs(minors[j]) > doubt ? (minors[j] > 0 ? 1 : -1) : 0;
        }
    }

    private static double permanent(double[] matrix, int without) {
        int a = 3 * ((without + 1) % 4);
        int b = 3 * ((without + 2) % 4);
        int c = 3 * ((without + 3) % 4);
        double sum = 0;
        for (int i = 0; i < 3; i++) {
            for (int turn = 1; turn <= 2; turn++) {
                sum += Math.abs(matrix[a + i] * matrix[b + (i + turn) % 3] * matrix[c + (i + 2 * turn) % 3]);
            }
        }
        return sum;
    }

    @Override
    public Cell half(int which) {
        int widest = 0;
        for (int j = 1; j < 4; j++) {
            widest = Boxes.width(domain, j) > Boxes.width(domain, widest) ? j : widest;
        }
        double[] half = domain.clone();
        half[2 * widest + 1 - which] = Boxes.middle(domain, widest);
        return new DividedCell(system, half, box);
    }
}
