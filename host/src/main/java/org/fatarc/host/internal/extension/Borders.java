package org.fatarc.host.internal.extension;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.fatarc.core.ArcCurve;
import org.fatarc.core.FatArc;

/** Finds a result's curves again in the outlines of its regions. */
public final class Borders {
    /** The curve of a run that lies on none, as along the box. */
    public static final int NONE = -1;

    /** Arcs of an outline that are those of a curve from one joint to another; backwards, if the second is the lower. */
    public record Run(int curve, int from, int to, List<FatArc> arcs) {}

    private record Step(int curve, int from, int to) {}

    private final Map<FatArc, Step> steps = new HashMap<>();

    public Borders(List<ArcCurve> curves) {
        for (int curve = 0; curve < curves.size(); curve++) {
            List<FatArc> arcs = curves.get(curve).arcs();
            for (int arc = 0; arc < arcs.size(); arc++) {
                steps.put(arcs.get(arc), new Step(curve, arc, arc + 1));
                steps.put(arcs.get(arc).reversed(), new Step(curve, arc + 1, arc));
            }
        }
    }

    /** An arc has two sides, so it is found only once in each direction. */
    public List<Run> take(ArcCurve outline) {
        List<Run> runs = new ArrayList<>();
        List<FatArc> arcs = outline.arcs();
        Step run = new Step(NONE, 0, 0);
        int start = 0;
        for (int i = 0; i < arcs.size(); i++) {
            Step step = Objects.requireNonNullElse(steps.remove(arcs.get(i)), new Step(NONE, 0, 0));
            if (i > 0
                    && step.curve == run.curve
                    && step.from == run.to
                    && (step.to > step.from) == (run.to > run.from)) {
                run = new Step(run.curve, run.from, step.to);
                runs.remove(runs.size() - 1);
            } else {
                run = step;
                start = i;
            }
            runs.add(new Run(run.curve, run.from, run.to, arcs.subList(start, i + 1)));
        }
        return runs;
    }

    /** The arcs of a curve from one joint to another. */
    public static List<FatArc> between(List<FatArc> arcs, int from, int to) {
        return from <= to
                ? arcs.subList(from, to)
                : IntStream.range(0, from - to)
                        .mapToObj(i -> arcs.get(from - 1 - i).reversed())
                        .toList();
    }
}
