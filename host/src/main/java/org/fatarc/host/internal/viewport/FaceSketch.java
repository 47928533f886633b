package org.fatarc.host.internal.viewport;

import java.util.List;
import org.fatarc.core.Face;
import org.fatarc.core.Tessellation;
import org.jspecify.annotations.Nullable;

/** A trimmed face. Splitting triangles would leave its loops as polygons, so a close-up is tessellated anew. */
final class FaceSketch extends Sketch {
    private static final int MAX_TRIANGLES = 60_000;

    /** Of the overview's deviation: the loops are never followed more closely. */
    private static final double FINEST = 1.0 / 1024;

    private final Face face;
    private final double deviation;
    private final SurfaceSketch overview;
    private @Nullable SurfaceSketch closeUp;
    private double closeUpDeviation;

    private FaceSketch(Face face, double deviation) {
        super(Bounds.of(face.hull()), deviation);
        this.face = face;
        this.deviation = deviation;
        overview = within(face, deviation);
    }

    static FaceSketch of(Face face, double sceneSize) {
        return new FaceSketch(face, SurfaceSketch.deviationFor(face.surface(), sceneSize));
    }

    private static SurfaceSketch within(Face face, double deviation) {
        return new SurfaceSketch(
                face.surface(), face.isReversed(), Tessellation.of(face, deviation, MAX_TRIANGLES), deviation);
    }

    @Override
    List<Role> roles(Style style) {
        return overview.roles(style);
    }

    @Override
    Geometry draw(Role role, Style style, Focus focus) {
        if (isOverview(focus)) {
            closeUp = null;
            return overview.draw(role, style, focus);
        }
        double wanted = Math.max(FINEST * deviation, focus.deviationIn(bounds));
        if (closeUp == null || wanted != closeUpDeviation) {
            closeUp = within(face, wanted);
            closeUpDeviation = wanted;
        }
        return closeUp.draw(role, style, focus);
    }
}
