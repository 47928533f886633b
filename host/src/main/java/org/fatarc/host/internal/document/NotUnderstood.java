package org.fatarc.host.internal.document;

import java.util.Arrays;
import org.fatarc.core.InvalidInputException;
import org.fatarc.host.internal.extension.Names;

/** A member or a name in a file that only a later release knows. */
final class NotUnderstood extends InvalidInputException {
    private static final long serialVersionUID = 1;

    NotUnderstood(String word) {
        super("'" + word + "' needs a later release of Fatarc");
    }

    /** The constant that has this name in files. */
    static <E extends Enum<E>> E unlessOneOf(Class<E> type, String name) {
        return Arrays.stream(type.getEnumConstants())
                .filter(constant -> Names.of(constant).equals(name))
                .findFirst()
                .orElseThrow(() -> new NotUnderstood(name));
    }
}
