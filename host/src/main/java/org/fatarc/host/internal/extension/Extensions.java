package org.fatarc.host.internal.extension;

import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.fatarc.api.Exporter;
import org.fatarc.api.Importer;
import org.fatarc.api.Operation;
import org.fatarc.api.view.Layer;

/** The operations and layers by name, and the importers and exporters by lower-case file extension, each in sorted order. */
public final class Extensions {
    /** What the host uses itself, and a plugin cannot take. */
    public record Reserved(Set<String> operations, Set<String> options, Set<String> outputs) {}

    private final Reserved reserved;
    private final Map<String, Declaration<?>> operations = new TreeMap<>();
    private final Map<String, Importer> importers = new TreeMap<>();
    private final Map<String, Exporter> exporters = new TreeMap<>();
    private final Map<String, InstalledLayer> layers = new TreeMap<>();

    public Extensions(Reserved reserved) {
        this.reserved = reserved;
    }

    /** Adds an extension in each role that it has. Of two that claim one name, the first keeps it. */
    public void add(Object extension) {
        add(extension, extension.getClass().getPackageName());
    }

    /** The same, with the name by which its plugin is reported. */
    public void add(Object extension, String plugin) {
        if (!(extension instanceof Layer
                || extension instanceof Operation<?>
                || extension instanceof Importer
                || extension instanceof Exporter)) {
            throw new DeclarationException("it is no Operation, Importer, Exporter or Layer of this installation;"
                    + " if the jar holds a copy of the API, build it with the API in provided scope");
        }
        if (extension instanceof Operation<?> operation) {
            addOperation(new Declaration<>(operation));
        }
        if (extension instanceof Layer layer) {
            InstalledLayer installed = InstalledLayer.of(layer, plugin);
            claim(layers, Set.of(), List.of(installed.name()), installed, "a layer called ");
        }
        if (extension instanceof Importer importer) {
            claim(importers, Set.of(), importer.extensions(), importer, "an importer for .");
        }
        if (extension instanceof Exporter exporter) {
            claim(exporters, reserved.outputs(), exporter.extensions(), exporter, "an exporter for .");
        }
    }

    private void addOperation(Declaration<?> declaration) {
        for (Parameter.Option option : declaration.options()) {
            if (reserved.options().contains(option.name())) {
                throw new DeclarationException("every operation already has the option --" + option.name());
            }
        }
        claim(operations, reserved.operations(), List.of(declaration.name()), declaration, "an operation called ");
    }

    private static <T> void claim(
            Map<String, T> owners, Set<String> reserved, List<String> names, T owner, String what) {
        List<String> keys =
                names.stream().map(name -> name.toLowerCase(Locale.ROOT)).toList();
        for (String key : keys) {
            if (reserved.contains(key) || owners.containsKey(key)) {
                throw new DeclarationException("there is already " + what + key);
            }
        }
        keys.forEach(key -> owners.put(key, owner));
    }

    public Map<String, Declaration<?>> operations() {
        return Collections.unmodifiableMap(operations);
    }

    public Map<String, InstalledLayer> layers() {
        return Collections.unmodifiableMap(layers);
    }

    public Map<String, Importer> importers() {
        return Collections.unmodifiableMap(importers);
    }

    public Map<String, Exporter> exporters() {
        return Collections.unmodifiableMap(exporters);
    }
}
