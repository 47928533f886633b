package org.fatarc.host.internal.extension;

import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.fatarc.core.InvalidInputException;
import org.fatarc.core.Plane;
import org.fatarc.core.Point;

/**
 * A type that an option may have.
 *
 * @param label stands for a value in help
 * @param parser reads a value as a user types it, or throws {@link InvalidInputException}
 * @param choices every value there is, if the type is an enum
 * @param whenAbsent the value of an option that is left out, if it may be
 * @param separator what stands between the items of a list; empty for any other type
 */
public record ValueType(
        String label,
        Function<String, Object> parser,
        List<String> choices,
        Optional<Object> whenAbsent,
        String separator) {
    private static final Pattern DECIMAL = Pattern.compile("[-+]?(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d+)?");

    static final ValueType FLAG = new ValueType("", Boolean::valueOf);

    public static final ValueType PLANE = new ValueType("a,b,c,d", ValueType::plane);

    public ValueType(String label, Function<String, Object> parser) {
        this(label, parser, List.of());
    }

    private ValueType(String label, Function<String, Object> parser, List<String> choices) {
        this(label, parser, choices, Optional.empty(), "");
    }

    boolean isFlag() {
        return parser.equals(FLAG.parser);
    }

    public boolean isList() {
        return !separator.isEmpty();
    }

    ValueType labelled(String label) {
        return new ValueType(label, parser, choices, whenAbsent, separator);
    }

    static ValueType of(Type type) {
        if (type == OptionalInt.class) {
            return of(int.class).optional(value -> OptionalInt.of((Integer) value), OptionalInt.empty());
        } else if (type == OptionalDouble.class) {
            return of(double.class).optional(value -> OptionalDouble.of((Double) value), OptionalDouble.empty());
        } else if (type instanceof Class<?> plain) {
            return plain(plain);
        } else if (type instanceof ParameterizedType generic) {
            Type item = generic.getActualTypeArguments()[0];
            if (generic.getRawType() == Optional.class) {
                return of(item == Integer.class ? int.class : item == Double.class ? double.class : item)
                        .optional(Optional::of, Optional.empty());
            } else if (generic.getRawType() == List.class && item == Double.class) {
                return numberList();
            } else if (generic.getRawType() == List.class && item == Point.class) {
                return pointList();
            }
        }
        throw new DeclarationException("an option cannot be of type " + type.getTypeName());
    }

    private ValueType optional(Function<Object, Object> present, Object absent) {
        return new ValueType(label, parser.andThen(present), choices, Optional.of(absent), separator);
    }

    private ValueType list(String listLabel, String between) {
        return new ValueType(
                listLabel,
                text -> Arrays.stream(text.split(between, -1)).map(parser).toList(),
                List.of(),
                Optional.of(List.of()),
                between);
    }

    /** The numbers in a value that a parser gave. */
    static DoubleStream numbersIn(Object value) {
        if (value instanceof Number number) {
            return DoubleStream.of(number.doubleValue());
        } else if (value instanceof OptionalInt whole) {
            return whole.stream().asDoubleStream();
        } else if (value instanceof OptionalDouble real) {
            return real.stream();
        } else if (value instanceof Optional<?> optional) {
            return optional.stream().flatMapToDouble(ValueType::numbersIn);
        }
        return value instanceof List<?> list
                ? list.stream().flatMapToDouble(ValueType::numbersIn)
                : DoubleStream.empty();
    }

    private static ValueType plain(Class<?> type) {
        if (type == boolean.class) {
            return FLAG;
        } else if (type == int.class) {
            return new ValueType("N", ValueType::wholeNumber);
        } else if (type == double.class) {
            return new ValueType("X", ValueType::number);
        } else if (type == String.class) {
            return new ValueType("TEXT", text -> text);
        } else if (type == Point.class) {
            return new ValueType("x,y,z", text -> Point.of(numbers(text)));
        } else if (type == Plane.class) {
            return PLANE;
        } else if (type.isEnum()) {
            return choice((Enum<?>[]) type.getEnumConstants());
        }
        throw new DeclarationException("an option cannot be of type " + type.getName());
    }

    /** A finite decimal number. */
    public static double number(String text) {
        // A minus sign pasted from a document is not a hyphen.
        String plain = text.strip().replace('\u2212', '-');
        if (!DECIMAL.matcher(plain).matches()) {
            throw new InvalidInputException("expected a number, not '" + text + "'");
        }
        double value = Double.parseDouble(plain);
        if (Double.isInfinite(value)) {
            throw new InvalidInputException(plain + " is too large");
        }
        return value;
    }

    public static int wholeNumber(String text) {
        double value = number(text);
        if (value != Math.rint(value)) {
            throw new InvalidInputException("expected a whole number, not '" + text + "'");
        }
        if (Math.abs(value) > Integer.MAX_VALUE) {
            throw new InvalidInputException(text + " is too large");
        }
        return (int) value;
    }

    /** A number as a user would type it. */
    public static String format(double value) {
        BigDecimal decimal = BigDecimal.valueOf(value).stripTrailingZeros();
        return Math.abs(decimal.scale()) <= 9 ? decimal.toPlainString() : decimal.toString();
    }

    private static double[] numbers(String text) {
        return Arrays.stream(text.split(",", -1)).mapToDouble(ValueType::number).toArray();
    }

    private static Plane plane(String text) {
        double[] abcd = numbers(text);
        if (abcd.length != 4) {
            throw new InvalidInputException("expected the four numbers a,b,c,d of ax+by+cz=d, not '" + text + "'");
        }
        return new Plane(abcd[0], abcd[1], abcd[2], abcd[3]);
    }

    private static ValueType choice(Enum<?>[] constants) {
        return choice(Arrays.stream(constants).map(Names::of).toList(), List.of(constants));
    }

    private static ValueType choice(List<String> names, List<?> values) {
        String label = String.join("|", names);
        return new ValueType(
                label,
                text -> values.get(IntStream.range(0, names.size())
                        .filter(index -> names.get(index).equalsIgnoreCase(text))
                        .findFirst()
                        .orElseThrow(
                                () -> new InvalidInputException("expected one of " + label + ", not '" + text + "'"))),
                names);
    }

    /** A type by the name that a script gives it. The values of a choice are its words. */
    public static ValueType named(String name, List<String> choices, boolean optional) {
        ValueType type = switch (name) {
            case "bool" -> FLAG;
            case "int" -> plain(int.class);
            case "float" -> plain(double.class);
            case "str" -> plain(String.class);
            case "point" -> plain(Point.class);
            case "plane" -> PLANE;
            case "numbers" -> numberList();
            case "points" -> pointList();
            default -> choice(choices, choices);
        };
        return optional && !type.isList() && !type.isFlag() ? type.optional(Optional::of, Optional.empty()) : type;
    }

    private static ValueType numberList() {
        return of(double.class).list("X[,X...]", ",");
    }

    private static ValueType pointList() {
        return of(Point.class).list("x,y,z", ";");
    }
}
