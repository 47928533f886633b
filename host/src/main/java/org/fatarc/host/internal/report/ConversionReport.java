package org.fatarc.host.internal.report;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.List;

/** The answer of {@code convert}. */
public record ConversionReport(int objects, List<String> files) implements Report {
    @Override
    public void writeMembers(JsonGenerator json) throws IOException {
        Json.header(json, "convert");
        // Converting is only reading and writing, which the time leaves out.
        json.writeNumberField("seconds", 0);
        Json.strings(json, "written", files);
    }

    @Override
    public String summary() {
        return "Wrote " + Text.count(objects, "object") + " to " + Text.printable(String.join(", ", files)) + ".\n";
    }
}
