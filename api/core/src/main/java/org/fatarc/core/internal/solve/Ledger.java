package org.fatarc.core.internal.solve;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.fatarc.core.Box;
import org.fatarc.core.Point;
import org.fatarc.core.Unresolved;
import org.fatarc.core.Unresolved.Reason;
import org.fatarc.core.internal.numeric.Boxes;

/** What the search has found: each root once, and the boxes that it left. */
final class Ledger {
    /** A singular cluster larger than this share of the domain is taken for a curve or more. */
    private static final double LARGEST_POINT = 0x1p-10;

    /** The root in the enclosure is the only one in the region. */
    private static final class Certificate {
        final double[] enclosure;
        final double[] region;

        Certificate(double[] enclosure, double[] region) {
            this.enclosure = enclosure;
            this.region = region;
        }
    }

    private final Problem problem;
    private final List<Certificate> certificates = new ArrayList<>();
    private final List<double[]> singular = new ArrayList<>();
    private final List<Unresolved> abandoned = new ArrayList<>();

    Ledger(Problem problem) {
        this.problem = problem;
    }

    /** Whether a box can hold no root but a known one. */
    boolean covers(double[] box) {
        return certificates.stream().anyMatch(known -> holds(known.region, box));
    }

    /** Enters a region's only root, unless it is known. False if it can be neither matched nor told apart. */
    boolean addRoot(double[] enclosure, double[] region) {
        if (covers(enclosure) || certificates.stream().anyMatch(known -> holds(region, known.enclosure))) {
            return true;
        }
        boolean apart = certificates.stream().noneMatch(known -> Boxes.meet(known.enclosure, enclosure, 0));
        if (!apart || !holds(region, enclosure)) {
            return false;
        }
        certificates.add(new Certificate(enclosure, region));
        return true;
    }

    /** Enters a box that splitting would not decide, merged with those within its own width. */
    void addSingular(double[] box) {
        double[] merged = box.clone();
        double[] near = problem.grown(box, 1, 1);
        singular.removeIf(cluster -> {
            boolean meets = Boxes.meet(cluster, near, 0);
            if (meets) {
                Boxes.include(merged, cluster);
            }
            return meets;
        });
        singular.add(merged);
    }

    void abandon(double[] box, Reason reason) {
        abandoned.add(new Unresolved(toBox(box), reason));
    }

    Solution solution() {
        List<Solution.Root> roots = certificates.stream()
                .map(certificate -> certificate.enclosure)
                .filter(box -> Boxes.meet(box, problem.domain, 0))
                .sorted(Arrays::compare)
                .map(box -> new Solution.Root(toBox(box), !holds(problem.domain, box)))
                .toList();
        List<Unresolved> unresolved = new ArrayList<>(abandoned);
        for (double[] cluster : singular) {
            Reason reason = problem.size(cluster) > LARGEST_POINT ? Reason.NOT_ISOLATED : Reason.UNDECIDABLE;
            unresolved.add(new Unresolved(toBox(cluster), reason));
        }
        return new Solution(roots, List.copyOf(unresolved));
    }

    private boolean holds(double[] outer, double[] inner) {
        return IntStream.range(0, problem.n)
                .allMatch(axis -> outer[2 * axis] <= inner[2 * axis] && inner[2 * axis + 1] <= outer[2 * axis + 1]);
    }

    private Box toBox(double[] box) {
        return new Box(corner(box, 0), corner(box, 1));
    }

    private Point corner(double[] box, int side) {
        return Point.of(IntStream.range(0, problem.n)
                .mapToDouble(axis -> box[2 * axis + side])
                .toArray());
    }
}
