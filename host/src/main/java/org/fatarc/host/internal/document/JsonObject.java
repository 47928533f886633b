package org.fatarc.host.internal.document;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.StreamReadFeature;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.fatarc.core.InvalidInputException;
import org.fatarc.core.Point;
import org.jspecify.annotations.Nullable;

/** A JSON object from a file, whose members are checked as they are asked for. A null counts as absent. */
final class JsonObject {
    private static final JsonFactory JSON = JsonFactory.builder()
            .streamReadConstraints(
                    StreamReadConstraints.builder().maxNestingDepth(64).build())
            .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
            .build();

    private final Map<String, Object> members = new LinkedHashMap<>();

    private JsonObject() {}

    static JsonObject parse(byte[] text) {
        try (JsonParser parser = JSON.createParser(text)) {
            if (parser.nextToken() == JsonToken.START_OBJECT
                    && value(parser) instanceof JsonObject object
                    && parser.nextToken() == null) {
                return object;
            }
            throw new InvalidInputException("its text is not one JSON object");
        } catch (IOException e) {
            throw new InvalidInputException("its text is not valid JSON, or is nested too deeply", e);
        }
    }

    private static Object value(JsonParser parser) throws IOException {
        JsonToken token = parser.currentToken();
        if (token == JsonToken.START_OBJECT) {
            JsonObject object = new JsonObject();
            for (String name = parser.nextFieldName(); name != null; name = parser.nextFieldName()) {
                if (parser.nextToken() != JsonToken.VALUE_NULL) {
                    object.members.put(name, value(parser));
                }
            }
            return object;
        }
        if (token == JsonToken.START_ARRAY) {
            List<Object> list = new ArrayList<>();
            while (parser.nextToken() != JsonToken.END_ARRAY) {
                list.add(value(parser));
            }
            return list;
        }
        if (token.isNumeric()) {
            return parser.getDoubleValue();
        }
        if (token.isBoolean()) {
            return parser.getBooleanValue();
        }
        return token == JsonToken.VALUE_STRING ? parser.getText() : token;
    }

    /** The text of nested maps, lists, strings, booleans, integers, doubles, ids and points. */
    static byte[] write(Map<String, ?> members) {
        ByteArrayOutputStream text = new ByteArrayOutputStream();
        try (JsonGenerator json = JSON.createGenerator(text)) {
            write(members, json);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return text.toByteArray();
    }

    private static void write(Object value, JsonGenerator json) throws IOException {
        if (value instanceof Map<?, ?> map) {
            json.writeStartObject();
            for (Map.Entry<?, ?> member : map.entrySet()) {
                json.writeFieldName(member.getKey().toString());
                write(member.getValue(), json);
            }
            json.writeEndObject();
        } else if (value instanceof List<?> list) {
            json.writeStartArray();
            for (Object element : list) {
                write(element, json);
            }
            json.writeEndArray();
        } else if (value instanceof Point point) {
            json.writeArray(point.toArray(), 0, point.dimension());
        } else {
            json.writeObject(value instanceof ItemId id ? id.value() : value);
        }
    }

    Set<String> names() {
        return members.keySet();
    }

    boolean has(String name) {
        return members.containsKey(name);
    }

    /** This object, if it has no other members than these. */
    JsonObject only(Collection<String> known) {
        for (String name : names()) {
            if (!known.contains(name)) {
                throw new NotUnderstood(name);
            }
        }
        return this;
    }

    <T> Optional<T> optional(String name, Function<String, T> read) {
        return has(name) ? Optional.of(read.apply(name)) : Optional.empty();
    }

    JsonObject object(String name) {
        return as(JsonObject.class, "an object", name, members.get(name));
    }

    String text(String name) {
        return as(String.class, "text", name, members.get(name));
    }

    boolean flag(String name) {
        return as(Boolean.class, "true or false", name, members.get(name));
    }

    double number(String name) {
        return asNumber(name, members.get(name));
    }

    int count(String name) {
        return asCount(name, members.get(name));
    }

    ItemId id(String name) {
        return new ItemId(count(name));
    }

    Point point(String name) {
        return Point.of(asList(name, members.get(name)).stream()
                .mapToDouble(value -> asNumber(name, value))
                .toArray());
    }

    List<String> texts(String name) {
        return asList(name, members.get(name)).stream()
                .map(value -> as(String.class, "a list of texts", name, value))
                .toList();
    }

    List<ItemId> ids(String name) {
        return asIds(name, members.get(name));
    }

    List<List<ItemId>> idLists(String name) {
        return asList(name, members.get(name)).stream()
                .map(value -> asIds(name, value))
                .toList();
    }

    private static List<ItemId> asIds(String name, @Nullable Object list) {
        return asList(name, list).stream()
                .map(value -> new ItemId(asCount(name, value)))
                .toList();
    }

    private static List<?> asList(String name, @Nullable Object value) {
        return as(List.class, "a list", name, value);
    }

    private static double asNumber(String name, @Nullable Object value) {
        double number = as(Double.class, "a number", name, value);
        if (!Double.isFinite(number)) {
            throw new InvalidInputException("'" + name + "' is too large");
        }
        return number;
    }

    /** The limit leaves room to go on counting. */
    private static int asCount(String name, @Nullable Object value) {
        double number = asNumber(name, value);
        if (number != Math.rint(number) || number < 0 || number > 2e9) {
            throw new InvalidInputException("'" + name + "' must be a whole number from 0 to 2e9");
        }
        return (int) number;
    }

    private static <T> T as(Class<T> type, String inWords, String name, @Nullable Object value) {
        if (value == null || !type.isInstance(value)) {
            throw new InvalidInputException("'" + name + (value == null ? "' is missing" : "' must be " + inWords));
        }
        return type.cast(value);
    }
}
