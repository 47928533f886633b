package org.fatarc.host.internal.extension;

import java.util.Locale;
import org.fatarc.core.Shape;

/** The names under which users see Java identifiers. */
public final class Names {
    private Names() {}

    /** Lower-case words joined by hyphens: {@code bothSides} and {@code BOTH_SIDES} give {@code both-sides}. */
    public static String of(String identifier) {
        StringBuilder name = new StringBuilder();
        for (int i = 0; i < identifier.length(); i++) {
            char letter = identifier.charAt(i);
            if (i > 0 && Character.isUpperCase(letter) && Character.isLowerCase(identifier.charAt(i - 1))) {
                name.append('-');
            }
            name.append(letter == '_' ? '-' : letter);
        }
        return name.toString().toLowerCase(Locale.ROOT);
    }

    public static String of(Enum<?> constant) {
        return of(constant.name());
    }

    public static String of(Class<? extends Shape> kind) {
        return InstalledKind.of(kind).map(installed -> installed.name).orElseGet(() -> of(kind.getSimpleName()));
    }

    public static String ofShape(Shape shape) {
        return shape instanceof PluginShape own ? own.origin().kind() : of(shape.getClass());
    }
}
