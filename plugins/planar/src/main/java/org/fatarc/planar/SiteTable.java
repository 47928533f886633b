package org.fatarc.planar;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fatarc.core.Box;
import org.fatarc.core.InvalidInputException;
import org.fatarc.core.Mesh;
import org.fatarc.core.Point;
import org.fatarc.core.Shape;

/**
 * Sites before a metric is chosen. Only the metric says which columns matter, so a faulty column is kept as its
 * refusal.
 *
 * @param rows the row of the file that each site is from
 * @param numbers the sound columns of numbers, by name
 * @param texts the columns of names and of formulas
 * @param faults what is wrong with each of the other columns
 */
public record SiteTable(
        String file,
        int headerRow,
        List<Integer> rows,
        Map<String, List<BigDecimal>> numbers,
        Map<String, List<String>> texts,
        Map<String, String> faults)
        implements Shape {
    static final String NAME = "name";
    static final String DISTANCE = "distance";

    public SiteTable {
        rows = List.copyOf(rows);
        numbers = Map.copyOf(numbers);
        texts = Map.copyOf(texts);
        faults = Map.copyOf(faults);
    }

    int size() {
        return rows.size();
    }

    boolean has(String column) {
        return numbers.containsKey(column) || texts.containsKey(column);
    }

    /** Refuses the table unless the column is there and sound. */
    void require(String column, String why) {
        if (!has(column)) {
            throw new InvalidInputException(
                    faults.getOrDefault(column, Sheet.fault(file, headerRow, "there is no column " + column + why)));
        }
    }

    BigDecimal number(String column, int site) {
        return numbers.getOrDefault(column, List.of()).get(site);
    }

    Optional<String> text(String column, int site) {
        return Optional.ofNullable(texts.get(column))
                .map(cells -> cells.get(site))
                .filter(cell -> !cell.isEmpty());
    }

    Point place(int site) {
        return Point.of(number("x", site).doubleValue(), number("y", site).doubleValue(), 0);
    }

    /** Each move is a site's number, counted from 1, and its new x and y. */
    SiteTable moved(List<Point> moves) {
        if (moves.isEmpty()) {
            return this;
        }
        List<BigDecimal> xs = new ArrayList<>(numbers.getOrDefault("x", List.of()));
        List<BigDecimal> ys = new ArrayList<>(numbers.getOrDefault("y", List.of()));
        for (Point move : moves) {
            int site = (int) move.x();
            if (move.dimension() != 3 || site != move.x() || site < 1 || site > size()) {
                throw new InvalidInputException("--move takes SITE,X,Y with a site from 1 to " + size());
            }
            xs.set(site - 1, BigDecimal.valueOf(move.y()));
            ys.set(site - 1, BigDecimal.valueOf(move.z()));
        }
        Map<String, List<BigDecimal>> changed = new HashMap<>(numbers);
        changed.put("x", List.copyOf(xs));
        changed.put("y", List.copyOf(ys));
        return new SiteTable(file, headerRow, rows, changed, texts, faults);
    }

    /** The dots, and then any discs or ellipses. */
    List<Shape> likeness() {
        return Stream.<Shape>concat(Stream.of(dots()), Outlines.of(this).stream())
                .toList();
    }

    /** A dot for each site. Formulas have no place, and give a triangle without extent, which shows nothing. */
    private Mesh dots() {
        if (!has("x") || !has("y")) {
            return Mesh.of(new double[9], new int[] {0, 1, 2});
        }
        double[] xyz = IntStream.range(0, 3 * size())
                .mapToDouble(i ->
                        i % 3 == 2 ? 0 : number(i % 3 == 0 ? "x" : "y", i / 3).doubleValue())
                .toArray();
        return Mesh.of(xyz, new int[0]);
    }

    @Override
    public Box hull() {
        return likeness().stream().map(Shape::hull).reduce(Box::union).orElseThrow();
    }

    @Override
    public String toString() {
        return size() + " sites from " + file;
    }
}
