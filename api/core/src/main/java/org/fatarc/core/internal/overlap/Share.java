package org.fatarc.core.internal.overlap;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.fatarc.core.Point;
import org.fatarc.core.internal.numeric.Boxes;
import org.fatarc.core.internal.numeric.Frame;
import org.fatarc.core.internal.numeric.Member;
import org.fatarc.core.internal.numeric.Vectors;
import org.fatarc.core.internal.trace.Edge;
import org.fatarc.core.internal.trace.Placement;
import org.fatarc.core.internal.trace.Precision;
import org.fatarc.core.internal.trace.Segment;
import org.fatarc.core.internal.trace.Step;

/** What two faces have in common on one sheet each, or all that one has of a sheet in a plane. It is known by its sides. */
final class Share {
    private static final int CHORDS = 8;
    private static final int MOST_LINES = 256;

    final List<Sheet> sheets;

    /** Each has rows for the parameters on every sheet, and the share on its left as seen on its own. */
    final List<Course> sides = new ArrayList<>();

    /** Where the faces only abut, along a course or at a point. */
    final List<Edge> contacts = new ArrayList<>();

    /** False if a side could not be followed on the other sheet. */
    boolean sound = true;

    private final double probe;

    /** For each sheet, which of its parameters are on the other face. */
    private final List<Predicate<double[]>> onOther = new ArrayList<>();

    private final double[] areas = {Double.NaN, Double.NaN};
    /** One share leads all that are connected. */
    final Member<Share> connected = new Member<>(this);

    Share(Fence fence, Precision precision) {
        sheets = List.of(fence.sheet);
        probe = Fence.probe(precision);
        sides.addAll(fence.courses());
        fence.slivers.forEach(this::addContact);
    }

    /** The regions map each sheet to the other. */
    Share(Fence first, Fence second, Region forth, Region back, Precision precision) {
        sheets = List.of(first.sheet, second.sheet);
        probe = Fence.probe(precision);
        Predicate<double[]> inSecond =
                at -> forth.image(at).filter(second.sheet::holds).isPresent();
        Predicate<double[]> inFirst =
                at -> back.image(at).filter(first.sheet::holds).isPresent();
        onOther.addAll(List.of(inSecond, inFirst));
        Stations cut = new Stations(parts(first, second.stations, second.sheet));
        for (Course part : cut.courses) {
            if (part.has(probe, inSecond)) {
                place(part, forth, 0, 0, sides::add);
            } else if (part.has(-probe, inSecond)) {
                place(part, forth, 0, 0, this::addContact);
            } else {
                for (int end = -1; end <= 1; end += 2) {
                    if (!second.stations.at(part.spine().point(end), probe).isEmpty()) {
                        place(part.part(end, end * (1 - 0x1p-40)), forth, 0, 0, this::addContact);
                    }
                }
            }
        }
        // Where the two fences run together, the first is taken. Both are cut at the same places.
        for (Course part : parts(second, cut, first.sheet)) {
            if (part.has(probe, inFirst) && part.has(-probe, inFirst)) {
                place(part, back, 1, 0, sides::add);
            }
        }
        sound &= first.slivers.isEmpty() && second.slivers.isEmpty();
    }

    private List<Course> parts(Fence own, Stations other, Sheet sheet) {
        return own.stations.near(sheet.box, 2 * probe).stream()
                .sorted()
                .map(own.courses()::get)
                .flatMap(course -> course.parts(other.meetings(course.spine(), 2 * probe)).stream())
                .filter(part -> part.spine().size() > probe)
                .toList();
    }

    /** Gives a course rows for the other sheet. They are judged between two nodes. */
    private void place(Course course, Region region, int slot, int depth, Consumer<Course> placed) {
        double[][] samples = new double[Spine.ROW][7];
        for (int i = 0; i < Spine.ROW; i++) {
            Optional<double[]> image = region.image(course.spine().parameters(0, Spine.NODES.node(i)));
            if (image.isEmpty()) {
                sound = false;
                return;
            }
            System.arraycopy(image.get(), 0, samples[i], 2 - 2 * slot, 2);
        }
        double[] rows = Spine.through(samples).rows;
        System.arraycopy(course.spine().rows, 0, rows, 2 * slot * Spine.ROW, 2 * Spine.ROW);
        System.arraycopy(course.spine().rows, 2 * Spine.ROW, rows, 4 * Spine.ROW, 3 * Spine.ROW);
        Spine spine = new Spine(rows);
        double stray =
                Vectors.distance(sheets.get(1 - slot).pointAt(spine.parameters(2 - 2 * slot, 0.2)), spine.point(0.2));
        if (stray <= probe + region.widestGap()) {
            placed.accept(new Course(course.sheet(), spine, 2 * slot, course.bound()));
        } else if (depth < 8) {
            place(course.part(-1, 0), region, slot, depth + 1, placed);
            place(course.part(0, 1), region, slot, depth + 1, placed);
        } else {
            sound = false;
        }
    }

    /** A share of two faces that is nowhere wider than this counts as their contact. */
    void collapseWithin(double width) {
        List<Course> longer =
                sides.stream().filter(side -> side.spine().size() > 2 * width).toList();
        if (!longer.isEmpty() && longer.stream().noneMatch(side -> side.has(width, onOther.get(side.row() / 2)))) {
            sides.forEach(this::addContact);
            sides.clear();
        }
    }

    private void addContact(Course course) {
        double[] none = new double[2 * sheets.size()];
        Step step = Step.tangential(0, course.spine().rows, none, none, course.bound(), placements());
        contacts.add(new Edge(List.of(new Segment(step, -1, 1, 2 * probe)), true, false));
    }

    /** Without their loops, since the sides are cut already. */
    List<Placement> placements() {
        return sheets.stream()
                .map(Sheet::placement)
                .map(on -> new Placement(on.input(), on.object(), on.u(), on.v()))
                .toList();
    }

    /** By Green's theorem in one sheet's parameters. An estimate. */
    double area(int slot) {
        if (Double.isNaN(areas[slot])) {
            Sheet sheet = sheets.get(slot);
            areas[slot] = sides.stream()
                    .mapToDouble(side -> Math.signum(Vectors.dot(
                                    side.normal(0), sheet.normalAt(side.spine().parameters(2 * slot, 0))))
                            * Area.sweptBy(sheet, side.spine(), 2 * slot))
                    .sum();
        }
        return areas[slot];
    }

    /** The sides' box, and a curved sheet's. */
    double[] box() {
        double[] box = Boxes.empty(3);
        sides.forEach(side -> Boxes.include(box, Sheet.widened(side.spine().box, side.bound() + 2 * probe)));
        Sheet sheet = sheets.get(0);
        if (!sheet.isFlat()) {
            Boxes.include(box, Boxes.common(sheet.box, Sheet.widened(sheets.get(sheets.size() - 1).box, 32 * probe)));
        }
        return box;
    }

    /** Parameter lines between the sides' chords, for drawing. The spacing is in the frame. */
    List<List<Point>> hatching(double spacing, Frame frame) {
        Sheet sheet = sheets.get(0);
        List<List<Point>> lines = new ArrayList<>();
        for (int axis = 0; axis < 2; axis++) {
            int count = (int) Math.min(MOST_LINES, 1 + sheet.net.length(axis) / 2 / spacing);
            List<List<Double>> crossings =
                    Stream.<List<Double>>generate(ArrayList::new).limit(count).toList();
            for (Course side : sides) {
                addCrossings(side.spine(), axis, crossings);
            }
            for (int line = 0; line < count; line++) {
                List<Double> ends = crossings.get(line).stream().sorted().toList();
                for (int i = 0; ends.size() % 2 == 0 && i < ends.size(); i += 2) {
                    lines.add(Hatching.line(
                            sheet, axis, (line + 0.5) / count, ends.get(i), ends.get(i + 1), spacing, frame));
                }
            }
        }
        return lines;
    }

    private static void addCrossings(Spine spine, int axis, List<List<Double>> crossings) {
        int count = crossings.size();
        for (int chord = 0; chord < CHORDS; chord++) {
            double[] a = spine.parameters(0, 2.0 * chord / CHORDS - 1);
            double[] b = spine.parameters(0, 2.0 * (chord + 1) / CHORDS - 1);
            // The offset keeps the lines off the corners of everyday shapes.
            double from = a[axis] * count - 0.50001;
            double to = b[axis] * count - 0.50001;
            for (int line = (int) Math.max(0, Math.ceil(Math.min(from, to)));
                    line < Math.min(count, Math.max(from, to));
                    line++) {
                crossings.get(line).add(a[1 - axis] + (b[1 - axis] - a[1 - axis]) * (line - from) / (to - from));
            }
        }
    }
}
