package org.fatarc.host.internal.extension;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Stream;
import org.fatarc.api.Exporter;
import org.fatarc.api.Importer;
import org.fatarc.api.Operation;
import org.fatarc.api.ShapeKind;
import org.fatarc.api.panel.SidePanel;
import org.fatarc.api.view.Layer;

/**
 * The operations and layers by name, and the importers and exporters by lower-case file extension. Each map is sorted,
 * follows the plugins as they come and go, and may be read on any thread.
 */
public final class Extensions {
    /** What the host uses itself, and a plugin cannot take. */
    public record Reserved(Set<String> operations, Set<String> options, Set<String> outputs) {}

    /** Stands for the plugin of an extension that the host brings itself. */
    static final String HOST = "fatarc";

    private final Reserved reserved;
    private final List<Claims<?>> all = new ArrayList<>();
    private final List<Object> own = new ArrayList<>();
    private final List<Runnable> listeners = new CopyOnWriteArrayList<>();
    private final Claims<Declaration<?>> operations;
    private final Claims<Importer> importers = claims("an importer for .", Set.of());
    private final Claims<Exporter> exporters;
    private final Claims<InstalledLayer> layers = claims("a layer called ", Set.of());

    private final Claims<InstalledKind<?>> kinds = claims("a shape kind called ", InstalledKind.CORE_NAMES);
    private final Claims<InstalledPanel> panels = claims("a panel called ", Set.of());

    public Extensions(Reserved reserved) {
        this.reserved = reserved;
        operations = claims("an operation called ", reserved.operations());
        exporters = claims("an exporter for .", reserved.outputs());
    }

    private <T> Claims<T> claims(String what, Set<String> taken) {
        Claims<T> claims = new Claims<>(what, taken);
        all.add(claims);
        return claims;
    }

    /** The listener runs after plugins have come or gone, on the thread that changed them. */
    public void addListener(Runnable listener) {
        listeners.add(listener);
    }

    public void removeListener(Runnable listener) {
        listeners.remove(listener);
    }

    /** Tells the listeners. Call it once after a series of {@link #add} and {@link #remove}. */
    public void changed() {
        listeners.forEach(Runnable::run);
    }

    /** Drops all that a plugin added. */
    public void remove(String plugin) {
        all.forEach(claims -> claims.remove(plugin));
    }

    /** What a plugin added, each as in "an operation called solve". */
    List<String> describe(String plugin) {
        return all.stream().flatMap(claims -> claims.describe(plugin).stream()).toList();
    }

    /** Adds an extension in each role that it has. Of two that claim one name, the first keeps it. */
    public void add(Object extension) {
        add(extension, HOST);
        own.add(extension);
    }

    /** Another set, as this one was before any plugin came. */
    Extensions ofHostAlone() {
        Extensions bare = new Extensions(reserved);
        own.forEach(bare::add);
        return bare;
    }

    /** The same, with the name by which its plugin is reported. */
    public void add(Object extension, String plugin) {
        if (extension instanceof Class<?> type && isOnlyPanel(type)) {
            addPanel(new InstalledPanel(
                    plugin, type, () -> (SidePanel) type.getConstructor().newInstance()));
            return;
        }
        if (!(extension instanceof Layer
                || extension instanceof Operation<?>
                || extension instanceof ShapeKind<?>
                || extension instanceof SidePanel
                || extension instanceof Importer
                || extension instanceof Exporter)) {
            throw new DeclarationException(
                    "it is no Operation, Importer, Exporter, ShapeKind, Layer or SidePanel of this installation;"
                            + " if the jar holds a copy of the API, build it with the API in provided scope");
        }
        if (extension instanceof Operation<?> operation) {
            addOperation(new Declaration<>(operation), plugin);
        }
        if (extension instanceof ShapeKind<?> kind) {
            InstalledKind.install(kind, plugin, kinds);
        }
        if (extension instanceof SidePanel panel) {
            addPanel(new InstalledPanel(plugin, panel.getClass(), () -> panel));
        }
        if (extension instanceof Layer layer) {
            InstalledLayer installed = InstalledLayer.of(layer, plugin);
            layers.claim(List.of(installed.name()), installed, plugin);
        }
        if (extension instanceof Importer importer) {
            importers.claim(
                    importer.extensions(),
                    Guard.around(new KindImporter(Guard.around(importer, plugin)), plugin),
                    plugin);
        }
        if (extension instanceof Exporter exporter) {
            exporters.claim(
                    exporter.extensions(),
                    Guard.around(new KindExporter(exporter, plugin, kinds.view()), plugin),
                    plugin);
        }
    }

    /** Such a class is added in place of an instance, since making one would load Swing. */
    static boolean isOnlyPanel(Class<?> type) {
        return SidePanel.class.isAssignableFrom(type)
                && Stream.of(Operation.class, Importer.class, Exporter.class, ShapeKind.class, Layer.class)
                        .noneMatch(role -> role.isAssignableFrom(type));
    }

    private void addPanel(InstalledPanel panel) {
        panels.claim(List.of(panel.type().getName()), panel, panel.plugin());
    }

    private void addOperation(Declaration<?> declaration, String plugin) {
        for (Parameter.Option option : declaration.options()) {
            if (reserved.options().contains(option.name())) {
                throw new DeclarationException("every operation already has the option --" + option.name());
            }
        }
        declaration.guardWith(new Guard(plugin, "the operation '" + declaration.name() + "'"));
        operations.claim(List.of(declaration.name()), declaration, plugin);
    }

    public Map<String, Declaration<?>> operations() {
        return operations.view();
    }

    public Map<String, InstalledLayer> layers() {
        return layers.view();
    }

    public Map<String, InstalledPanel> panels() {
        return panels.view();
    }

    public Map<String, Importer> importers() {
        return importers.view();
    }

    public Map<String, Exporter> exporters() {
        return exporters.view();
    }
}
