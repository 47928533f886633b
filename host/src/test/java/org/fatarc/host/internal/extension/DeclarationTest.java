package org.fatarc.host.internal.extension;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.fatarc.api.Operation;
import org.fatarc.api.Param;
import org.fatarc.core.Job;
import org.fatarc.core.Result;
import org.fatarc.host.internal.cli.Cli;
import org.junit.jupiter.api.Test;

class DeclarationTest {
    public abstract static class Named<P extends Record> implements Operation<P> {
        private final String name;
        private final Class<P> parameters;

        Named(String name, Class<P> parameters) {
            this.name = name;
            this.parameters = parameters;
        }

        @Override
        public String name() {
            return name;
        }

        @Override
        public String help() {
            return "Only declared.";
        }

        @Override
        public Class<P> parameters() {
            return parameters;
        }

        @Override
        public Result run(P parameters, Job job) {
            throw new UnsupportedOperationException();
        }
    }

    public record None() {}

    public record Unmarked(int count) {}

    public record OddType(@Param(help = "") Thread thread) {}

    public record OutOfRange(
            @Param(help = "", min = 1, orElse = "0") int count) {}

    public record Taken(@Param(help = "") double tol) {}

    private final Extensions extensions = new Extensions(Cli.OWN_NAMES);

    @Test
    void mistakesInADeclarationAreNamed() {
        assertRefused("Bad Name", None.class, "lower-case words");
        assertRefused("info", None.class, "already an operation called info");
        assertRefused("a", Unmarked.class, "'count' is not marked @Param");
        assertRefused("a", OddType.class, "java.lang.Thread");
        assertRefused("a", OutOfRange.class, "default of 'count' is wrong: must be at least 1");
        assertRefused("a", Taken.class, "--tol");
    }

    private <P extends Record> void assertRefused(String name, Class<P> parameters, String cause) {
        assertThatThrownBy(() -> extensions.add(new Named<P>(name, parameters) {}))
                .isInstanceOf(DeclarationException.class)
                .hasMessageContaining(cause);
    }
}
