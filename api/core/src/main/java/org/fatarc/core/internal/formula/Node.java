package org.fatarc.core.internal.formula;

import java.util.List;

/** A formula as it was written. Sums and products are flat, so that only nesting makes the tree deep. */
sealed interface Node {
    /** The token that a message about this part points at. */
    Token token();

    /** A number or a variable. */
    record Leaf(Token token) implements Node {}

    record Negation(Token token, Node operand) implements Node {}

    record Sum(Token token, List<Node> terms) implements Node {}

    record Product(Token token, List<Node> factors) implements Node {}

    /** A factor that follows a division sign. */
    record Divisor(Token token, Node operand) implements Node {}

    record Power(Token token, Node base, Node exponent) implements Node {}

    /** An equation or an inequality. */
    record Relation(Token token, Node left, Node right) implements Node {}

    record Connective(Token token, Logic.Word word, List<Node> operands) implements Node {}
}
