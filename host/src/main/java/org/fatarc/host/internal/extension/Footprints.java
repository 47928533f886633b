package org.fatarc.host.internal.extension;

import java.util.List;
import org.fatarc.core.ArcCurve;
import org.fatarc.core.FatArc;
import org.fatarc.core.Footprint;
import org.fatarc.core.Result;

/** An operation may hand the kernel a shape of its own after the user's inputs. The user has no name for that one. */
final class Footprints {
    private Footprints() {}

    static Result onFirst(long inputs, Result result) {
        boolean beyond = result.curves().stream()
                .flatMap(curve -> curve.arcs().stream())
                .flatMap(arc -> arc.footprints().stream())
                .anyMatch(on -> on.input() >= inputs);
        return beyond
                ? result.withCurves(result.curves().stream()
                        .map(curve -> onFirst(inputs, curve))
                        .toList())
                : result;
    }

    private static ArcCurve onFirst(long inputs, ArcCurve curve) {
        ArcCurve kept = ArcCurve.of(
                curve.kind(),
                curve.arcs().stream().map(arc -> onFirst(inputs, arc)).toList());
        return curve.level().isPresent() ? kept.withLevel(curve.level().getAsDouble()) : kept;
    }

    private static FatArc onFirst(long inputs, FatArc arc) {
        List<Footprint> kept =
                arc.footprints().stream().filter(on -> on.input() < inputs).toList();
        return arc.isBridge() ? arc : FatArc.of(arc.start(), arc.mid(), arc.end(), arc.bound(), kept);
    }
}
