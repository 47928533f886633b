package org.fatarc.formats.internal.iges;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.fatarc.api.FileFormatException;
import org.fatarc.core.InvalidInputException;
import org.fatarc.core.Transform;
import org.fatarc.formats.internal.common.Decimals;
import org.fatarc.formats.internal.iges.Cards.Card;
import org.jspecify.annotations.Nullable;

/** One directory entry, and the way to its values and to the entities that they name. */
final class Entity {
    private static final int FIELD = 8;
    private static final int NAME_FORM = 15;
    private static final int[] PALETTE = {0, 0xff0000, 0x00ff00, 0x0000ff, 0xffff00, 0xff00ff, 0x00ffff, 0xffffff};

    final int number;
    final int type;
    final int form;

    private final Directory directory;
    private final Card first;
    private final Card second;
    private @Nullable Fields values;

    Entity(Directory directory, int number, Card first, Card second) {
        this.directory = directory;
        this.number = number;
        this.first = first;
        this.second = second;
        type = field(first, 0);
        form = field(second, 4);
    }

    private int field(Card card, int index) {
        String text = card.data().substring(FIELD * index, FIELD * (index + 1)).strip();
        try {
            return text.isEmpty() ? 0 : Integer.parseInt(text);
        } catch (NumberFormatException e) {
            throw directory.file.error(
                    card.line(), "directory entry D" + number + ": field " + (index + 1) + " is not a whole number");
        }
    }

    Fields values() {
        if (values == null) {
            values = directory.values(this, field(first, 1));
        }
        return values;
    }

    /** The values, for making geometry of all of them. */
    Fields geometry() {
        spend(values().size());
        return values();
    }

    void spend(long work) {
        directory.spend(this, work);
    }

    /** Whether its status says that it is an annotation, or lies in a surface's parameters. */
    boolean isAuxiliary() {
        char use = first.data().charAt(8 * FIELD + 5);
        return use == '1' || use == '5';
    }

    boolean has(int index) {
        return values().number(index, 0) != 0;
    }

    /** The entity that a value points to, which must be of one of these types if any are given. */
    Entity at(int index, int... types) {
        double pointer = values().number(index);
        Entity found = directory.find(pointer);
        if (found == null) {
            throw values().error(index, "it refers to D" + Decimals.join(pointer) + ", which is no entity");
        }
        if (types.length > 0 && Arrays.stream(types).noneMatch(wanted -> wanted == found.type)) {
            throw values().error(index, "it refers to " + found + ", where type " + types[0] + " is needed");
        }
        return found;
    }

    /** The entities of a list that follows its count. */
    List<Entity> list(int countIndex, int stride, int... types) {
        return list(countIndex + 1, values().count(countIndex, stride), stride, types);
    }

    private List<Entity> list(int from, int count, int stride, int[] types) {
        return IntStream.range(0, count)
                .mapToObj(i -> at(from + stride * i, types))
                .toList();
    }

    /** The transformation matrix that places it. */
    Optional<Entity> matrix() {
        int pointer = field(first, 6);
        Entity matrix = directory.find(pointer);
        if (pointer != 0 && (matrix == null || matrix.type != Types.MATRIX)) {
            throw error("its transform D" + pointer + " is no entity of type " + Types.MATRIX);
        }
        return Optional.ofNullable(matrix);
    }

    /** From its own space to that of the entity that refers to it. */
    Transform transform() {
        return matrix().map(Entity::asTransform).orElse(Transform.identity());
    }

    /** The map that this matrix stands for, with any that place it in turn. */
    Transform asTransform() {
        return Transform.of(values().numbers(1, 12)).then(transform());
    }

    /** The name property, else the label with its subscript, else nothing. */
    String name() {
        // The properties come last, after their count.
        Fields fields = values();
        String name = "";
        for (int index = fields.size() - 1; index > 1; index--) {
            Entity property = directory.find(fields.peek(index));
            if (property == null || !Types.isProperty(property.type)) {
                break;
            }
            if (property.type == Types.PROPERTY && property.form == NAME_FORM) {
                name = text(property.values().string(2));
            }
            if (!name.isEmpty() && fields.peek(index - 1) == fields.size() - index) {
                return name;
            }
        }
        String label = text(second.data().substring(7 * FIELD, 8 * FIELD));
        String subscript = second.data().substring(8 * FIELD).strip();
        return label.isEmpty() || subscript.matches("0*") ? label : label + " " + subscript;
    }

    String text(String written) {
        return directory.cards.decoded(written).strip();
    }

    OptionalInt colour() {
        int colour = field(second, 2);
        Entity definition = directory.find(-colour);
        if (definition == null || definition.type != Types.COLOUR) {
            return colour >= 1 && colour <= PALETTE.length ? OptionalInt.of(PALETTE[colour - 1]) : OptionalInt.empty();
        }
        int rgb = 0;
        for (double percent : definition.values().numbers(1, 3)) {
            rgb = (rgb << 8) | (int) Math.round(Math.max(0, Math.min(100, percent)) * 255 / 100);
        }
        return OptionalInt.of(rgb);
    }

    int line() {
        return first.line();
    }

    FileFormatException error(String reason) {
        return directory.file.error(line(), this + ": " + reason);
    }

    /** The complaint about geometry that is well formed, but of a kind that is not read. */
    InvalidInputException unsupported() {
        return new InvalidInputException(
                "entity type " + type + (form == 0 ? "" : " form " + form) + " is not supported");
    }

    @Override
    public String toString() {
        return "entity D" + number + " (type " + type + ")";
    }
}
