package org.fatarc.host.internal.viewport;

import java.util.List;

/** Things as geometry: all that drawing and picking need. Layers are in the order of their roles, and each is in one batch. */
record Scene(List<Layer> layers, List<Batch> batches, Bounds bounds) {
    static final Scene EMPTY = new Scene(List.of(), List.of(), Bounds.ORIGIN);

    /**
     * One role of one shape or result.
     *
     * @param shape which of the thing's shapes it shows
     */
    record Layer(Thing thing, int shape, Role role, Geometry geometry) {}

    /** Whether it looks the same. Shapes are not compared, which for large meshes would be slow. */
    boolean looksLike(Scene other) {
        boolean same = layers.size() == other.layers.size();
        for (int i = 0; same && i < layers.size(); i++) {
            Layer mine = layers.get(i);
            Layer theirs = other.layers.get(i);
            same = mine.geometry.equals(theirs.geometry)
                    && mine.thing.id().equals(theirs.thing.id())
                    && mine.thing.style().equals(theirs.thing.style())
                    && mine.thing.placement().equals(theirs.thing.placement());
        }
        return same;
    }
}
