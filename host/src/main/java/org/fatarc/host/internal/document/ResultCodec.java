package org.fatarc.host.internal.document;

import java.util.List;
import java.util.function.Supplier;
import org.fatarc.core.ArcCurve;
import org.fatarc.core.Box;
import org.fatarc.core.FatArc;
import org.fatarc.core.FatPoint;
import org.fatarc.core.Footprint;
import org.fatarc.core.InvalidInputException;
import org.fatarc.core.Overlap;
import org.fatarc.core.Result;
import org.fatarc.core.Unresolved;

/** Results as binary data. */
final class ResultCodec {
    private ResultCodec() {}

    static void write(Result result, DataWriter data) {
        data.number(result.tolerance());
        data.list(result.curves(), curve -> {
            writeHead(curve, data);
            data.list(curve.arcs(), arc -> write(arc, data));
        });
        data.list(result.points(), point -> {
            data.name(point.kind());
            data.points(point.at());
            data.number(point.bound());
            if (point.kind() == FatPoint.Kind.ROOT) {
                data.integer(point.isCertified() ? 1 : 0);
                data.integer(point.multiplicity().orElse(0));
            }
        });
        data.list(result.overlaps(), overlap -> {
            data.number(overlap.area());
            data.points(overlap.box().min(), overlap.box().max());
        });
        data.list(result.unresolved(), unresolved -> {
            data.points(unresolved.box().min(), unresolved.box().max());
            data.name(unresolved.reason());
        });
    }

    /** All of a curve but its arcs. */
    static void writeHead(ArcCurve curve, DataWriter data) {
        data.name(curve.kind());
        data.numbers(curve.level().stream().toArray());
    }

    static void write(FatArc arc, DataWriter data) {
        data.points(arc.start(), arc.mid(), arc.end());
        data.number(arc.bound());
        data.list(arc.footprints(), footprint -> {
            data.integer(footprint.input());
            data.integer(footprint.object());
            data.points(footprint.start(), footprint.mid(), footprint.end());
        });
    }

    static Result read(DataReader data) {
        return Result.of(
                data.number(),
                data.list(() -> curve(data, () -> data.list(() -> arc(data)))),
                data.list(() -> point(data)),
                data.list(() -> Overlap.of(data.number(), box(data))),
                data.list(() -> Unresolved.of(box(data), data.name(Unresolved.Reason.class))));
    }

    private static FatPoint point(DataReader data) {
        FatPoint.Kind kind = data.name(FatPoint.Kind.class);
        if (kind != FatPoint.Kind.ROOT) {
            return FatPoint.of(kind, data.point(), data.number());
        }
        FatPoint root = FatPoint.root(data.point(), data.number(), data.integer() == 1);
        int multiplicity = data.integer();
        return multiplicity == 0 ? root : root.withMultiplicity(multiplicity);
    }

    static ArcCurve curve(DataReader data, Supplier<List<FatArc>> arcs) {
        ArcCurve.Kind kind = data.name(ArcCurve.Kind.class);
        double[] level = data.numbers();
        if (level.length > 1) {
            throw new InvalidInputException("a curve has more than one level");
        }
        ArcCurve curve = ArcCurve.of(kind, arcs.get());
        return level.length == 0 ? curve : curve.withLevel(level[0]);
    }

    static FatArc arc(DataReader data) {
        FatArc arc =
                FatArc.of(data.point(), data.point(), data.point(), data.number(), data.list(() -> footprint(data)));
        if (arc.start().dimension() != arc.mid().dimension()
                || arc.mid().dimension() != arc.end().dimension()) {
            throw new InvalidInputException("the points of an arc differ in dimension");
        }
        return arc;
    }

    private static Footprint footprint(DataReader data) {
        return Footprint.of(data.integer(), data.integer(), data.point(), data.point(), data.point());
    }

    private static Box box(DataReader data) {
        return new Box(data.point(), data.point());
    }
}
