package org.fatarc.host.internal.viewport;

/** All that a picture depends on. While it stays the same, nothing is drawn again. */
record Shot(Scene scene, Camera camera, Emphasis emphasis, Theme theme) {
    boolean isSameAs(Shot other) {
        return !hasMovedFrom(other) && emphasis.equals(other.emphasis) && theme == other.theme;
    }

    boolean hasMovedFrom(Shot other) {
        return !camera.equals(other.camera) || !scene.looksLike(other.scene);
    }
}
