package org.fatarc.host.internal.window;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javax.swing.SwingUtilities;
import org.fatarc.api.panel.DocumentObject;
import org.fatarc.api.panel.PanelContext;
import org.fatarc.core.InvalidInputException;
import org.fatarc.core.Result;
import org.fatarc.core.Shape;
import org.fatarc.host.internal.document.DocumentState;
import org.fatarc.host.internal.document.Edit;
import org.fatarc.host.internal.document.Item;
import org.fatarc.host.internal.document.ItemId;
import org.fatarc.host.internal.document.Recipe;
import org.fatarc.host.internal.extension.Kinds;
import org.jspecify.annotations.Nullable;

/** One open panel's way to the workspace. */
final class PanelLink implements PanelContext {
    private final Workspace workspace;
    private final Runnable added;
    private final List<Runnable> changeListeners = new ArrayList<>();
    private final List<Runnable> closeListeners = new ArrayList<>();
    private List<Object> seen;
    private boolean closed;

    PanelLink(Workspace workspace, Runnable added) {
        this.workspace = workspace;
        this.added = added;
        seen = visible();
    }

    private List<Object> visible() {
        return List.of(workspace.state(), workspace.selection());
    }

    /** Tells the panel, if there is anything new for it to see. */
    void follow() {
        if (!closed && !visible().equals(seen)) {
            seen = visible();
            List.copyOf(changeListeners).forEach(Runnable::run);
        }
    }

    /** Gives the listeners, which the caller runs one by one. */
    List<Runnable> close() {
        closed = true;
        return List.copyOf(closeListeners);
    }

    @Override
    public List<DocumentObject> objects() {
        return lines(Editing.roots(workspace));
    }

    @Override
    public List<DocumentObject> selection() {
        return lines(workspace.selection());
    }

    @Override
    public void select(List<DocumentObject> objects) {
        requireUsable();
        workspace.select(ids(objects));
    }

    @Override
    public void onChange(Runnable listener) {
        changeListeners.add(listener);
    }

    @Override
    public void onClose(Runnable listener) {
        closeListeners.add(listener);
    }

    @Override
    public DocumentObject add(String name, List<? extends Shape> shapes) {
        requireUsable();
        ItemId id = workspace.document().state().nextId();
        workspace.edit("Add " + name, Edit.addNamed(name, shapes));
        added.run();
        return new Line(id);
    }

    @Override
    public DocumentObject run(String operation, List<List<DocumentObject>> inputs, Map<String, String> options) {
        requireUsable();
        ItemId id = workspace
                .document()
                .addResult(new Recipe(
                        operation, inputs.stream().map(PanelLink::ids).toList(), options));
        workspace.refresh();
        return new Line(id);
    }

    private void requireUsable() {
        if (!SwingUtilities.isEventDispatchThread()) {
            throw new IllegalStateException("use a panel's context on Swing's event thread");
        }
        if (closed) {
            throw new InvalidInputException("a panel that has been closed cannot change the document");
        }
    }

    private List<DocumentObject> lines(List<ItemId> ids) {
        return ids.stream().<DocumentObject>map(Line::new).toList();
    }

    private static List<ItemId> ids(List<DocumentObject> objects) {
        return objects.stream().map(object -> ((Line) object).id).toList();
    }

    private final class Line implements DocumentObject {
        private final ItemId id;
        private final String firstName;

        Line(ItemId id) {
            this.id = id;
            firstName = workspace.state().item(id).name();
        }

        @Override
        public String name() {
            return workspace.state().find(id).map(Item::name).orElse(firstName);
        }

        @Override
        public <S extends Shape> List<S> shapes(Class<S> type) {
            DocumentState state = workspace.state();
            if (state.find(id).isEmpty()) {
                return List.of();
            }
            List<Shape> all = new ArrayList<>(state.madeBy(id));
            state.shapesOf(List.of(id))
                    .forEach(item ->
                            all.add(state.placed(item.id()).orElseThrow().shape()));
            return all.stream()
                    .flatMap(shape -> Kinds.given(shape, type).stream())
                    .filter(type::isInstance)
                    .map(type::cast)
                    .toList();
        }

        @Override
        public Optional<Result> result() {
            DocumentState state = workspace.state();
            return state.find(id).isEmpty() || state.isStale(id) ? Optional.empty() : workspace.result(id);
        }

        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof Line line && id.equals(line.id);
        }

        @Override
        public int hashCode() {
            return id.hashCode();
        }

        @Override
        public String toString() {
            return name();
        }
    }
}
