package org.fatarc.host.internal.script;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import org.fatarc.host.internal.report.Json;
import org.fatarc.host.internal.report.Report;
import org.python.core.Py;
import org.python.core.PyDictionary;
import org.python.core.PyList;
import org.python.core.PyObject;

/** Reports as Python's dicts and lists. They pass through their JSON, so the two can never differ. */
final class Reports {
    private Reports() {}

    static PyObject toPython(Report report) {
        try {
            ByteArrayOutputStream text = new ByteArrayOutputStream();
            Json.write(report, text);
            try (JsonParser json = Json.parser(text.toString(UTF_8))) {
                json.nextToken();
                return value(json);
            }
        } catch (IOException e) {
            throw Py.IOError(e);
        }
    }

    private static PyObject value(JsonParser json) throws IOException {
        return switch (json.currentToken()) {
            case START_OBJECT -> members(json);
            case START_ARRAY -> items(json);
            case VALUE_STRING -> Texts.toPython(json.getText());
            case VALUE_NUMBER_INT -> Py.newInteger(json.getLongValue());
            case VALUE_NUMBER_FLOAT -> Py.newFloat(json.getDoubleValue());
            case VALUE_TRUE, VALUE_FALSE -> Py.newBoolean(json.getBooleanValue());
            default -> Py.None;
        };
    }

    private static PyObject members(JsonParser json) throws IOException {
        PyObject members = new PyDictionary();
        while (json.nextToken() == JsonToken.FIELD_NAME) {
            PyObject name = Texts.toPython(json.currentName());
            json.nextToken();
            members.__setitem__(name, value(json));
        }
        return members;
    }

    private static PyObject items(JsonParser json) throws IOException {
        PyList items = new PyList();
        while (json.nextToken() != JsonToken.END_ARRAY) {
            items.append(value(json));
        }
        return items;
    }
}
