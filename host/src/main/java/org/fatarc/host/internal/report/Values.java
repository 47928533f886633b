package org.fatarc.host.internal.report;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.fatarc.core.Value;

/** A result's values, as JSON and for people to read. */
public final class Values {
    /** A longer list is told by its length. */
    private static final int MAX_ITEMS = 6;

    /** One value that is not an object, named by the members that lead to it. */
    public record Row(String name, String text) {}

    private Values() {}

    public static void writeMembers(JsonGenerator json, Map<String, Value> members) throws IOException {
        for (Map.Entry<String, Value> member : members.entrySet()) {
            json.writeFieldName(member.getKey());
            write(json, member.getValue());
        }
    }

    private static void write(JsonGenerator json, Value value) throws IOException {
        if (value instanceof Value.Real real) {
            json.writeNumber(real.number());
        } else if (value instanceof Value.Whole whole) {
            json.writeNumber(whole.number());
        } else if (value instanceof Value.Flag flag) {
            json.writeBoolean(flag.truth());
        } else if (value instanceof Value.Text text) {
            json.writeString(text.text());
        } else if (value instanceof Value.Items list) {
            json.writeStartArray();
            for (Value item : list.items()) {
                write(json, item);
            }
            json.writeEndArray();
        } else if (value instanceof Value.Members object) {
            json.writeStartObject();
            writeMembers(json, object.members());
            json.writeEndObject();
        } else {
            json.writeNull();
        }
    }

    public static List<Row> rows(Map<String, Value> members) {
        List<Row> rows = new ArrayList<>();
        members.forEach((name, value) -> {
            String label = Text.printable(name).replace('_', ' ');
            if (value instanceof Value.Members object) {
                rows(object.members()).forEach(row -> rows.add(new Row(label + " " + row.name(), row.text())));
            } else {
                rows.add(new Row(label, text(name, value)));
            }
        });
        return rows;
    }

    private static String text(String name, Value value) {
        if (value instanceof Value.Real real) {
            // A bound must still be one when it is rounded.
            if (name.endsWith("lower")) {
                return Text.number(real.number(), RoundingMode.FLOOR);
            }
            boolean upper = Stream.of("bound", "deviation", "upper").anyMatch(name::endsWith);
            return Text.number(real.number(), upper ? RoundingMode.CEILING : RoundingMode.HALF_EVEN);
        } else if (value instanceof Value.Whole whole) {
            return Long.toString(whole.number());
        } else if (value instanceof Value.Flag flag) {
            return flag.truth() ? "yes" : "no";
        } else if (value instanceof Value.Text text) {
            return Text.printable(text.text());
        } else if (value instanceof Value.Items list) {
            List<Value> items = list.items();
            return items.size() > MAX_ITEMS
                            || items.stream()
                                    .anyMatch(item -> item instanceof Value.Items || item instanceof Value.Members)
                    ? Text.count(items.size(), "item")
                    : items.stream().map(item -> text(name, item)).collect(Collectors.joining(", ", "(", ")"));
        }
        return "none";
    }
}
