package org.fatarc.planar;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.fatarc.api.InputFile;
import org.fatarc.api.ModelObject;
import org.fatarc.api.Selection;
import org.fatarc.core.Point;

final class Tables {
    private Tables() {}

    static SiteTable read(String text) throws IOException {
        return read(text.getBytes(UTF_8));
    }

    static SiteTable read(byte[] bytes) throws IOException {
        return (SiteTable) new SiteImporter()
                .read(InputFile.of("s.csv", bytes))
                .objects()
                .get(0)
                .shape();
    }

    static FindVoronoi.Parameters parameters(String text, String box, Metric metric, Point... moves)
            throws IOException {
        return new FindVoronoi.Parameters(
                Selection.of("s.csv", List.of(ModelObject.of(1, "sites", read(text)))),
                Optional.ofNullable(box),
                metric,
                OptionalInt.empty(),
                List.of(moves));
    }
}
