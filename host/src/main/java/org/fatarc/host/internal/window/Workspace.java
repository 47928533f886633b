package org.fatarc.host.internal.window;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import javax.swing.SwingUtilities;
import org.fatarc.core.Result;
import org.fatarc.host.internal.console.Echo;
import org.fatarc.host.internal.document.Document;
import org.fatarc.host.internal.document.DocumentState;
import org.fatarc.host.internal.document.Edit;
import org.fatarc.host.internal.document.Item;
import org.fatarc.host.internal.document.ItemId;
import org.fatarc.host.internal.document.Outcome;
import org.fatarc.host.internal.document.Recipe;
import org.fatarc.host.internal.extension.Extensions;
import org.fatarc.host.internal.report.Text;
import org.jspecify.annotations.Nullable;

/** What the panels share: the document as last seen, what is selected in it, and who wants to know of a change. */
final class Workspace {
    /** The finding that is being looked at, and the arc of it that was clicked, or -1. */
    record Focus(Finding finding, int arc) {}

    private final Document document;
    private final Extensions extensions;
    private final Echo echo;
    private final AtomicBoolean newsQueued = new AtomicBoolean();
    private final List<Runnable> listeners = new ArrayList<>();
    private final List<Runnable> hoverListeners = new ArrayList<>();
    private final List<Runnable> pluginListeners = new ArrayList<>();
    private DocumentState state = DocumentState.EMPTY;
    private List<ItemId> selection = List.of();
    private Optional<ItemId> hovered = Optional.empty();
    private Optional<ItemId> inspected = Optional.empty();
    private Optional<Focus> focus = Optional.empty();
    private ResultDisplay display = ResultDisplay.USUAL;
    private Document.@Nullable Drag drag;

    Workspace(Extensions extensions) {
        this.extensions = extensions;
        document = new Document(extensions, this::tellOnce);
        document.addListener(this::refresh);
        echo = new Echo(document, extensions);
        extensions.addListener(() -> SwingUtilities.invokeLater(() -> {
            pluginListeners.forEach(Runnable::run);
            refresh();
        }));
    }

    /** Runs it now, and on the event thread whenever plugins have come or gone. */
    void withPlugins(Runnable fill) {
        pluginListeners.add(fill);
        fill.run();
    }

    /** A script edits faster than the panels follow. Were each edit queued, Stop would wait behind them all. */
    private void tellOnce(Runnable documentListeners) {
        if (!newsQueued.getAndSet(true)) {
            SwingUtilities.invokeLater(() -> {
                newsQueued.set(false);
                documentListeners.run();
            });
        }
    }

    Document document() {
        return document;
    }

    Echo echo() {
        return echo;
    }

    Extensions extensions() {
        return extensions;
    }

    /** It changes on the event thread only, so that it always holds what is selected. */
    DocumentState state() {
        return state;
    }

    void onChange(Runnable listener) {
        listeners.add(listener);
    }

    void onHover(Runnable listener) {
        hoverListeners.add(listener);
    }

    void refresh() {
        state = document.state();
        selection = selection.stream().filter(this::exists).toList();
        hover(hovered);
        inspected = selection.stream()
                .filter(this::isResult)
                .findFirst()
                .or(() -> inspected.filter(id -> exists(id) && isResult(id)))
                .or(() -> state.roots().stream()
                        .map(Item::id)
                        .filter(this::isResult)
                        .reduce((older, newer) -> newer));
        focus = focus.filter(old ->
                inspected.flatMap(this::result).filter(old.finding()::belongsTo).isPresent());
        listeners.forEach(Runnable::run);
    }

    private boolean exists(ItemId id) {
        return state.find(id).isPresent();
    }

    boolean isResult(ItemId id) {
        return state.item(id).content() instanceof Recipe;
    }

    /** What there is to show of a result. After a failure there is nothing: the old curves would mislead. */
    Optional<Result> result(ItemId id) {
        Outcome outcome = state.outcome(id);
        return outcome.failure().isPresent() ? Optional.empty() : outcome.result();
    }

    /** A file or a part with a single object is one line of the tree, and one thing to select. */
    ItemId whole(ItemId id) {
        return state.item(id).group().filter(state::isLone).orElse(id);
    }

    /** The name with its group's, where it needs that to be told apart. */
    String fullName(ItemId id) {
        Item item = state.item(whole(id));
        return Text.printable(
                item.group().map(group -> state.item(group).name() + ": ").orElse("") + item.name());
    }

    void edit(String stepName, Edit edit) {
        document.apply(stepName, edit);
        refresh();
    }

    /** A step's name that says what it is done to, as in "Move Sphere". */
    String stepName(String verb, List<ItemId> ids) {
        return verb + " " + (ids.size() == 1 ? fullName(ids.get(0)) : ids.size() + " items");
    }

    /** Shows a change that is still being made. The calls up to {@link #endDrag} make one step. */
    void drag(String stepName, Edit fromStart) {
        if (drag == null) {
            drag = document.beginDrag(stepName);
        }
        drag.update(fromStart);
        refresh();
    }

    void endDrag(Consumer<Document.Drag> ending) {
        if (drag != null) {
            ending.accept(drag);
            drag = null;
            refresh();
        }
    }

    boolean isDragging() {
        return drag != null;
    }

    /** In the order of selecting, which is the order of an operation's inputs. */
    List<ItemId> selection() {
        return selection;
    }

    void select(Collection<ItemId> ids) {
        state = document.state();
        Set<ItemId> all = Set.copyOf(ids);
        List<ItemId> before = selection;
        selection = ids.stream()
                .filter(this::exists)
                .filter(id -> state.groupsAround(id).stream().map(Item::id).noneMatch(all::contains))
                .map(this::whole)
                .distinct()
                .toList();
        if (!selection.equals(before)) {
            echo.selected(state, selection);
        }
        focus = Optional.empty();
        refresh();
    }

    void toggle(ItemId id) {
        List<ItemId> ids = new ArrayList<>(selection);
        List<Item> groups = state.groupsAround(id);
        for (int outer = groups.size() - 1; outer >= 0; outer--) {
            if (ids.remove(groups.get(outer).id())) {
                state.members(groups.get(outer).id()).forEach(member -> ids.add(member.id()));
            }
        }
        if (!ids.remove(id)) {
            ids.add(id);
        }
        select(ids);
    }

    Optional<ItemId> hovered() {
        return hovered;
    }

    void hover(Optional<ItemId> id) {
        Optional<ItemId> next = id.filter(this::exists).map(this::whole);
        if (!next.equals(hovered)) {
            hovered = next;
            hoverListeners.forEach(Runnable::run);
        }
    }

    /** The result that was selected last. It stays in view while its inputs are selected and moved. */
    Optional<ItemId> inspected() {
        return inspected;
    }

    Optional<Focus> focus() {
        return focus;
    }

    void focusOn(ItemId result, Finding finding, int arc) {
        selection = List.of(result);
        focus = Optional.of(new Focus(finding, arc));
        refresh();
    }

    ResultDisplay display() {
        return display;
    }

    void display(ResultDisplay display) {
        this.display = display;
        refresh();
    }
}
