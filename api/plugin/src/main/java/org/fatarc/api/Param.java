package org.fatarc.api;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Describes one component of an {@link Operation}'s record.
 *
 * <p>A {@link Selection} is an input, given by position. Its type argument says which shapes it takes, and others are
 * refused before the operation runs. An input that takes an {@link org.fatarc.core.Equation} may be typed as a formula,
 * and gets its domain from {@code --box} and {@code --vars}.
 *
 * <p>Any other component is an option, named after it: {@code bothSides} is {@code --both-sides}. It may be a {@code
 * boolean} (a flag, off unless given), {@code int}, {@code double} (always finite), {@code String}, an enum, a {@link
 * org.fatarc.core.Point} or a {@link org.fatarc.core.Plane}.
 *
 * <p>An option may be left out if it is an {@code Optional} of one of these, an {@code OptionalInt} or an {@code OptionalDouble}; so may the last input, as an {@code Optional<Selection<S>>}. A {@code List<Double>} is typed with commas and a {@code List<Point>} with semicolons, or either by repeating the option. A list that is left out is empty.
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.RECORD_COMPONENT)
public @interface Param {
    /** What the value means, as a short phrase. */
    String help();

    /** An option's default: one value, written as the user would type it. Without one, the option is required, unless its type lets it be left out. */
    String[] orElse() default {};

    /** What stands for an option's value in help and in an empty field, such as {@code DEGREES}. */
    String label() default "";

    /**
     * Whether an input takes one or more arguments, as in {@code solve EQ...}. Their objects come as one selection, in
     * the order given. Only the last input may.
     */
    boolean many() default false;

    /** The least value of a number, or of each in a list. */
    double min() default Double.NEGATIVE_INFINITY;

    /** The greatest value of a number, or of each in a list. */
    double max() default Double.POSITIVE_INFINITY;
}
