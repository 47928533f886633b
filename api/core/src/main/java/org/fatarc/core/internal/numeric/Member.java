package org.fatarc.core.internal.numeric;

import java.util.List;
import java.util.stream.IntStream;

/** A value's place among disjoint sets, each of which has one leader. It starts alone. Not for several threads. */
public final class Member<T> {
    private final T value;
    private Member<T> parent = this;

    public Member(T value) {
        this.value = value;
    }

    /** The numbers below a count, each in a set of its own. */
    public static List<Member<Integer>> numbers(int count) {
        return IntStream.range(0, count).mapToObj(Member::new).toList();
    }

    /** The value that stands for the whole set. */
    public T leader() {
        return root().value;
    }

    /** Unites two sets under the leader of this one. */
    public void absorb(Member<T> other) {
        other.root().parent = root();
    }

    @SuppressWarnings("ReferenceEquality")
    private Member<T> root() {
        Member<T> root = this;
        while (root.parent != root) {
            root.parent = root.parent.parent;
            root = root.parent;
        }
        return root;
    }
}
