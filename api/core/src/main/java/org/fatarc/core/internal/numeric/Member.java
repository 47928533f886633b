package org.fatarc.core.internal.numeric;

import java.util.ArrayList;
import java.util.List;

/** A value's place among disjoint sets, each of which has one leader. It starts alone. Not for several threads. */
public final class Member<T> {
    private final T value;
    private Member<T> parent = this;

    public Member(T value) {
        this.value = value;
    }

    /** The numbers below a count, each in a set of its own. */
    public static List<Member<Integer>> numbers(int count) {
        List<Member<Integer>> members = new ArrayList<>(count);
        for (int number = 0; number < count; number++) {
            members.add(new Member<>(number));
        }
        return members;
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
