package org.fatarc.host.internal.report;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.fatarc.host.internal.extension.Names;
import org.fatarc.host.internal.extension.PluginInfo;

/**
 * The answer of {@code fatarc plugin}.
 *
 * @param name the plugin that was acted on; empty for a list
 * @param plugins all of them for a list, and otherwise the one, if it was loaded
 */
public record PluginReport(String action, String name, Optional<Path> folder, List<PluginInfo> plugins, String summary)
        implements Report {
    @Override
    public void writeMembers(JsonGenerator json) throws IOException {
        Json.header(json, "plugin");
        json.writeStringField("action", action);
        if (!name.isEmpty()) {
            json.writeStringField("name", name);
        }
        json.writeStringField("folder", folder.map(Path::toString).orElse(null));
        json.writeArrayFieldStart("plugins");
        for (PluginInfo plugin : plugins) {
            json.writeStartObject();
            json.writeStringField("name", plugin.name());
            json.writeStringField("version", plugin.version());
            json.writeStringField("description", plugin.description());
            json.writeStringField("file", plugin.file().toString());
            json.writeBooleanField("bundled", plugin.bundled());
            json.writeStringField("state", Names.of(plugin.state()));
            Json.strings(json, "provides", plugin.provides());
            Json.strings(json, "problems", plugin.problems());
            json.writeEndObject();
        }
        json.writeEndArray();
    }
}
