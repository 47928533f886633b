package org.fatarc.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.fatarc.api.Model;
import org.fatarc.core.NurbsSurface;
import org.fatarc.core.Point;
import org.junit.jupiter.api.Test;

class BptImporterTest {
    private static final String PATCH = "1 2|0 0 0|0 1 4|0 2 0|1 0 0|1 1 4|1 2 0|";

    @Test
    void vRunsFastest() {
        Model model = read("2|" + PATCH + PATCH);
        NurbsSurface patch = (NurbsSurface) model.objects().get(1).shape();
        assertThat(patch.knotsV().degree()).isEqualTo(2);
        assertThat(patch.pointAt(0.25, 0.5)).isEqualTo(Point.of(0.25, 1, 2));
    }

    @Test
    void theCountMustBeTrue() {
        assertThatThrownBy(() -> read("9000000|" + PATCH))
                .hasMessage("a.bpt, line 8: the file ends where the first degree of patch 2 of 9000000 was expected");
        assertThatThrownBy(() -> read("1|" + PATCH + PATCH))
                .hasMessage("a.bpt, line 9: found '1' after patch 1 of 1, where the file should end");
        assertThatThrownBy(() -> read("1|3 33")).hasMessageContainingAll("line 2", "limits are 1 and 32");
    }

    private static Model read(String text) {
        return new BptImporter().read(Fixtures.file("a.bpt", text));
    }
}
