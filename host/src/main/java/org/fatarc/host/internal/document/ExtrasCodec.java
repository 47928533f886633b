package org.fatarc.host.internal.document;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.fatarc.core.InvalidInputException;
import org.fatarc.core.Mark;
import org.fatarc.core.Result;
import org.fatarc.core.Shape;
import org.fatarc.core.Value;

/** A result's values, shapes, marks and notes as binary data. */
final class ExtrasCodec {
    private static final int MAX_DEPTH = 64;

    private ExtrasCodec() {}

    static boolean areIn(Result result) {
        return !(result.values().isEmpty()
                && result.shapes().isEmpty()
                && result.marks().isEmpty()
                && result.notes().isEmpty());
    }

    static void write(Result result, DataWriter data) {
        write(result.values(), data, 0);
        data.list(result.shapes(), shape -> {
            data.text(ShapeCodec.formOf(shape));
            ShapeCodec.write(shape, data);
        });
        data.list(result.marks(), mark -> {
            data.points(mark.at());
            data.text(mark.kind());
            data.text(mark.text());
        });
        data.list(result.notes(), data::text);
    }

    private static void write(Map<String, Value> members, DataWriter data, int depth) {
        data.list(List.copyOf(members.entrySet()), member -> {
            data.text(member.getKey());
            write(member.getValue(), data, depth);
        });
    }

    private static void write(Value value, DataWriter data, int depth) {
        requireShallow(depth);
        if (value instanceof Value.Real real) {
            data.text("real");
            data.number(real.number());
        } else if (value instanceof Value.Whole whole) {
            data.text("whole");
            data.integer((int) whole.number());
            data.integer((int) (whole.number() >> Integer.SIZE));
        } else if (value instanceof Value.Flag flag) {
            data.text(Boolean.toString(flag.truth()));
        } else if (value instanceof Value.Text text) {
            data.text("text");
            data.text(text.text());
        } else if (value instanceof Value.Items list) {
            data.text("list");
            data.list(list.items(), item -> write(item, data, depth + 1));
        } else if (value instanceof Value.Members object) {
            data.text("object");
            write(object.members(), data, depth + 1);
        } else {
            data.text("none");
        }
    }

    /** The result with the extras that come next in the data. */
    static Result read(Result plain, DataReader data) {
        Result result = plain;
        for (Map.Entry<String, Value> member : members(data, 0).entrySet()) {
            try {
                result = result.withValue(member.getKey(), member.getValue());
            } catch (IllegalArgumentException e) {
                throw new InvalidInputException(String.valueOf(e.getMessage()), e);
            }
        }
        return result.withShapes(data.<Shape>list(() -> ShapeCodec.read(data.text(), data)))
                .withMarks(data.list(() -> Mark.of(data.point(), data.text(), data.text())))
                .withNotes(data.list(data::text));
    }

    private static Map<String, Value> members(DataReader data, int depth) {
        Map<String, Value> members = new LinkedHashMap<>();
        data.list(() -> Map.entry(data.text(), value(data, depth)))
                .forEach(member -> members.put(member.getKey(), member.getValue()));
        return members;
    }

    private static Value value(DataReader data, int depth) {
        requireShallow(depth);
        String kind = data.text();
        return switch (kind) {
            case "real" -> Value.of(data.number());
            case "whole" -> Value.of(Integer.toUnsignedLong(data.integer()) | ((long) data.integer() << Integer.SIZE));
            case "true", "false" -> Value.of(Boolean.parseBoolean(kind));
            case "text" -> Value.of(data.text());
            case "list" -> Value.list(data.list(() -> value(data, depth + 1)));
            case "object" -> Value.object(members(data, depth + 1));
            case "none" -> Value.none();
            default -> throw new NotUnderstood(kind);
        };
    }

    private static void requireShallow(int depth) {
        if (depth > MAX_DEPTH) {
            throw new InvalidInputException("a result's value is nested more than " + MAX_DEPTH + " deep");
        }
    }
}
