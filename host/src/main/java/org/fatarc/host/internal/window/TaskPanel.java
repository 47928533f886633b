package org.fatarc.host.internal.window;

import com.formdev.flatlaf.util.UIScale;
import java.awt.BorderLayout;
import java.awt.CardLayout;
import java.awt.GridBagLayout;
import java.awt.GridLayout;
import java.lang.ref.WeakReference;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JProgressBar;
import javax.swing.JTextArea;
import javax.swing.Timer;
import org.fatarc.host.internal.document.Document;
import org.fatarc.host.internal.document.DocumentState;
import org.fatarc.host.internal.document.Item;
import org.fatarc.host.internal.document.ItemId;
import org.fatarc.host.internal.document.Outcome;
import org.fatarc.host.internal.document.Recipe;
import org.fatarc.host.internal.extension.Declaration;
import org.fatarc.host.internal.report.Text;

/** Starts operations, asks for what they need, shows how far they have come, and reports what came of them. */
final class TaskPanel {
    private static final int POLL_MILLISECONDS = 100;
    /** The hint has room for the names of so many operations. */
    private static final int MAX_NAMED = 3;

    private static final int STEPS = 1000;

    private final Workspace workspace;
    private final Messages messages;
    private final Runnable fit;
    private final JPanel panel = new JPanel(new BorderLayout());
    private final JPanel status = new JPanel(new CardLayout());
    private final JTextArea hint = Widgets.paragraph("", Ink.MUTED);
    private final JLabel running = new JLabel(" ");
    private final JProgressBar progress = new JProgressBar(0, STEPS);
    private final Timer poll = new Timer(POLL_MILLISECONDS, event -> showProgress());
    /** Undo and redo bring outcomes back, which are no news. */
    private final List<WeakReference<Outcome>> reported = new ArrayList<>();

    private Optional<TaskForm> form = Optional.empty();

    /** @param fit brings new equations into view */
    TaskPanel(Workspace workspace, Messages messages, Runnable fit) {
        this.fit = fit;
        this.workspace = workspace;
        this.messages = messages;
        JPanel bar = new JPanel(new GridLayout(2, 1));
        bar.add(running);
        bar.add(progress);
        progress.setBorder(Widgets.padding(6, 0, 6, 0));
        JPanel busy = new JPanel(new BorderLayout(UIScale.scale(10), 0));
        busy.add(bar);
        JPanel button = new JPanel(new GridBagLayout());
        button.add(Widgets.button("Cancel", workspace.document()::cancel));
        busy.add(button, BorderLayout.EAST);
        status.add(hint, "idle");
        status.add(busy, "busy");
        status.setBorder(Widgets.padding(0, 12, 8, 12));
        status.setPreferredSize(Widgets.size(100, 46));
        panel.add(status, BorderLayout.SOUTH);
        workspace.onChange(this::update);
    }

    JComponent component() {
        return panel;
    }

    Optional<List<List<ItemId>>> inputsFor(Declaration<?> operation) {
        return Inputs.deal(workspace.state(), workspace.selection(), operation.inputs());
    }

    static boolean needsOptions(Declaration<?> operation) {
        return operation.options().stream().anyMatch(option -> option.orElse().isEmpty());
    }

    /** Runs the operation on the selection at once, unless there is something to ask. */
    void start(Declaration<?> operation, boolean askAnyway) {
        List<List<ItemId>> inputs = inputsFor(operation)
                .orElseGet(() -> Inputs.dealSome(workspace.state(), workspace.selection(), operation.inputs()));
        closeForm();
        messages.dismiss();
        if (askAnyway
                || needsOptions(operation)
                || Inputs.isGuess(inputs)
                || Inputs.lackBox(workspace.state(), inputs)
                || inputs.stream().anyMatch(List::isEmpty)) {
            open(new OperationForm(workspace, operation, inputs, this::closeForm, fit));
        } else {
            workspace.select(List.of(workspace.document().addResult(new Recipe(operation.name(), inputs, Map.of()))));
        }
    }

    void askForEquations() {
        closeForm();
        open(new EquationForm(workspace, this::closeForm, fit));
    }

    private void open(TaskForm opened) {
        form = Optional.of(opened);
        panel.add(opened.component());
        update();
        opened.focus();
    }

    /** Closes the form or else cancels the work, and says whether there was either. */
    boolean escape() {
        if (form.isPresent()) {
            closeForm();
            return true;
        }
        boolean busy = workspace.document().activity().isPresent();
        workspace.document().cancel();
        return busy;
    }

    private void closeForm() {
        form.ifPresent(open -> panel.remove(open.component()));
        form = Optional.empty();
        status.setVisible(true);
        panel.revalidate();
    }

    private void update() {
        if (form.isPresent() && !form.get().isPossible()) {
            closeForm();
        }
        hint.setText(hint());
        // The bar appears at the first poll, so that a quick run does not make it flash.
        if (workspace.document().activity().isPresent()) {
            poll.start();
        } else {
            showProgress();
        }
        report();
    }

    private String hint() {
        Collection<Declaration<?>> operations =
                workspace.extensions().operations().values();
        List<String> ready = operations.stream()
                .filter(operation ->
                        !operation.inputs().isEmpty() && inputsFor(operation).isPresent())
                .map(operation -> Widgets.title(operation.name()))
                .toList();
        if (operations.isEmpty()) {
            return "No installed plugin has an operation.";
        } else if (workspace.state().items().isEmpty()) {
            return "Open a file, make a shape, or press E to type an equation.";
        }
        return ready.isEmpty()
                ? "Select shapes, then choose an operation. Hold Shift to select more than one."
                : "Choose " + (ready.size() > MAX_NAMED ? "an operation" : String.join(" or ", ready))
                        + ", or hold Shift to select more.";
    }

    private void showProgress() {
        Optional<Document.Activity> activity = workspace.document().activity();
        ((CardLayout) status.getLayout()).show(status, activity.isPresent() ? "busy" : "idle");
        status.setVisible(activity.isPresent() || form.isEmpty());
        if (activity.isEmpty()) {
            poll.stop();
            return;
        }
        double done = activity.get().progress();
        String name =
                workspace.state().find(activity.get().item()).map(Item::name).orElse("Stopping");
        running.setText(Text.printable(name) + (done > 0 ? ": " + (int) (100 * done) + "%" : "…"));
        progress.setIndeterminate(done == 0);
        progress.setValue((int) (STEPS * done));
    }

    private void report() {
        DocumentState state = workspace.state();
        reported.removeIf(outcome -> outcome.refersTo(null));
        for (Item item : state.roots()) {
            Outcome outcome = state.outcome(item.id());
            if (workspace.isDragging()
                    || state.isStale(item.id())
                    || reported.stream().anyMatch(old -> old.refersTo(outcome))) {
                continue;
            }
            reported.add(new WeakReference<>(outcome));
            outcome.failure().ifPresent(reason -> messages.fail(item.name() + " failed: " + reason));
            workspace.result(item.id()).ifPresent(result -> {
                String line = item.name() + ": " + Finding.census(result) + ", in " + Text.seconds(outcome.seconds())
                        + ". " + Finding.verdict(result) + ".";
                if (result.isComplete()) {
                    messages.note(line);
                } else {
                    messages.warn(line);
                }
            });
        }
    }
}
