package org.fatarc.host.internal.viewport;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.fatarc.core.Domain;
import org.fatarc.core.Job;
import org.fatarc.core.PlanarSet;
import org.fatarc.core.Region;
import org.fatarc.core.Regions;
import org.fatarc.core.Result;
import org.junit.jupiter.api.Assertions;
import org.junit.jupiter.api.Test;

class RegionsTest {
    private static Result regions(String formula) {
        PlanarSet set = PlanarSet.parse(formula).within(Domain.everywhere().withRanges(Domain.parseRanges("-3:3")));
        return Regions.of(set, Job.builder().tolerance(1e-4).start());
    }

    @Test
    void aRegionIsPickedWhereTheFormulaHoldsAndNotInItsHole() {
        List<Thing> things = List.of(Thing.of("ring", regions("1 < x^2 + y^2 < 4 or x > 2.5"), Style.ofResult()));
        Camera camera = Camera.initial(600, 600).from(StandardView.TOP).fitted(Landmarks.of(things));
        Scene scene = new SceneBuilder(Assertions::fail).build(things, camera, () -> true);

        // A grid, so that some pixels lie exactly on the fans' inner edges.
        for (double x = -2.75; x < 3; x += 0.25) {
            for (double y = -2.75; y < 3; y += 0.25) {
                double radius = Math.hypot(x, y);
                if (Math.abs(radius - 1) > 0.1 && Math.abs(radius - 2) > 0.1 && x != 2.5) {
                    Vec at = camera.toScreen(new Vec(x, y, 0));
                    assertThat(Picker.pick(scene, camera, at.x(), at.y()).map(Pick::part))
                            .as("at %s, %s", x, y)
                            .isEqualTo(
                                    (radius > 1 && radius < 2) || x > 2.5
                                            ? Optional.of(Pick.Part.REGION)
                                            : Optional.empty());
                }
            }
        }
    }

    @Test
    void neighboursDifferInColourAndThePiecesOfASiteAgree() {
        List<Region> strips = regions("x^3 != x").regions().stream()
                .sorted(Comparator.comparingDouble(region -> Bounds.around(Landmarks.of(region))
                        .orElseThrow()
                        .centre()
                        .x()))
                .toList();
        int[] sites = {0, 10, 20, 0};

        int[] colours = RegionColours.of(IntStream.range(0, 4)
                .mapToObj(i -> strips.get(i).withSite(sites[i]))
                .toList());

        assertThat(Arrays.copyOf(colours, 3)).doesNotHaveDuplicates();
        assertThat(colours[3]).isEqualTo(colours[0]);
    }
}
