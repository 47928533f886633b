package org.fatarc.host.internal.extension;

import java.util.Arrays;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.pf4j.DefaultVersionManager;

/** PF4J's version ranges, except that a plain version means that one or any later. */
final class Versions extends DefaultVersionManager {
    private static final Pattern PLAIN = Pattern.compile("(\\d{1,9}(?:\\.\\d{1,9})*)([-+][\\w.+-]+)?");

    @Override
    public boolean checkVersionConstraint(String version, String wanted) {
        Matcher plain = PLAIN.matcher(wanted.strip());
        Matcher actual = PLAIN.matcher(version.strip());
        try {
            return (plain.matches() && actual.matches())
                    ? Arrays.compare(numbers(actual), numbers(plain)) >= 0
                    : super.checkVersionConstraint(version, wanted.strip());
        } catch (RuntimeException e) {
            throw new DeclarationException(
                    "the version '" + version + "' cannot be compared with '" + wanted + "'",
                    "Write versions in its manifest as in 1.2.0");
        }
    }

    static String inWords(String wanted) {
        return PLAIN.matcher(wanted.strip()).matches() ? wanted.strip() + " or later" : wanted;
    }

    private static int[] numbers(Matcher version) {
        int[] stated = Arrays.stream(version.group(1).split("\\.", -1))
                .mapToInt(Integer::parseInt)
                .toArray();
        return Arrays.copyOf(stated, Math.max(4, stated.length));
    }
}
