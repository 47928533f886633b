package org.fatarc.core.internal.trace;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Supplier;
import org.fatarc.core.Box;
import org.fatarc.core.Face;
import org.fatarc.core.InvalidInputException;
import org.fatarc.core.Job;
import org.fatarc.core.Shape;
import org.fatarc.core.internal.numeric.Frame;

/**
 * How a job's tolerance is shared out. All lengths but {@link #modelTolerance} are in frame units. Apart from the
 * tolerance and the contact distance they steer the work; no proof rests on their values.
 */
public final class Precision {
    public final Frame frame;
    public final double modelTolerance;
    public final double tolerance;
    public final double contact;

    /** The bound that a step aims for. The rest of the tolerance is left for the arcs. */
    final double stepTarget;

    /** The bound that a step may reach where rounding prevents better. */
    final double stepLimit;

    /** A cell this small is not split again. */
    public final double speck;

    /** An undecided cluster up to this size may be a pole; anything larger is a contact. */
    public final double pole;

    /** Ends of edges this close are one node. */
    public final double snap;

    /** The hull holds the whole model. Its tight box is asked for only if the job names no tolerance. */
    public Precision(Box hull, Supplier<Box> tightBox, Job job) {
        this(
                new Frame(hull),
                finest -> job.tolerance()
                        .orElseGet(() -> Math.max(1e-6 * tightBox.get().diagonal(), finest)),
                job.contact());
    }

    private Precision(Frame frame, DoubleUnaryOperator toleranceAbove, OptionalDouble touching) {
        this.frame = frame;
        double finest = Math.max(0x1p-40, 1024 * frame.rounding()) / frame.scale();
        modelTolerance = toleranceAbove.applyAsDouble(finest);
        if (modelTolerance < finest) {
            throw new InvalidInputException("the tolerance " + modelTolerance
                    + " is finer than double precision can prove for this model; the finest is " + roundUp(finest));
        }
        if (touching.orElse(0) > modelTolerance) {
            throw new InvalidInputException(
                    "the contact distance " + touching.orElse(0) + " exceeds the tolerance " + modelTolerance);
        }
        tolerance = Math.min(1, modelTolerance * frame.scale());
        double rounding = 1e-12 * frame.largestCoordinate() / frame.scale();
        contact = Math.min(tolerance, touching.orElse(rounding) * frame.scale());
        stepTarget = Math.min(tolerance / 8, 1e-4);
        stepLimit = tolerance / 2;
        speck = Math.min(tolerance / 64, 0x1p-24);
        pole = Math.min(tolerance / 4, Math.max(16 * speck, 0x1p-28));
        double noise = Math.max(Math.max(0x1p-34, 4 * contact), 128 * frame.rounding());
        snap = Math.max(speck, Math.min(tolerance / 8, noise));
    }

    private Precision(Precision other, double contact, double snap, double stepTarget) {
        this(other, other.modelTolerance, contact, snap, stepTarget);
    }

    private Precision(Precision other, double modelTolerance, double contact, double snap, double stepTarget) {
        frame = other.frame;
        this.modelTolerance = modelTolerance;
        tolerance = Math.min(1, modelTolerance * frame.scale());
        this.contact = contact;
        this.stepTarget = stepTarget;
        stepLimit = other.stepLimit;
        speck = other.speck;
        pole = other.pole;
        this.snap = snap;
    }

    /** The same, for fitting steps that exist to another tolerance, in model units. */
    public Precision withTolerance(double other) {
        return new Precision(this, other, contact, snap, stepTarget);
    }

    /** For a share of the tolerance, or the finest that doubles allow. */
    public Precision finer(double share) {
        return new Precision(
                frame,
                finest -> Math.max(share * modelTolerance, finest),
                OptionalDouble.of(Math.min(share * modelTolerance, contact / frame.scale())));
    }

    /** The same, for edges whose ends are known to agree more closely. */
    public Precision withSnap(double distance) {
        return new Precision(this, contact, distance, stepTarget);
    }

    /** The same, with steps that aim for a share of their usual bound. */
    public Precision sharpened(double share) {
        return new Precision(this, contact, snap, share * stepTarget);
    }

    /**
     * The same, unless there are trimmed faces. Their accuracy is the default contact distance. Curves are cut at their
     * loops as closely as the steps allow, so those are finer, and ends are joined from further apart.
     */
    public Precision forFacesOf(List<? extends Shape> shapes, Job job) {
        double accuracy = -1;
        for (Shape shape : shapes) {
            accuracy = shape instanceof Face face ? Math.max(accuracy, face.accuracy()) : accuracy;
        }
        if (accuracy < 0) {
            return this;
        }
        double stated = job.contact().isPresent() ? 0 : Math.min(tolerance, accuracy * frame.scale());
        return new Precision(this, Math.max(contact, stated), tolerance / 16, stepTarget / 32);
    }

    private static double roundUp(double value) {
        return new BigDecimal(value).round(new MathContext(2, RoundingMode.UP)).doubleValue();
    }
}
