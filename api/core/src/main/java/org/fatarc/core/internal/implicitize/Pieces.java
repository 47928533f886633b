package org.fatarc.core.internal.implicitize;

import java.util.List;
import java.util.Optional;
import org.fatarc.core.Unresolved;
import org.fatarc.core.Unresolved.Reason;
import org.fatarc.core.internal.implicitize.Fitter.Fit;
import org.fatarc.core.internal.numeric.Boxes;
import org.fatarc.core.internal.numeric.Subdivision;

/** Halves the input, between its spans and then inside them, until each piece has an equation within the tolerance. */
final class Pieces implements Subdivision.Search<Pieces.Cell> {
    /** Quartics converge with order 7 on surfaces and hold a torus, and are still cheap to intersect. */
    private static final int USUAL_DEGREE = 4;

    /** The lowest at which every bicubic patch has an equation through its whole border. */
    private static final int BORDER_DEGREE = 6;

    private static final int MOST_PIECES = 20_000;

    /** The share of the input that it stands for serves the progress report. */
    record Cell(List<Element> elements, double share) {}

    private final Implicitizer run;
    private final List<Approximation> found;
    private final List<Unresolved> unresolved;
    private final int degree;
    private double done;

    private Pieces(Implicitizer run, List<Approximation> found, List<Unresolved> unresolved) {
        this.run = run;
        this.found = found;
        this.unresolved = unresolved;
        boolean borders = run.request.boundary() && !run.elements.stream().allMatch(Element::isCurve);
        degree = run.request.degree().orElse(Math.min(run.highestDegree, borders ? BORDER_DEGREE : USUAL_DEGREE));
    }

    static void cover(Implicitizer run, List<Approximation> found, List<Unresolved> unresolved) {
        Subdivision.run(new Cell(run.elements, 1), new Pieces(run, found, unresolved), run.job);
    }

    @Override
    public boolean settle(Cell cell) {
        Fitter fitter = run.fitter(cell.elements);
        Optional<Fit> fit = fitter.fit(degree);
        if (fit.isEmpty() && cell.elements.size() == 1 && run.job.stopReason().isEmpty()) {
            throw run.overConstrained(Integer.toString(degree));
        }
        Optional<Approximation> piece = fit.flatMap(highest -> prove(highest, fitter, cell));
        piece.ifPresent(found::add);
        if (piece.isEmpty()) {
            if (cell.elements.size() > 1 || Boxes.diagonal(box(cell)) > run.tolerance * run.frame.scale() / 4) {
                return false;
            }
            abandon(cell, Reason.UNDECIDABLE);
        }
        done += cell.share;
        run.job.reportProgress(done);
        return true;
    }

    private Optional<Approximation> prove(Fit highest, Fitter fitter, Cell cell) {
        if (!highest.mayMeet(run.tolerance * fitter.chart.scale)) {
            return Optional.empty();
        }
        Part part = Part.cutOut(cell.elements, run.frame);
        for (int lower = 1; lower < degree && run.request.degree().isEmpty(); lower++) {
            Optional<Approximation> piece = fitter.fit(lower)
                    .flatMap(fit -> Approximation.within(run.tolerance, fit, fitter.chart, part, run.job));
            if (piece.isPresent()) {
                return piece;
            }
        }
        return Approximation.within(run.tolerance, fitter.orLower(highest), fitter.chart, part, run.job);
    }

    @Override
    public Cell half(Cell cell, int which) {
        List<Element> all = cell.elements;
        if (all.size() == 1) {
            return new Cell(List.of(all.get(0).half(which)), cell.share / 2);
        }
        int cut = cut(all);
        List<Element> half = which == 0 ? all.subList(0, cut) : all.subList(cut, all.size());
        return new Cell(half, cell.share * half.size() / all.size());
    }

    /** Between objects if there are several, since each may have an exact equation of its own. */
    private static int cut(List<Element> elements) {
        int middle = elements.size() / 2;
        for (int step = 0; step <= middle; step++) {
            for (int cut : new int[] {middle - step, middle + step}) {
                if (cut > 0
                        && cut < elements.size()
                        && elements.get(cut - 1).object() != elements.get(cut).object()) {
                    return cut;
                }
            }
        }
        return middle;
    }

    @Override
    public Optional<Reason> exhausted() {
        return found.size() + unresolved.size() >= MOST_PIECES ? Optional.of(Reason.LIMIT) : run.job.stopReason();
    }

    @Override
    public void abandon(Cell cell, Reason reason) {
        unresolved.add(Unresolved.of(run.frame.enclose(box(cell)), reason));
    }

    private static double[] box(Cell cell) {
        double[] box = Boxes.empty(3);
        cell.elements.forEach(element -> Boxes.include(box, element.net().box()));
        return box;
    }
}
