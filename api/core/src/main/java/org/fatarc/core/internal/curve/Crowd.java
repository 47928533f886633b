package org.fatarc.core.internal.curve;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.fatarc.core.internal.mesh.BoxTree;
import org.fatarc.core.internal.numeric.Boxes;
import org.fatarc.core.internal.patch.Span;

/** All the spans of one input, until a part of the curve is so short that few of them are near. For one thread. */
final class Crowd implements Obstacle {
    private static final int FEW = 16;
    private static final int MOST_CACHED = 1 << 8;

    private final List<? extends Span> spans;
    private final BoxTree tree;
    private final Isolator isolator;
    private final Map<Integer, Obstacle> cache = new HashMap<>();

    Crowd(List<? extends Span> spans, BoxTree tree, Isolator isolator) {
        this.spans = spans;
        this.tree = tree;
        this.isolator = isolator;
    }

    static BoxTree treeOver(List<? extends Span> spans) {
        double[] boxes = new double[6 * spans.size()];
        for (int i = 0; i < spans.size(); i++) {
            System.arraycopy(spans.get(i).hull(), 0, boxes, 6 * i, 6);
        }
        return new BoxTree(boxes);
    }

    /** The numbers of the spans near a box, up to a count. */
    List<Integer> near(double[] box, int most) {
        double[] grown = new double[6];
        Arrays.setAll(grown, i -> box[i] + (i % 2 == 0 ? -2 : 2) * isolator.reach);
        List<Integer> found = new ArrayList<>();
        tree.search((boxes, at) -> found.size() < most && BoxTree.meet(grown, 0, boxes, at), found::add);
        return found;
    }

    @Override
    public boolean misses(Part part, double margin) {
        return false;
    }

    @Override
    public boolean refine(Part part, Consumer<Obstacle> smaller) {
        List<Integer> found = near(part.box, FEW);
        if (found.size() == FEW) {
            double size = Math.max(
                    isolator.reach, Boxes.diagonal(spans.get(found.get(0)).hull()));
            if (part.size > size / 4) {
                return false;
            }
            found = near(part.box, Integer.MAX_VALUE);
        }
        if (cache.size() > MOST_CACHED) {
            cache.clear();
        }
        for (int number : found) {
            smaller.accept(cache.computeIfAbsent(number, key -> PatchObstacle.of(spans.get(key), key, isolator)));
        }
        return true;
    }

    @Override
    public Optional<List<Event>> crossings(Part part) {
        return Optional.empty();
    }

    @Override
    public Gap gap(Part part) {
        return Gap.UNKNOWN;
    }
}
