package org.fatarc.host.internal.extension;

import org.fatarc.api.Scene;
import org.fatarc.core.Result;

/** What {@code --smooth} does. */
public final class Smoothing {
    private Smoothing() {}

    /** The result with tangent-continuous arcs, within the same tolerance. */
    public static Result of(Result result) {
        if (!result.regions().isEmpty()) {
            return SmoothRegions.of(result);
        }
        return result.withCurves(result.curves().stream()
                .map(curve -> curve.smoothed(result.tolerance()))
                .toList());
    }

    public static Scene of(Scene scene) {
        return scene.result()
                .map(result -> Scene.of(scene.inputs(), of(result)))
                .orElse(scene);
    }
}
