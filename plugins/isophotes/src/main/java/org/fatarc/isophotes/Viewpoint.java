package org.fatarc.isophotes;

import java.util.Map;
import java.util.Optional;
import org.fatarc.api.view.Drawing;
import org.fatarc.api.view.Handle;
import org.fatarc.api.view.ResultLayer;
import org.fatarc.core.Result;
import org.pf4j.Extension;

/** Lets the user drag a silhouette's direction of view, or its eye. */
@Extension
public final class Viewpoint implements ResultLayer<Silhouette.Parameters> {
    @Override
    public String name() {
        return "Silhouette viewpoint";
    }

    @Override
    public Class<Silhouette.Parameters> parameters() {
        return Silhouette.Parameters.class;
    }

    @Override
    public Drawing draw(Silhouette.Parameters in, Optional<Result> result) {
        return in.view()
                .map(view -> Handle.direction("View", view, to -> Map.of("view", Directions.typed(to))))
                .or(() -> in.eye()
                        .map(eye ->
                                Handle.point("Eye", eye, to -> Map.of("eye", to.x() + "," + to.y() + "," + to.z()))))
                .map(Drawing.empty()::withHandle)
                .orElse(Drawing.empty());
    }
}
