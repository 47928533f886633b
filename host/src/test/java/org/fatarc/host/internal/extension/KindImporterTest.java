package org.fatarc.host.internal.extension;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import java.util.OptionalInt;
import org.fatarc.api.Importer;
import org.fatarc.api.InputFile;
import org.fatarc.api.Model;
import org.fatarc.core.Point;
import org.fatarc.core.Primitives;
import org.junit.jupiter.api.Test;

class KindImporterTest {
    @Test
    void pathsColoursAndOmissionsComeThrough() throws IOException {
        Importer plugins = new Importer() {
            @Override
            public List<String> extensions() {
                return List.of("toy");
            }

            @Override
            public Model read(InputFile file) {
                return Model.builder()
                        .add("ball", Primitives.sphere(Point.of(0, 0, 0), 1), List.of("box"), OptionalInt.of(0xff))
                        .skip("1 kite")
                        .build();
            }
        };
        Model model = new KindImporter(plugins).read(InputFile.of("a.toy", new byte[0]));
        assertThat(model.objects().get(0).path()).containsExactly("box");
        assertThat(model.objects().get(0).colour()).hasValue(0xff);
        assertThat(model.skipped()).containsExactly("1 kite");
    }
}
