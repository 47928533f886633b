package org.fatarc.core.internal.join;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.fatarc.core.ArcCurve;
import org.fatarc.core.FatPoint;
import org.fatarc.core.Job;
import org.fatarc.core.internal.numeric.Grace;
import org.fatarc.core.internal.numeric.Vectors;
import org.fatarc.core.internal.trace.Findings;
import org.fatarc.core.internal.trace.Leftovers;
import org.fatarc.core.internal.trace.Precision;
import org.fatarc.core.internal.trace.Segment;
import org.jspecify.annotations.Nullable;

/** The joined curves of one equation, to be cut at given points of the frame. Their arcs then end exactly there. */
public final class Network {
    /** A stretch between two stops, a loop, or a stretch with a loose end, which is null. */
    public static final class Piece {
        public final double @Nullable [] start;
        public final double @Nullable [] end;
        public final boolean isLoop;
        private final Path path;

        private Piece(Path path, double @Nullable [] start, double @Nullable [] end, boolean isLoop) {
            this.path = path;
            this.start = start;
            this.end = end;
            this.isLoop = isLoop;
        }

        /** Segments that run end to end, between two points of the frame near their ends. */
        public static Piece between(List<Segment> segments, double[] start, double[] end) {
            return new Piece(new Path(segments, start.length), start, end, false);
        }

        public List<Segment> segments() {
            return path.segments();
        }

        /** The segment at a share of the way, from there on. */
        public Segment from(double share) {
            double position = share * path.length();
            int index = path.segmentAt(position);
            Segment whole = path.segments().get(index);
            return new Segment(whole.step(), path.t(index, position), whole.to(), whole.slack());
        }

        public double[] box() {
            return path.box();
        }

        /** Its arcs, or null if some stretch gets none and is added to the leftovers. */
        public @Nullable ArcCurve fitted(Precision precision, Grace grace, Leftovers leftovers) {
            Strand strand = new Strand(path, false, isLoop);
            strand.moveEnd(0, start);
            strand.moveEnd(1, end);
            CurveBuilder builder = new CurveBuilder(
                    new Chain(List.of(new Chain.Leg(strand, 0, 0, 0)), isLoop), precision, grace, false);
            leftovers.addAll(builder.leftovers);
            return builder.leftovers.clusters().isEmpty() ? builder.curves.get(0) : null;
        }
    }

    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    private record Cut(double position, double @Nullable [] stop) {}

    /** The points of contact, in model space. */
    public final List<FatPoint> points;

    public final Leftovers leftovers;
    private final List<Path> paths = new ArrayList<>();
    private final List<Boolean> closed = new ArrayList<>();

    public Network(Findings findings, Precision precision, Job job) {
        Joiner joiner = new Joiner(findings, precision, new Grace(job), 1);
        points = joiner.points;
        leftovers = joiner.leftovers;
        for (Chain chain : joiner.chains) {
            paths.add(chain.runs().stream().map(Run::path).reduce(Path::then).orElseThrow());
            closed.add(chain.closed());
        }
    }

    /** A stop takes the ends within reach of it. If there are none, it cuts the nearest curve within reach. */
    public List<Piece> cutAt(List<double[]> stops, double reach) {
        List<List<Cut>> cuts = new ArrayList<>();
        List<double[]> inner = new ArrayList<>(stops);
        for (int i = 0; i < paths.size(); i++) {
            cuts.add(new ArrayList<>());
            for (int side = 0; side < 2 && !closed.get(i); side++) {
                double[] stop = nearest(stops, paths.get(i).end(side), reach);
                cuts.get(i).add(new Cut(side * paths.get(i).length(), stop));
                inner.remove(stop);
            }
        }
        for (double[] stop : inner) {
            int best = -1;
            double least = reach;
            for (int i = 0; i < paths.size(); i++) {
                double distance = paths.get(i).distanceTo(stop);
                best = distance <= least ? i : best;
                least = Math.min(least, distance);
            }
            if (best >= 0) {
                cuts.get(best).add(new Cut(paths.get(best).nearest(stop), stop));
            }
        }
        List<Piece> pieces = new ArrayList<>();
        for (int i = 0; i < paths.size(); i++) {
            divide(paths.get(i), closed.get(i), cuts.get(i), pieces);
        }
        return pieces;
    }

    private static double @Nullable [] nearest(List<double[]> stops, double[] point, double reach) {
        return stops.stream()
                .filter(stop -> Vectors.distance(stop, point) <= reach)
                .min(Comparator.comparingDouble(stop -> Vectors.distance(stop, point)))
                .orElse(null);
    }

    private static void divide(Path path, boolean closed, List<Cut> cuts, List<Piece> pieces) {
        cuts.sort(Comparator.comparingDouble(Cut::position));
        for (int i = 1; i < cuts.size(); i++) {
            Cut from = cuts.get(i - 1);
            Cut to = cuts.get(i);
            pieces.add(new Piece(path.part(from.position, to.position), from.stop, to.stop, false));
        }
        if (closed && cuts.isEmpty()) {
            pieces.add(new Piece(path, null, null, true));
        } else if (closed) {
            Cut last = cuts.get(cuts.size() - 1);
            Cut first = cuts.get(0);
            Path round = path.part(last.position, path.length()).then(path.part(0, first.position));
            pieces.add(new Piece(round, last.stop, first.stop, false));
        }
    }
}
