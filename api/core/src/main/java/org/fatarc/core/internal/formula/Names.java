package org.fatarc.core.internal.formula;

import java.math.BigInteger;
import java.text.Normalizer;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.fatarc.core.InvalidInputException;

/** Which words are variables, and in what order they come. */
public final class Names {
    public static final List<String> SPACE = List.of("x", "y", "z");

    /** x, y, z and w, and then the others with their numbers taken by value: x2 before x10. */
    public static final Comparator<String> ORDER = Comparator.comparingInt(Names::rank)
            .thenComparing(Names::compareRuns)
            .thenComparing(Comparator.naturalOrder());

    static final int MAX_LENGTH = 64;

    private static final String AXES = "xyzw";
    private static final Pattern WORD = Pattern.compile("[\\p{L}&&\\P{Lm}][\\p{L}0-9_&&\\P{Lm}]*");
    private static final Pattern RUN = Pattern.compile("[0-9]+|[^0-9]+");
    private static final Pattern INDEXED = Pattern.compile("\\p{L}_?[0-9]+");
    private static final Pattern INDEXED_PRODUCT = Pattern.compile("(\\p{L}_?[0-9]+){2,}");
    private static final Pattern FUNCTION = Pattern.compile(
            "((a|arc)?(sin|cos|tan|cot)h?|exp|ln|log|log2|log10|sqrt|cbrt|abs|pow)[xyz]?", Pattern.CASE_INSENSITIVE);
    private static final Set<String> LOGIC = Set.of("and", "or", "not");

    private Names() {}

    /** Refuses what a formula would not read as this one variable. */
    public static String require(String name) {
        if (!isWord(name)) {
            throw new InvalidInputException("'" + name + "' is no name for a variable: use a letter, and then up to "
                    + (MAX_LENGTH - 1) + " letters, digits or _");
        }
        if (isLogic(name) || objection(name).isPresent()) {
            throw new InvalidInputException(objection(name).orElse("'" + name + "' is no name for a variable"));
        }
        List<String> factors = factors(name);
        if (factors.size() > 1) {
            throw new InvalidInputException(
                    "'" + name + "' is no name for a variable: it reads as " + String.join("*", factors));
        }
        return name;
    }

    /** The variables that a word stands for: xy and x1x2 are products, and any other word is one name. */
    static List<String> factors(String word) {
        if (word.chars().allMatch(c -> AXES.indexOf(c) >= 0)
                && word.chars().distinct().count() == word.length()) {
            return word.chars().mapToObj(Character::toString).toList();
        }
        return INDEXED_PRODUCT.matcher(word).matches() ? parts(INDEXED, word) : List.of(word);
    }

    static boolean isWord(String name) {
        return name.length() <= MAX_LENGTH
                && WORD.matcher(name).matches()
                && Normalizer.isNormalized(name, Normalizer.Form.NFKC);
    }

    static boolean isLogic(String word) {
        return LOGIC.contains(word.toLowerCase(Locale.ROOT));
    }

    /** Why a well-known word has no place in a polynomial. */
    static Optional<String> objection(String word) {
        if (FUNCTION.matcher(word).matches()) {
            return Optional.of("'" + word + "' is a function, and a formula must be a polynomial");
        }
        if (word.equalsIgnoreCase("pi") || word.equals("π")) {
            return Optional.of("'" + word + "' has no exact value here: write the digits that you need, as 3.14159265");
        }
        return word.matches("(?i)nan|inf|infinity")
                ? Optional.of("'" + word + "' is not a finite number")
                : Optional.empty();
    }

    private static int rank(String name) {
        int axis = name.length() == 1 ? AXES.indexOf(name) : -1;
        return axis < 0 ? AXES.length() : axis;
    }

    private static int compareRuns(String first, String second) {
        List<String> a = parts(RUN, first);
        List<String> b = parts(RUN, second);
        for (int i = 0; i < Math.min(a.size(), b.size()); i++) {
            // A name starts with a letter, so that every second run is a number.
            int order = i % 2 == 1
                    ? new BigInteger(a.get(i)).compareTo(new BigInteger(b.get(i)))
                    : a.get(i).compareToIgnoreCase(b.get(i));
            if (order != 0) {
                return order;
            }
        }
        return Integer.compare(a.size(), b.size());
    }

    private static List<String> parts(Pattern part, String word) {
        return part.matcher(word).results().map(MatchResult::group).toList();
    }
}
