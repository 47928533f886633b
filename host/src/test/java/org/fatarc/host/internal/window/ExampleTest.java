package org.fatarc.host.internal.window;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class ExampleTest {
    @Test
    void everyFileThatIsOfferedTravelsWithTheProgram() {
        assertThat(Example.ALL)
                .flatExtracting(Example::files)
                .isNotEmpty()
                .allMatch(file -> Example.class.getResource("examples/" + file) != null);
    }
}
