package org.fatarc.host.internal.report;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;

/** Why a job failed. */
public record ErrorReport(String message) implements Report {
    @Override
    public void writeMembers(JsonGenerator json) throws IOException {
        json.writeStringField("error", message);
    }

    @Override
    public String summary() {
        return message + "\n";
    }
}
