package org.fatarc.host.internal.viewport;

import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What stands out: the selection, what the pointer is over, in the view or outside it, and one chosen part. */
record Emphasis(
        Set<String> selected,
        Set<String> lit,
        @Nullable Spot hovered,
        @Nullable Spot highlighted) {
    static final Emphasis NONE = new Emphasis(Set.of(), Set.of(), null, null);

    /** A part of a thing, numbered as in {@link Pick}. The part {@code SHAPE} stands for the whole thing. */
    record Spot(String id, Pick.Part part, int index) {
        static Spot whole(String id) {
            return new Spot(id, Pick.Part.SHAPE, -1);
        }

        static Spot of(Pick pick) {
            return pick.part() == Pick.Part.SHAPE ? whole(pick.id()) : new Spot(pick.id(), pick.part(), pick.index());
        }

        boolean isIn(Scene.Layer layer) {
            return id.equals(layer.thing().id()) && part != Pick.Part.SHAPE && part == layer.role().part;
        }
    }

    boolean isSelected(Thing thing) {
        return selected.contains(thing.id());
    }

    boolean isHovered(Thing thing) {
        return lit.contains(thing.id()) || Spot.whole(thing.id()).equals(hovered);
    }

    Emphasis selecting(Set<String> ids) {
        return new Emphasis(Set.copyOf(ids), lit, hovered, highlighted);
    }

    Emphasis lighting(Set<String> ids) {
        return new Emphasis(selected, Set.copyOf(ids), hovered, highlighted);
    }

    Emphasis hovering(@Nullable Spot spot) {
        return new Emphasis(selected, lit, spot, highlighted);
    }

    Emphasis highlighting(@Nullable Spot spot) {
        return new Emphasis(selected, lit, hovered, spot);
    }
}
