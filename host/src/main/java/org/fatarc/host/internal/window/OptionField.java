package org.fatarc.host.internal.window;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleConsumer;
import org.fatarc.core.InvalidInputException;
import org.fatarc.core.Job;
import org.fatarc.host.internal.document.Recipe;
import org.fatarc.host.internal.extension.Declaration;
import org.fatarc.host.internal.extension.Parameter;
import org.fatarc.host.internal.extension.ValueType;

/**
 * The field of one option of an operation.
 *
 * @param usual what it holds until the user says otherwise
 */
record OptionField(String name, String label, String usual, Field field) {
    /** The operation's own options, and then those that every operation has. */
    static List<OptionField> allOf(Declaration<?> operation) {
        List<OptionField> fields = new ArrayList<>();
        for (Parameter.Option option : operation.options()) {
            String usual = option.orElse()
                    .or(() -> option.type().choices().stream().findFirst().filter(first -> !option.mayBeBlank()))
                    .orElse("");
            fields.add(new OptionField(option.name(), Widgets.title(option.name()), usual, Field.of(option)));
        }
        fields.add(common(
                Recipe.TOLERANCE,
                "Tolerance",
                "automatic",
                "The largest error allowed. Automatic is 1e-6 of the inputs' size",
                Job.builder()::tolerance));
        fields.add(common(
                Recipe.CONTACT,
                "Contact",
                "automatic",
                "A gap or depth up to this is touching",
                Job.builder()::contact));
        fields.add(common(
                Recipe.TIMEOUT,
                "Time limit",
                "none",
                "Stop after this many seconds and give what is known",
                seconds -> {
                    if (seconds < 0) {
                        throw new InvalidInputException("must be zero or more seconds");
                    }
                }));
        return fields;
    }

    private static OptionField common(
            String name, String label, String placeholder, String help, DoubleConsumer check) {
        Field field = Field.text(name, placeholder, text -> {
            if (!text.isEmpty()) {
                check.accept(ValueType.number(text));
            }
        });
        return new OptionField(name, label, "", field.tip(help));
    }
}
