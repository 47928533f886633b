package org.fatarc.intersection;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.fatarc.api.Selection;
import org.fatarc.core.InvalidInputException;
import org.fatarc.core.Plane;
import org.junit.jupiter.api.Test;

class SectionTest {
    private static List<Plane> stack(double step, int count) {
        return new Section.Parameters(Selection.of("none", List.of()), new Plane(0, 3, 4, 1), step, count).planes();
    }

    @Test
    void theStepIsADistanceWhateverTheLengthOfTheNormal() {
        assertThat(stack(0.5, 3)).extracting(Plane::d).containsExactly(1.0, 3.5, 6.0);
        assertThat(stack(-1, 2)).extracting(Plane::d).containsExactly(1.0, -4.0);
        assertThat(stack(0, 1)).containsExactly(new Plane(0, 3, 4, 1));
    }

    @Test
    void planesThatCoincideAreRefused() {
        assertThatThrownBy(() -> stack(0, 2))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining("needs a step");
        assertThatThrownBy(() -> stack(1e-20, 2))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining("too small");
    }
}
