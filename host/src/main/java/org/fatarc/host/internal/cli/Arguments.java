package org.fatarc.host.internal.cli;

import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.fatarc.core.InvalidInputException;

/** The arguments of one job, sorted into inputs and options but otherwise as typed. */
record Arguments(List<String> inputs, Map<String, List<String>> options) {
    boolean has(String option) {
        return options.containsKey(option);
    }

    List<String> values(String option) {
        return options.getOrDefault(option, List.of());
    }

    /** Hands over each value of an option in turn, and names the option if one is refused. */
    void read(String option, Consumer<String> reader) {
        try {
            values(option).forEach(reader);
        } catch (InvalidInputException e) {
            throw new InvalidInputException(option + ": " + e.getMessage(), e);
        }
    }
}
