package org.fatarc.host.internal.script;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.fatarc.core.InvalidInputException;
import org.fatarc.host.internal.files.OutputFile;

/** Keeps a summary of each Python plugin with the source that gave it. A cache that cannot be used only costs time. */
record SummaryCache(Optional<Path> folder) {
    private static final String FORMAT =
            "summary 1 of Fatarc " + SummaryCache.class.getPackage().getImplementationVersion();

    private interface Part<T> {
        T read() throws IOException;
    }

    Optional<PluginSummary> find(Path plugin, String source) {
        if (folder.isEmpty()) {
            return Optional.empty();
        }
        try (DataInputStream in = new DataInputStream(new ByteArrayInputStream(Files.readAllBytes(fileFor(plugin))))) {
            if (!text(in).equals(key(plugin, source))) {
                return Optional.empty();
            }
            return Optional.of(new PluginSummary(text(in), text(in), list(in, () -> function(in)), text(in)));
        } catch (IOException | IllegalArgumentException e) {
            return Optional.empty();
        }
    }

    void keep(Path plugin, String source, PluginSummary summary) {
        if (folder.isEmpty()) {
            return;
        }
        try {
            Files.createDirectories(folder.get());
            OutputFile.replace(fileFor(plugin), bytes -> {
                DataOutputStream out = new DataOutputStream(bytes);
                write(out, key(plugin, source), summary.version(), summary.description());
                out.writeInt(summary.functions().size());
                for (PluginSummary.Function function : summary.functions()) {
                    write(out, function);
                }
                write(out, summary.failure());
                out.flush();
            });
        } catch (IOException | InvalidInputException e) {
            // The plugin is read again next time.
        }
    }

    private Path fileFor(Path plugin) {
        return folder.orElseThrow().resolve(plugin.getFileName() + ".summary");
    }

    private static String key(Path plugin, String source) {
        return FORMAT + "\n" + plugin + "\n" + source;
    }

    private static void write(DataOutputStream out, PluginSummary.Function function) throws IOException {
        write(out, function.name(), function.help());
        out.writeInt(function.params().size());
        for (PluginSummary.Param param : function.params()) {
            write(out, param.name(), param.help(), param.type());
            for (List<String> texts : List.of(param.choices(), param.orElse())) {
                out.writeInt(texts.size());
                write(out, texts.toArray(String[]::new));
            }
            out.writeBoolean(param.optional());
            out.writeBoolean(param.many());
            out.writeDouble(param.min());
            out.writeDouble(param.max());
        }
    }

    private static PluginSummary.Function function(DataInputStream in) throws IOException {
        return new PluginSummary.Function(text(in), text(in), list(in, () -> param(in)));
    }

    private static PluginSummary.Param param(DataInputStream in) throws IOException {
        return new PluginSummary.Param(
                text(in),
                text(in),
                text(in),
                list(in, () -> text(in)),
                list(in, () -> text(in)),
                in.readBoolean(),
                in.readBoolean(),
                in.readDouble(),
                in.readDouble());
    }

    private static void write(DataOutputStream out, String... texts) throws IOException {
        for (String text : texts) {
            byte[] bytes = text.getBytes(UTF_8);
            out.writeInt(bytes.length);
            out.write(bytes);
        }
    }

    private static String text(DataInputStream in) throws IOException {
        return new String(in.readNBytes(in.readInt()), UTF_8);
    }

    private static <T> List<T> list(DataInputStream in, Part<T> part) throws IOException {
        List<T> parts = new ArrayList<>();
        for (int left = in.readInt(); left > 0; left--) {
            parts.add(part.read());
        }
        return parts;
    }
}
