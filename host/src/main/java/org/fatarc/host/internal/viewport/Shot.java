package org.fatarc.host.internal.viewport;

import java.util.Map;

/** All that a picture depends on. While it stays the same, nothing is drawn again. */
record Shot(Scene scene, Camera camera, Emphasis emphasis, Theme theme, Map<String, Decor.Coat> coats) {
    boolean isSameAs(Shot other) {
        return !hasMovedFrom(other) && emphasis.equals(other.emphasis) && theme == other.theme;
    }

    boolean hasMovedFrom(Shot other) {
        return !camera.equals(other.camera) || !coats.equals(other.coats) || !scene.looksLike(other.scene);
    }
}
