package org.fatarc.planar;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import org.fatarc.api.ShapeKind;
import org.fatarc.core.InvalidInputException;
import org.fatarc.core.Shape;
import org.fatarc.core.Transform;
import org.pf4j.Extension;

/** Lets documents show, place and save a table of sites. */
@Extension
public final class SiteTableKind implements ShapeKind<SiteTable> {
    private static final int VERSION = 1;

    @Override
    public String name() {
        return "site-table";
    }

    @Override
    public Class<SiteTable> type() {
        return SiteTable.class;
    }

    @Override
    public List<Shape> parts(SiteTable table) {
        return table.likeness();
    }

    /** The map's numbers count as the decimals that they print as. A turn would round, and changes the lp metric. */
    @Override
    public SiteTable transformed(SiteTable table, Transform transform) {
        double[] m = transform.matrix();
        boolean upright = m[0] > 0 && m[0] == m[5] && m[1] == 0 && m[4] == 0 && m[8] == 0 && m[9] == 0 && m[11] == 0;
        if (!upright || !table.has("x") || !table.has("y")) {
            throw new InvalidInputException(
                    "only sites with x and y can be placed, by moving and scaling in their plane");
        }
        BigDecimal scale = BigDecimal.valueOf(m[0]);
        Map<String, List<BigDecimal>> numbers = new HashMap<>();
        table.numbers().forEach((column, values) -> {
            BigDecimal factor = switch (column) {
                case "x", "y", "r", "a", "b" -> scale;
                case "w" -> scale.pow(2);
                default -> BigDecimal.ONE;
            };
            BigDecimal shift = BigDecimal.valueOf(column.equals("x") ? m[3] : column.equals("y") ? m[7] : 0);
            numbers.put(
                    column,
                    values.stream()
                            .map(value -> value.multiply(factor).add(shift))
                            .toList());
        });
        Map<String, List<String>> texts = new HashMap<>(table.texts());
        Map<String, String> faults = new HashMap<>(table.faults());
        if (texts.remove(SiteTable.DISTANCE) != null) {
            faults.put(SiteTable.DISTANCE, table.file() + ": the formulas in column distance cannot be placed");
        }
        return new SiteTable(table.file(), table.headerRow(), table.rows(), numbers, texts, faults);
    }

    @Override
    public void write(SiteTable table, DataOutput out) throws IOException {
        out.writeInt(VERSION);
        writeText(table.file(), out);
        out.writeInt(table.headerRow());
        out.writeInt(table.size());
        for (int row : table.rows()) {
            out.writeInt(row);
        }
        writeColumns(table.numbers(), out);
        writeColumns(table.texts(), out);
        out.writeInt(table.faults().size());
        for (Map.Entry<String, String> fault : new TreeMap<>(table.faults()).entrySet()) {
            writeText(fault.getKey(), out);
            writeText(fault.getValue(), out);
        }
    }

    @Override
    public SiteTable read(DataInput in) throws IOException {
        if (in.readInt() != VERSION) {
            throw new InvalidInputException("it was saved by a later version");
        }
        String file = readText(in);
        int headerRow = in.readInt();
        List<Integer> rows = new ArrayList<>();
        for (int left = in.readInt(); left > 0; left--) {
            rows.add(in.readInt());
        }
        Map<String, List<BigDecimal>> numbers = readColumns(in, rows.size(), BigDecimal::new);
        Map<String, List<String>> texts = readColumns(in, rows.size(), text -> text);
        Map<String, String> faults = new HashMap<>();
        for (int left = in.readInt(); left > 0; left--) {
            faults.put(readText(in), readText(in));
        }
        return new SiteTable(file, headerRow, rows, numbers, texts, faults);
    }

    private static <T> void writeColumns(Map<String, List<T>> columns, DataOutput out) throws IOException {
        out.writeInt(columns.size());
        for (Map.Entry<String, List<T>> column : new TreeMap<>(columns).entrySet()) {
            writeText(column.getKey(), out);
            for (T cell : column.getValue()) {
                writeText(String.valueOf(cell), out);
            }
        }
    }

    private static <T> Map<String, List<T>> readColumns(DataInput in, int size, Function<String, T> parser)
            throws IOException {
        Map<String, List<T>> columns = new HashMap<>();
        for (int left = in.readInt(); left > 0; left--) {
            String name = readText(in);
            List<T> cells = new ArrayList<>();
            while (cells.size() < size) {
                cells.add(parser.apply(readText(in)));
            }
            columns.put(name, List.copyOf(cells));
        }
        return columns;
    }

    /** A formula may be too long for {@code writeUTF}. */
    private static void writeText(String text, DataOutput out) throws IOException {
        byte[] bytes = text.getBytes(UTF_8);
        out.writeInt(bytes.length);
        out.write(bytes);
    }

    /** Memory grows with what is read, never with what a damaged length claims. */
    private static String readText(DataInput in) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        for (int left = in.readInt(); left > 0; left--) {
            bytes.write(in.readByte());
        }
        return bytes.toString(UTF_8);
    }
}
