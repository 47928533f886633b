package org.fatarc.host.internal.report;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.StreamWriteFeature;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import org.fatarc.core.Box;
import org.fatarc.core.Point;

/** Streams JSON objects, one to a line, in UTF-8. Every double reads back exactly. */
public final class Json {
    private static final JsonFactory FACTORY = JsonFactory.builder()
            .enable(StreamWriteFeature.USE_FAST_DOUBLE_WRITER)
            .disable(StreamWriteFeature.AUTO_CLOSE_TARGET)
            .disable(StreamWriteFeature.AUTO_CLOSE_CONTENT)
            .build();

    private Json() {}

    public static JsonParser parser(String text) throws IOException {
        return FACTORY.createParser(text);
    }

    public static void write(Report report, OutputStream out) throws IOException {
        try (JsonGenerator json = FACTORY.createGenerator(out)) {
            json.writeStartObject();
            report.writeMembers(json);
            json.writeEndObject();
            json.writeRaw('\n');
        }
    }

    static void header(JsonGenerator json, String operation) throws IOException {
        json.writeStringField("format", "fatarc-result");
        json.writeNumberField("version", 1);
        json.writeStringField("operation", operation);
    }

    static void point(JsonGenerator json, String name, Point point) throws IOException {
        json.writeArrayFieldStart(name);
        for (int axis = 0; axis < point.dimension(); axis++) {
            json.writeNumber(point.get(axis));
        }
        json.writeEndArray();
    }

    static void box(JsonGenerator json, Box box) throws IOException {
        point(json, "min", box.min());
        point(json, "max", box.max());
    }

    static void strings(JsonGenerator json, String name, List<String> values) throws IOException {
        json.writeArrayFieldStart(name);
        for (String value : values) {
            json.writeString(value);
        }
        json.writeEndArray();
    }
}
