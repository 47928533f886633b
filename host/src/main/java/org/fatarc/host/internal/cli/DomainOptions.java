package org.fatarc.host.internal.cli;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.fatarc.api.Selection;
import org.fatarc.core.Domain;
import org.fatarc.core.Equation;
import org.fatarc.core.Formula;
import org.fatarc.core.InvalidInputException;

/** What {@code --box} and {@code --vars} say of every equation among the inputs. Given twice, the last one counts. */
final class DomainOptions {
    private static final String BOX = "--box";
    private static final String VARS = "--vars";

    private Optional<List<Domain.Range>> ranges = Optional.empty();
    private Optional<List<String>> variables = Optional.empty();

    /** Reads the options, but for those that the operation has declared as its own. */
    DomainOptions(Arguments arguments, Set<String> own) {
        if (!own.contains(BOX)) {
            arguments.read(BOX, text -> ranges = some(text, Domain::parseRanges));
        }
        if (!own.contains(VARS)) {
            arguments.read(VARS, text -> variables = some(text, Domain::parseVariables));
        }
    }

    static void declare(Syntax syntax, Set<String> own) {
        if (!own.contains(BOX)) {
            syntax.option(BOX, "LO:HI,...", "The domain of the equations: a range for each variable, or one for all");
        }
        if (!own.contains(VARS)) {
            syntax.option(VARS, "a,b,...", "The variables in order. Default: x, y, z, w, then the others by name");
        }
    }

    private static <T> Optional<List<T>> some(String text, Function<String, List<T>> parser) {
        if (text.isBlank()) {
            throw new InvalidInputException("the value is empty");
        }
        return Optional.of(parser.apply(text));
    }

    Equation apply(Equation equation) {
        Domain own = equation.domain();
        return equation.within(Domain.everywhere()
                .withVariables(variables.orElse(own.variables()))
                .withRanges(ranges.orElse(own.ranges())));
    }

    void requireUse(List<Selection<?>> inputs) {
        boolean used = inputs.stream().flatMap(input -> input.shapes().stream()).anyMatch(Formula.class::isInstance);
        if (!used && (ranges.isPresent() || variables.isPresent())) {
            throw new InvalidInputException(
                    (ranges.isPresent() ? BOX : VARS) + " is for equations, and no input is an equation");
        }
    }
}
