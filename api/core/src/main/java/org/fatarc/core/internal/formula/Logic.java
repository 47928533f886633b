package org.fatarc.core.internal.formula;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import org.fatarc.core.FormulaException;

/** Relations joined by and, or and not, as a condition on the signs of some polynomials. */
public final class Logic {
    private final String text;
    private final Expander expander;
    private final List<Sparse> sides = new ArrayList<>();
    private final Predicate<int[]> condition;

    Logic(String text, Node formula) {
        this.text = text;
        expander = new Expander(text);
        condition = read(formula);
    }

    /** For each relation, its left side less its right. */
    public List<Sparse> sides() {
        return List.copyOf(sides);
    }

    /** Whether it holds where the {@link #sides} have these signs. */
    public boolean holds(int[] signs) {
        return condition.test(signs);
    }

    private Predicate<int[]> read(Node node) {
        if (node instanceof Node.Relation relation) {
            int index = sides.size();
            sides.add(expander.difference(relation));
            IntPredicate test = meaning(relation.token().text());
            return signs -> test.test(signs[index]);
        }
        if (!(node instanceof Node.Connective connective)) {
            throw new FormulaException(text, node.token().start(), "this needs a relation, such as \"> 0\"");
        }
        List<Predicate<int[]>> operands =
                connective.operands().stream().map(this::read).toList();
        return switch (connective.word()) {
            case AND -> signs -> operands.stream().allMatch(operand -> operand.test(signs));
            case OR -> signs -> operands.stream().anyMatch(operand -> operand.test(signs));
            case NOT -> operands.get(0).negate();
        };
    }

    private static IntPredicate meaning(String relation) {
        return switch (relation) {
            case "<" -> sign -> sign < 0;
            case ">" -> sign -> sign > 0;
            case "<=", "=<", "≤", "⩽" -> sign -> sign <= 0;
            case ">=", "=>", "≥", "⩾" -> sign -> sign >= 0;
            case "=", "==" -> sign -> sign == 0;
            default -> sign -> sign != 0;
        };
    }

    enum Word {
        AND,
        OR,
        NOT;

        boolean isSpelled(Token token) {
            return token.kind() == Token.Kind.LOGIC
                    && token.text().toUpperCase(Locale.ROOT).equals(name());
        }
    }
}
