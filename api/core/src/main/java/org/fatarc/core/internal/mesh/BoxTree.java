package org.fatarc.core.internal.mesh;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntConsumer;
import org.fatarc.core.internal.numeric.Boxes;
import org.jspecify.annotations.Nullable;

/**
 * A hierarchy over numbered closed boxes, in the order of a Morton curve. Coordinates are only copied and compared, so
 * no pair of boxes that meet is missed.
 */
public final class BoxTree {
    private static final int LEAF_SIZE = 8;
    private static final int BITS_PER_AXIS = 10;

    /** A test on the box that starts at an index. If it holds for a box, it holds for every larger one. */
    public interface Test {
        boolean passes(double[] boxes, int at);
    }

    interface PairVisitor {
        void visit(int first, int second);
    }

    /** The boxes at a range of positions. It has both children or neither. */
    static final class Node {
        final double[] box = Boxes.empty(3);
        private final int from;
        private final int to;
        private @Nullable Node left;
        private @Nullable Node right;

        private Node(int from, int to) {
            this.from = from;
            this.to = to;
        }
    }

    final Node root;

    private final double[] boxes;

    /** For each position, a Morton code in the high half and the box's number in the low half. */
    private final long[] keys;

    /** Keeps the array, which has six numbers for each box as in {@link Boxes}. */
    public BoxTree(double[] boxes) {
        this.boxes = boxes;
        keys = new long[boxes.length / 6];
        Arrays.setAll(keys, number -> number);
        root = build(0, keys.length);
    }

    public void search(double[] box, IntConsumer found) {
        search((others, at) -> meet(box, 0, others, at), found);
    }

    public void search(Test test, IntConsumer found) {
        if (keys.length > 0) {
            search(root, test, found);
        }
    }

    private void search(Node node, Test test, IntConsumer found) {
        if (!test.passes(node.box, 0)) {
            return;
        }
        if (node.left != null && node.right != null) {
            search(node.left, test, found);
            search(node.right, test, found);
            return;
        }
        for (int i = node.from; i < node.to; i++) {
            if (test.passes(boxes, 6 * number(i))) {
                found.accept(number(i));
            }
        }
    }

    /** Subtrees of at most a given size that between them hold every box that can meet a given one. */
    List<Node> parts(int size, double[] within) {
        List<Node> parts = new ArrayList<>();
        addParts(root, size, within, parts);
        return parts;
    }

    private static void addParts(Node node, int size, double[] within, List<Node> parts) {
        if (!meet(node.box, 0, within, 0)) {
            return;
        }
        if (node.to - node.from > size && node.left != null && node.right != null) {
            addParts(node.left, size, within, parts);
            addParts(node.right, size, within, parts);
        } else {
            parts.add(node);
        }
    }

    /**
     * Visits each box of a subtree with each box of another tree that meets it. If that is this same tree, then over
     * all its subtrees each pair comes once, and no box comes with itself.
     */
    void pairs(Node part, BoxTree other, PairVisitor visitor) {
        pairs(part, other, other.root, visitor);
    }

    private void pairs(Node mine, BoxTree other, Node theirs, PairVisitor visitor) {
        if ((other == this && theirs.to <= mine.from) || !meet(mine.box, 0, theirs.box, 0)) {
            return;
        }
        if (mine.left != null && mine.right != null && mine.to - mine.from >= theirs.to - theirs.from) {
            pairs(mine.left, other, theirs, visitor);
            pairs(mine.right, other, theirs, visitor);
        } else if (theirs.left != null && theirs.right != null) {
            pairs(mine, other, theirs.left, visitor);
            pairs(mine, other, theirs.right, visitor);
        } else {
            pairLeaves(mine, other, theirs, visitor);
        }
    }

    private void pairLeaves(Node mine, BoxTree other, Node theirs, PairVisitor visitor) {
        for (int i = mine.from; i < mine.to; i++) {
            int first = number(i);
            if (meet(boxes, 6 * first, theirs.box, 0)) {
                for (int j = other == this ? Math.max(i + 1, theirs.from) : theirs.from; j < theirs.to; j++) {
                    if (meet(boxes, 6 * first, other.boxes, 6 * other.number(j))) {
                        visitor.visit(first, other.number(j));
                    }
                }
            }
        }
    }

    /** Whether the boxes that start at two indices meet. */
    public static boolean meet(double[] a, int i, double[] b, int j) {
        return a[i] <= b[j + 1]
                && b[j] <= a[i + 1]
                && a[i + 2] <= b[j + 3]
                && b[j + 2] <= a[i + 3]
                && a[i + 4] <= b[j + 5]
                && b[j + 4] <= a[i + 5];
    }

    private int number(int position) {
        return (int) keys[position];
    }

    private Node build(int from, int to) {
        Node node = new Node(from, to);
        if (to - from <= LEAF_SIZE) {
            for (int i = from; i < to; i++) {
                for (int axis = 0, at = 6 * number(i); axis < 3; axis++, at += 2) {
                    Boxes.include(node.box, axis, boxes[at], boxes[at + 1]);
                }
            }
            return node;
        }
        int middle = split(from, to);
        node.left = build(from, middle);
        node.right = build(middle, to);
        Boxes.include(node.box, node.left.box);
        Boxes.include(node.box, node.right.box);
        return node;
    }

    /** Where the highest differing bit of the codes changes. Boxes that crowd into one cell get a grid of their own. */
    private int split(int from, int to) {
        if (differingBits(from, to) == 0) {
            sortOnGrid(from, to);
        }
        long bit = Long.highestOneBit(differingBits(from, to));
        if (bit == 0) {
            return (from + to) >>> 1;
        }
        int found = Arrays.binarySearch(keys, from, to, keys[to - 1] & -bit);
        return found >= 0 ? found : -found - 1;
    }

    private long differingBits(int from, int to) {
        return (keys[from] ^ keys[to - 1]) >>> 32 << 32;
    }

    private void sortOnGrid(int from, int to) {
        double[] centres = Boxes.empty(3);
        for (int i = from; i < to; i++) {
            for (int axis = 0; axis < 3; axis++) {
                double centre = doubledCentre(i, axis);
                Boxes.include(centres, axis, centre, centre);
            }
        }
        double side = Math.max(Boxes.width(centres, 0), Math.max(Boxes.width(centres, 1), Boxes.width(centres, 2)));
        double scale = ((1 << BITS_PER_AXIS) - 1) / Math.max(side, 0x1p-1000);
        for (int i = from; i < to; i++) {
            long code = 0;
            for (int axis = 0; axis < 3; axis++) {
                code |= (long) spread((int) ((doubledCentre(i, axis) - centres[2 * axis]) * scale)) << axis;
            }
            keys[i] = code << 32 | number(i);
        }
        Arrays.sort(keys, from, to);
    }

    private double doubledCentre(int position, int axis) {
        int at = 6 * number(position) + 2 * axis;
        return boxes[at] + boxes[at + 1];
    }

    /** Puts two zeros before each of ten bits. */
    private static int spread(int cell) {
        int bits = (cell | cell << 16) & 0x030000FF;
        bits = (bits | bits << 8) & 0x0300F00F;
        bits = (bits | bits << 4) & 0x030C30C3;
        return (bits | bits << 2) & 0x09249249;
    }
}
