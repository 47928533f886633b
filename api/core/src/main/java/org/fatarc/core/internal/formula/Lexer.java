package org.fatarc.core.internal.formula;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.fatarc.core.FormulaException;
import org.fatarc.core.internal.formula.Token.Kind;

/** Cuts a formula into tokens, and gives pasted signs their plain spelling. */
final class Lexer {
    private static final String MINUSES = "-−–—‐‑‒﹣－";
    private static final Pattern SPACE = Pattern.compile("[\\s\\p{Z}\\p{Cf}]++");
    private static final Pattern NUMBER =
            Pattern.compile("(?:[0-9]++(?:,[0-9]++|\\.[0-9]*+)?|\\.[0-9]++)(?:[eE][+" + "\\" + MINUSES + "]?[0-9]++)?");
    private static final Pattern THOUSANDS = Pattern.compile("[1-9][0-9]{0,2},[0-9]{3}");
    private static final Pattern WORD = Pattern.compile("[\\p{L}&&\\P{Lm}][\\p{L}0-9_₀-₉&&\\P{Lm}]*+");
    private static final Pattern SUPERSCRIPT = Pattern.compile("[⁺⁻]?[⁰¹²³⁴-⁹]++");
    private static final Pattern FRACTION = Pattern.compile("[¼-¾⅐-⅞]");
    private static final Pattern RELATION = Pattern.compile("[<>=!]=|=[<>]|<>|[=＝<>≤≥≠⩽⩾]");
    private static final Pattern POWER = Pattern.compile("\\*\\*|[\\^ˆ＾]");
    private static final Pattern ANY = Pattern.compile("(?s).");
    private static final Map<Kind, String> SIGNS = Map.of(
            Kind.PLUS, "+＋",
            Kind.MINUS, MINUSES,
            Kind.TIMES, "*·×⋅∙•∗＊",
            Kind.DIVIDE, "/÷∕⁄／",
            Kind.OPEN, "([{（",
            Kind.CLOSE, ")]}）");

    private final String text;
    private final Matcher matcher;
    private final List<Token> tokens = new ArrayList<>();
    private int at;

    private Lexer(String text) {
        this.text = text;
        matcher = SPACE.matcher(text);
    }

    /** The tokens, of which the last is the end. */
    static List<Token> tokens(String text) {
        Lexer lexer = new Lexer(text);
        while (lexer.at < text.length()) {
            lexer.read();
            lexer.at = lexer.matcher.end();
        }
        int end = lexer.tokens.isEmpty()
                ? 0
                : lexer.tokens.get(lexer.tokens.size() - 1).end();
        lexer.tokens.add(new Token(Kind.END, "", end, end));
        return lexer.tokens;
    }

    private void read() {
        if (sees(NUMBER)) {
            number(matcher.group());
        } else if (sees(WORD)) {
            word(plain(matcher.group()));
        } else if (sees(POWER)) {
            add(Kind.POWER);
        } else if (sees(RELATION)) {
            add(Kind.RELATION);
        } else if (sees(SUPERSCRIPT)) {
            add(Kind.SUPERSCRIPT);
        } else if (sees(FRACTION)) {
            add(Kind.FRACTION);
        } else if (!sees(SPACE)) {
            sign(text.codePointAt(at));
        }
    }

    private boolean sees(Pattern pattern) {
        return matcher.usePattern(pattern).region(at, text.length()).lookingAt();
    }

    private void add(Kind kind) {
        tokens.add(new Token(kind, plain(matcher.group()), at, matcher.end()));
    }

    private void number(String digits) {
        if (THOUSANDS.matcher(digits).matches()) {
            throw fault("'" + digits + "' can be read in two ways: write " + digits.replace(",", "") + " or "
                    + digits.replace(',', '.'));
        }
        add(Kind.NUMBER);
    }

    private void word(String word) {
        if (!Names.isWord(word)) {
            throw fault("a name has letters, digits and _, up to a limit of " + Names.MAX_LENGTH);
        }
        Optional<String> objection = Names.objection(word);
        if (objection.isPresent()) {
            throw fault(objection.get());
        }
        if (Names.isLogic(word)) {
            add(Kind.LOGIC);
            return;
        }
        for (String name : Names.factors(word)) {
            tokens.add(new Token(Kind.NAME, name, at, matcher.end()));
        }
    }

    private void sign(int sign) {
        for (Map.Entry<Kind, String> entry : SIGNS.entrySet()) {
            if (entry.getValue().indexOf(sign) >= 0 && sees(ANY)) {
                add(entry.getKey());
                return;
            }
        }
        throw fault(
                switch (sign) {
                    case ',', ';' -> "unexpected '" + (char) sign + "': give each equation by itself";
                    case '√', '|', '!' -> "'" + (char) sign + "' is a function, and a formula must be a polynomial";
                    case '∞' -> "'∞' is not a finite number";
                    default ->
                        Character.isISOControl(sign)
                                ? String.format("unexpected character U+%04X", sign)
                                : "unexpected '" + Character.toString(sign) + "'";
                });
    }

    private static String plain(String word) {
        StringBuilder plain = new StringBuilder(Normalizer.normalize(word, Normalizer.Form.NFKC));
        for (int i = 0; i < plain.length(); i++) {
            char c = plain.charAt(i);
            plain.setCharAt(i, MINUSES.indexOf(c) >= 0 ? '-' : c == ',' ? '.' : c == '⁄' ? '/' : c);
        }
        return plain.toString();
    }

    private FormulaException fault(String reason) {
        return new FormulaException(text, at, reason);
    }
}
