package org.fatarc.host.internal.report;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;

/** The answer to one job. */
public interface Report {
    /** Writes the members of its JSON object. */
    void writeMembers(JsonGenerator json) throws IOException;

    /** A few lines for a person, each with its line end. */
    String summary();

    /** Whether nothing is unresolved. */
    default boolean isComplete() {
        return true;
    }
}
