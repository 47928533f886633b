package org.fatarc.core.internal.formula;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import org.fatarc.core.FormulaException;
import org.fatarc.core.internal.formula.Token.Kind;

/**
 * Recursive descent, one method for each level of binding. Parentheses hold a whole formula, so that a relation and a
 * sum may both be grouped; the reader of the tree says which it can use.
 *
 * <pre>
 * formula = all {"or" all}
 * all     = negated {"and" negated}
 * negated = {"not"} chain
 * chain   = sum {relation sum}
 * sum     = product {("+" | "-") product}
 * product = signed {("*" | "/") signed | power}
 * signed  = {"+" | "-"} power
 * power   = atom [superscript] ["^" signed]
 * atom    = number | name | "(" formula ")"
 * </pre>
 */
final class Parser {
    private final String text;
    private final List<Token> tokens;
    private final Set<String> variables = new HashSet<>();

    /** Unless this is set, a formula is a sum or one relation. */
    private final boolean logical;

    private int next;
    private int depth;

    private Parser(String text, boolean logical) {
        this.logical = logical;
        this.text = text;
        tokens = Lexer.tokens(text);
    }

    static Node parse(String text, boolean logical) {
        Parser parser = new Parser(text, logical);
        Node formula = parser.formula();
        if (!parser.sees(Kind.END)) {
            throw parser.unexpected();
        }
        return formula;
    }

    private Node formula() {
        return logical ? joined(Logic.Word.OR, () -> joined(Logic.Word.AND, this::negated)) : chain();
    }

    private Node joined(Logic.Word word, Supplier<Node> operand) {
        List<Node> operands = new ArrayList<>(List.of(operand.get()));
        Token first = peek(0);
        while (word.isSpelled(peek(0))) {
            take();
            operands.add(operand.get());
        }
        return operands.size() == 1 ? operands.get(0) : new Node.Connective(first, word, operands);
    }

    private Node negated() {
        Token first = peek(0);
        boolean negative = false;
        for (; Logic.Word.NOT.isSpelled(peek(0)); take()) {
            negative = !negative;
        }
        return negative ? new Node.Connective(first, Logic.Word.NOT, List.of(chain())) : chain();
    }

    private Node chain() {
        Node left = sum();
        List<Node> relations = new ArrayList<>();
        while (sees(Kind.RELATION) && (logical || relations.isEmpty())) {
            Node.Relation relation = new Node.Relation(take(), left, sum());
            relations.add(relation);
            left = relation.right();
        }
        return relations.size() > 1
                ? new Node.Connective(relations.get(1).token(), Logic.Word.AND, relations)
                : relations.isEmpty() ? left : relations.get(0);
    }

    private Node sum() {
        Token first = peek(0);
        List<Node> terms = new ArrayList<>(List.of(product()));
        while (sees(Kind.PLUS) || sees(Kind.MINUS)) {
            Token sign = take();
            terms.add(sign.kind() == Kind.MINUS ? new Node.Negation(sign, product()) : product());
        }
        return terms.size() == 1 ? terms.get(0) : new Node.Sum(first, terms);
    }

    private Node product() {
        int first = next;
        List<Node> factors = new ArrayList<>(List.of(signed()));
        while (true) {
            if (sees(Kind.TIMES)) {
                take();
                factors.add(signed());
            } else if (sees(Kind.DIVIDE)) {
                factors.add(divisor(first));
            } else if (seesBareFactor()) {
                factors.add(power());
            } else {
                return factors.size() == 1 ? factors.get(0) : new Node.Product(tokens.get(first), factors);
            }
        }
    }

    /** Everyone reads 1/2x as half of x where polynomials are meant, but x/2y as x/(2y). */
    private Node divisor(int productStart) {
        List<Token> dividend = tokens.subList(productStart, next);
        Node divisor = new Node.Divisor(take(), signed());
        if (seesBareFactor() && dividend.stream().anyMatch(token -> token.kind() == Kind.NAME)) {
            throw fault(peek(0), "is this above or below the '/'? Put '*' before it: division is by numbers only");
        }
        return divisor;
    }

    private boolean seesBareFactor() {
        return sees(Kind.NAME) || sees(Kind.OPEN);
    }

    private Node signed() {
        Token first = peek(0);
        boolean negative = false;
        while (sees(Kind.PLUS) || sees(Kind.MINUS)) {
            negative ^= take().kind() == Kind.MINUS;
        }
        return negative ? new Node.Negation(first, power()) : power();
    }

    private Node power() {
        Node base = atom();
        if (sees(Kind.SUPERSCRIPT)) {
            Token raised = take();
            base = new Node.Power(raised, base, new Node.Leaf(raised));
        }
        if (!sees(Kind.POWER)) {
            return base;
        }
        Token sign = descend();
        Node power = new Node.Power(sign, base, signed());
        depth--;
        return power;
    }

    private Node atom() {
        return switch (peek(0).kind()) {
            case NUMBER, FRACTION -> new Node.Leaf(take());
            case NAME -> variable();
            case OPEN -> group();
            case LOGIC -> throw unexpected();
            case END -> throw fault(peek(0), next == 0 ? "the formula is empty" : "the formula ends too early");
            default -> throw fault(peek(0), "expected a number, a variable or '(' before " + quoted(peek(0)));
        };
    }

    private Node variable() {
        Token name = take();
        if (sees(Kind.OPEN) && peek(0).start() == name.end() && looksLikeFunction(name.text())) {
            throw fault(
                    name,
                    quoted(name) + " looks like a function, and a formula must be a polynomial; for a product, write "
                            + name.text() + "*(");
        }
        if (variables.add(name.text()) && variables.size() > Limits.VARIABLES) {
            throw fault(name, Limits.manyVariables());
        }
        return new Node.Leaf(name);
    }

    private boolean looksLikeFunction(String name) {
        boolean oneArgument = peek(1).kind() == Kind.NAME && peek(2).kind() == Kind.CLOSE;
        return (oneArgument && name.matches("[fgFG]")) || name.matches("[A-Za-z]{3,}");
    }

    private Node group() {
        Token open = descend();
        Node inside = formula();
        String closer = String.valueOf(")]}".charAt("([{".indexOf(open.text())));
        if (sees(Kind.END) || (sees(Kind.CLOSE) && !peek(0).text().equals(closer))) {
            throw fault(open, "this parenthesis is not closed: a '" + closer + "' is missing");
        }
        if (!sees(Kind.CLOSE)) {
            throw unexpected();
        }
        take();
        depth--;
        return inside;
    }

    private Token descend() {
        if (++depth > Limits.NESTING) {
            throw fault(peek(0), "the nesting is deeper than the limit of " + Limits.NESTING);
        }
        return take();
    }

    private FormulaException unexpected() {
        Token token = peek(0);
        return fault(
                token,
                switch (token.kind()) {
                    case CLOSE -> quoted(token) + " closes no parenthesis";
                    case RELATION -> "a second " + quoted(token) + ": give each equation by itself";
                    case LOGIC ->
                        quoted(token)
                                + (logical
                                        ? " cannot stand here"
                                        : " is for inequalities, and only equations are taken, each by itself");
                    case NUMBER, FRACTION -> "an operator is missing before this number, such as '*' or '^'";
                    default -> "unexpected " + quoted(token);
                });
    }

    private boolean sees(Kind kind) {
        return peek(0).kind() == kind;
    }

    private Token peek(int ahead) {
        return tokens.get(Math.min(next + ahead, tokens.size() - 1));
    }

    private Token take() {
        return tokens.get(next++);
    }

    private String quoted(Token token) {
        return "'" + text.substring(token.start(), Math.min(token.end(), token.start() + Names.MAX_LENGTH)) + "'";
    }

    private FormulaException fault(Token token, String reason) {
        return new FormulaException(text, token.start(), reason);
    }
}
