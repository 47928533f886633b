package org.fatarc.host.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import java.util.OptionalInt;
import org.fatarc.api.Importer;
import org.fatarc.api.InputFile;
import org.fatarc.api.Model;
import org.fatarc.core.Face;
import org.fatarc.core.Point;
import org.fatarc.core.Primitives;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class PartsTest extends CliFixture {
    public static final class Cart implements Importer {
        @Override
        public List<String> extensions() {
            return List.of("cart");
        }

        @Override
        public Model read(InputFile file) {
            Face face = Face.of(Primitives.parallelogram(Point.of(0, 0, 0), Point.of(2, 0, 0), Point.of(0, 3, 0)));
            return Model.builder()
                    .add("top", face, List.of("cart", "wheel"), OptionalInt.of(0xff))
                    .add("top", face, List.of("cart", "axle"), OptionalInt.empty())
                    .add("rim", face, List.of("cart", "wheel"), OptionalInt.empty())
                    .skip("2 blends")
                    .build();
        }
    }

    private String cart;

    @BeforeEach
    void writeCart() throws IOException {
        importers.add(new Cart());
        cart = write("a.cart", "x");
    }

    @Test
    void aNamePicksAPartOrAnAssembly() {
        assertThat(run("info", cart + "#cart").out()).contains("3 objects", "area 18");
        assertThat(run("info", cart + "#Wheel").out())
                .contains("2 objects", "cart/wheel")
                .doesNotContain("axle");
        assertThat(run("info", cart + "#axle/top").out()).contains("1 object", "face", "Skipped: 2 blends");
    }

    @Test
    void skippedGeometryLeavesAResultIncomplete() {
        Outcome outcome = run("probe", pot, cart, "--plane", "0,0,1,0", "--smooth");
        assertThat(outcome.status()).isEqualTo(3);
        assertThat(outcome.err()).contains("skipped: 2 blends");
        assertThat(outcome.out()).contains("undecidable", "2 blends");
    }
}
