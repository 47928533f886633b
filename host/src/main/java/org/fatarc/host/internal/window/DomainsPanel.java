package org.fatarc.host.internal.window;

import com.formdev.flatlaf.util.UIScale;
import java.awt.BorderLayout;
import java.awt.Color;
import java.awt.Dimension;
import java.awt.FlowLayout;
import java.awt.GridLayout;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JSeparator;
import org.fatarc.core.Result;
import org.fatarc.host.internal.document.DocumentState;
import org.fatarc.host.internal.document.ItemId;
import org.fatarc.host.internal.document.Outcome;
import org.fatarc.host.internal.document.PlacedShape;
import org.fatarc.host.internal.viewport.Pick;
import org.jspecify.annotations.Nullable;

/** The (u,v) views of a result, two at a time. Choosing a curve turns to the surfaces on which it lies. */
final class DomainsPanel {
    private static final int PER_PAGE = 2;

    private final Workspace workspace;
    private final Consumer<Finding> choose;
    private final JPanel panel = new JPanel(new BorderLayout());
    private final JPanel plots = new Squares();
    private final JPanel pager = new JPanel(new FlowLayout(FlowLayout.RIGHT, 0, 0));
    private final JLabel pageNumber = Widgets.muted("");
    private @Nullable Result result;
    private List<SurfaceDomain> domains = List.of();
    private IntFunction<Color> colours = curve -> Color.GRAY;
    private int chosen = -1;
    private int page;

    DomainsPanel(Workspace workspace, Consumer<Finding> choose) {
        this.workspace = workspace;
        this.choose = choose;
        pager.add(Widgets.iconButton(Glyph.PREVIOUS, "Previous surfaces", () -> turnTo(page - 1)));
        pager.add(pageNumber);
        pager.add(Widgets.iconButton(Glyph.NEXT, "Next surfaces", () -> turnTo(page + 1)));
        JPanel heading = new JPanel(new BorderLayout());
        heading.setBorder(Widgets.padding(6, 12, 2, 8));
        heading.add(Widgets.heading("In (u,v)"));
        heading.add(pager, BorderLayout.EAST);
        plots.setBorder(Widgets.padding(0, 8, 6, 12));
        panel.add(new JSeparator(), BorderLayout.NORTH);
        panel.add(heading);
        panel.add(plots, BorderLayout.SOUTH);
        panel.setVisible(false);
    }

    JComponent component() {
        return panel;
    }

    @SuppressWarnings("ReferenceEquality") // Comparing results arc by arc is too slow for a drag.
    void show(ItemId id, Optional<Result> shown, IntFunction<Color> colours) {
        this.colours = colours;
        if (shown.orElse(null) != result) {
            result = shown.orElse(null);
            Outcome outcome = workspace.state().outcome(id);
            domains = shown.map(found -> SurfaceDomain.of(
                            found, footprint -> outcome.itemOf(footprint).flatMap(this::emptyDomain)))
                    .orElse(List.of());
        }
        int curve = workspace
                .focus()
                .map(Workspace.Focus::finding)
                .filter(finding -> finding.part() == Pick.Part.CURVE)
                .map(Finding::index)
                .orElse(-1);
        int[] pages = IntStream.range(0, domains.size())
                .filter(i -> domains.get(i).curves().containsKey(curve))
                .map(i -> i / PER_PAGE)
                .toArray();
        boolean elsewhere =
                curve != chosen && pages.length > 0 && Arrays.stream(pages).noneMatch(one -> one == page);
        chosen = curve;
        panel.setVisible(!domains.isEmpty());
        turnTo(elsewhere ? pages[0] : page);
    }

    /** Moving a surface does not change its parameters, so the original will do. */
    private Optional<SurfaceDomain> emptyDomain(ItemId id) {
        DocumentState state = workspace.state();
        return state.find(id)
                .flatMap(item -> state.placed(id))
                .map(PlacedShape::original)
                .flatMap(shape ->
                        SurfaceDomain.empty(state.item(workspace.whole(id)).name(), shape));
    }

    private void turnTo(int wanted) {
        int pages = Math.max(1, (domains.size() + PER_PAGE - 1) / PER_PAGE);
        page = Math.floorMod(wanted, pages);
        pager.setVisible(pages > 1);
        pageNumber.setText((page + 1) + " of " + pages);
        plots.removeAll();
        Result shown = result;
        if (shown != null) {
            domains.stream()
                    .skip((long) page * PER_PAGE)
                    .limit(PER_PAGE)
                    .forEach(domain -> plots.add(new DomainPlot(
                            domain,
                            colours,
                            chosen,
                            curve -> choose.accept(new Finding(shown, Pick.Part.CURVE, curve)))));
        }
        plots.revalidate();
        plots.repaint();
    }

    /** As tall as keeps the plots square, so that widening the panel enlarges them. */
    @SuppressWarnings("serial")
    private final class Squares extends JPanel {
        Squares() {
            super(new GridLayout(1, PER_PAGE, UIScale.scale(8), 0));
        }

        @Override
        public Dimension getPreferredSize() {
            return new Dimension(0, Math.max(UIScale.scale(160), panel.getWidth() / PER_PAGE + UIScale.scale(15)));
        }
    }
}
