package org.fatarc.host.internal.window;

import com.formdev.flatlaf.FlatClientProperties;
import com.formdev.flatlaf.util.UIScale;
import java.awt.BorderLayout;
import java.awt.CardLayout;
import java.awt.Color;
import java.awt.Dimension;
import java.awt.GridLayout;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import javax.swing.JButton;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JSeparator;
import javax.swing.JTextArea;
import org.fatarc.core.InvalidInputException;
import org.fatarc.core.Result;
import org.fatarc.core.Unresolved;
import org.fatarc.host.internal.document.Edit;
import org.fatarc.host.internal.document.Item;
import org.fatarc.host.internal.document.Recipe;
import org.fatarc.host.internal.extension.ValueType;
import org.fatarc.host.internal.report.Text;
import org.fatarc.host.internal.viewport.Style.Colouring;
import org.jspecify.annotations.Nullable;

/** Inspects one result: how far it can be trusted, how it is drawn, what it holds, and where that lies in (u,v). */
final class ResultPanel {
    private static final List<Colouring> COLOURINGS = List.of(Colouring.values());
    private static final List<String> LABELS =
            COLOURINGS.stream().map(ResultPanel::label).toList();

    private final Workspace workspace;
    private final Stage stage;
    private final JPanel cards = new JPanel(new CardLayout());
    private final JLabel title = Widgets.heading(" ");
    private final JTextArea verdict = Widgets.paragraph("", Ink.GOOD);
    private final JButton again = Widgets.button("Compute again", this::recompute);
    private final Field colouring = Field.choice("colouring", LABELS);
    private final Field tubes =
            Field.flag("tubes", "Tubes").tip("Draw each fat arc as a tube, with its bound exaggerated");
    private final Field cells =
            Field.flag("cells", "Cells").tip("Show the subdivision cells, and any fat spheres in them");
    private final Field exaggeration =
            Field.text("exaggeration", "", ResultPanel::exaggeration).tip("A tube's radius over its arc's bound");
    private final ResultFacts facts = new ResultFacts();
    private final Legend legend = new Legend();
    private final FindingsTable table = new FindingsTable(this::choose, this::zoomTo);
    private final JPanel details = new JPanel(new BorderLayout());
    private final DomainsPanel domains;
    private final AxesChooser axes;
    private @Nullable Result listed;
    private List<Finding> findings = List.of();
    private Optional<Workspace.Focus> detailed = Optional.empty();

    ResultPanel(Workspace workspace, Stage stage) {
        this.workspace = workspace;
        this.stage = stage;
        domains = new DomainsPanel(workspace, this::choose);
        axes = new AxesChooser(workspace, stage::fitNew);
        verdict.setName("verdict");
        details.setName("details");
        colouring.onCommit(
                text -> workspace.display(workspace.display().withColouring(COLOURINGS.get(LABELS.indexOf(text)))));
        tubes.onCommit(text -> workspace.display(workspace.display().withTubes(Boolean.parseBoolean(text))));
        exaggeration.onCommit(text -> workspace.display(workspace.display().withExaggeration(exaggeration(text))));
        cells.onCommit(text -> showCells(Boolean.parseBoolean(text)));

        table.setPreferredScrollableViewportSize(Widgets.size(100, 70));
        JPanel list = new JPanel(new BorderLayout());
        list.add(Widgets.scrolling(table));
        list.add(details, BorderLayout.SOUTH);
        JPanel result = new Column();
        result.add(header(), BorderLayout.NORTH);
        result.add(list);
        result.add(domains.component(), BorderLayout.SOUTH);
        Form none = new Form();
        none.wide(Widgets.paragraph("An operation's curves are listed here, each with its proven bound.", Ink.MUTED));
        cards.add(none, "none");
        cards.add(Widgets.scrolling(result), "result");
        workspace.onChange(this::update);
    }

    JComponent component() {
        return cards;
    }

    private Form header() {
        JPanel switches = new JPanel(new BorderLayout(UIScale.scale(8), 0));
        JPanel flags = new JPanel(new GridLayout(1, 2, UIScale.scale(4), 0));
        flags.add(tubes.component());
        flags.add(cells.component());
        switches.add(colouring.component());
        switches.add(flags, BorderLayout.EAST);
        switches.setBorder(Widgets.padding(4, 0, 0, 0));
        Form header = new Form();
        // A title wider than the panel would make the layout shrink every row, and hide the notes.
        title.setPreferredSize(new Dimension(0, title.getPreferredSize().height));
        header.wide(title);
        header.wide(verdict);
        header.wide(again);
        header.wide(facts.component());
        header.wide(switches);
        header.row("Tube width ×", exaggeration);
        header.row("Shown", axes.component());
        header.wide(legend);
        return header;
    }

    private static String label(Colouring colouring) {
        return switch (colouring) {
            case PLAIN -> "One colour";
            case COMPONENT -> "By component";
            case BOUND -> "By bound";
        };
    }

    private static double exaggeration(String text) {
        double factor = text.isEmpty() ? 0 : ValueType.number(text);
        if (factor < 1 && !text.isEmpty()) {
            throw new InvalidInputException("must be at least 1, which is the true width");
        }
        return factor;
    }

    private void showCells(boolean on) {
        workspace
                .inspected()
                .ifPresent(id -> workspace.edit(
                        on ? "Show cells" : "Hide cells", Edit.changeRecipe(id, recipe -> recipe.withRecordCells(on))));
    }

    private void recompute() {
        workspace.inspected().ifPresent(workspace.document()::recompute);
    }

    private void choose(Finding finding) {
        workspace.inspected().ifPresent(id -> workspace.focusOn(id, finding, -1));
    }

    private void zoomTo(Finding finding) {
        workspace.inspected().ifPresent(id -> stage.zoomTo(id, finding));
    }

    @SuppressWarnings("ReferenceEquality") // Comparing results arc by arc is too slow for a drag.
    private void update() {
        ((CardLayout) cards.getLayout()).show(cards, workspace.inspected().isPresent() ? "result" : "none");
        if (workspace.inspected().isEmpty()) {
            return;
        }
        Item item = workspace.state().item(workspace.inspected().get());
        Optional<Result> result = workspace.result(item.id());
        if (result.orElse(null) != listed) {
            listed = result.orElse(null);
            findings = result.map(Finding::allOf).orElse(List.of());
            facts.show(result);
        }
        ResultDisplay display = workspace.display();
        IntFunction<Color> colours = result.map(
                        found -> display.colours(found, item.style().colour()))
                .orElse(curve -> Color.GRAY);
        showVerdict(item, result);
        axes.show(item.id());
        colouring.show(label(display.colouring()));
        tubes.show(Boolean.toString(display.tubes()));
        cells.show(Boolean.toString(((Recipe) item.content()).recordCells()));
        Form.setRowVisible(exaggeration.component(), display.tubes());
        result.filter(any -> display.tubes())
                .ifPresent(found -> exaggeration
                        .component()
                        .putClientProperty(
                                FlatClientProperties.PLACEHOLDER_TEXT,
                                Text.number(display.style(0).exaggerationFor(found))));
        legend.setVisible(display.colouring() == Colouring.BOUND && result.isPresent());
        result.filter(any -> legend.isVisible()).ifPresent(legend::show);
        table.show(findings, colours);
        table.mark(workspace.focus().map(Workspace.Focus::finding).orElse(null));
        showDetails();
        domains.show(item.id(), result, colours);
    }

    private void showVerdict(Item item, Optional<Result> result) {
        boolean pending = workspace.document().isPending(item.id());
        Optional<String> failure = workspace.state().outcome(item.id()).failure();
        title.setText(Text.printable(item.name())
                + result.map(found -> ": " + Finding.census(found)).orElse(""));
        boolean stopped = result.stream()
                .flatMap(found -> found.unresolved().stream())
                .anyMatch(box ->
                        box.reason() == Unresolved.Reason.CANCELLED || box.reason() == Unresolved.Reason.TIMEOUT);
        again.setVisible(!pending
                && !workspace.isDragging()
                && (workspace.state().isStale(item.id()) || failure.isPresent() || stopped));
        if (pending) {
            Ink.MUTED.on(verdict).setText("Computing…");
        } else if (workspace.state().isStale(item.id())) {
            Ink.WARNING.on(verdict).setText("Out of date: its inputs have changed");
        } else if (result.isPresent()) {
            (result.get().isComplete() ? Ink.GOOD : Ink.WARNING).on(verdict).setText(Finding.verdict(result.get()));
        } else {
            Ink.ERROR.on(verdict).setText("Failed: " + failure.orElse("there is no result"));
        }
    }

    private void showDetails() {
        if (workspace.focus().equals(detailed)) {
            return;
        }
        detailed = workspace.focus();
        details.removeAll();
        detailed.ifPresent(focus -> {
            JPanel heading = new JPanel(new BorderLayout());
            heading.setBorder(Widgets.padding(4, 0, 0, 0));
            heading.add(Widgets.heading(focus.finding().name()));
            heading.add(Widgets.button("Zoom to", () -> zoomTo(focus.finding())), BorderLayout.EAST);
            Form form = new Form();
            form.wide(heading);
            focus.finding().numbers(focus.arc()).forEach((name, value) -> {
                JTextArea text = Widgets.paragraph(value, Ink.TEXT);
                text.setFocusable(true);
                form.row(name, text);
            });
            details.add(new JSeparator(), BorderLayout.NORTH);
            details.add(form);
        });
        details.revalidate();
    }
}
