package org.fatarc.planar;

import java.io.IOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fatarc.api.Importer;
import org.fatarc.api.InputFile;
import org.fatarc.api.Model;
import org.fatarc.core.InvalidInputException;
import org.pf4j.Extension;

/** Reads a CSV file as one table of sites. */
@Extension
public final class SiteImporter implements Importer {
    private static final Set<String> TEXTS = Set.of(SiteTable.NAME, SiteTable.DISTANCE);
    private static final Set<String> KNOWN = Stream.concat(
                    TEXTS.stream(), Stream.of(Metric.values()).flatMap(metric -> metric.columns().stream()))
            .collect(Collectors.toUnmodifiableSet());
    private static final Pattern TOTAL =
            Pattern.compile("(?i)((grand )?total[es]?|sum(me|a)?|somme|gesamt(summe)?|ergebnis):?");

    @Override
    public List<String> extensions() {
        return List.of("csv", "tsv");
    }

    @Override
    public Model read(InputFile file) throws IOException {
        Sheet sheet = Sheet.read(file, KNOWN);
        SiteTable whole = table(file.name(), sheet);
        boolean totals = endsInTotals(sheet, whole);
        SiteTable table = totals ? table(file.name(), sheet.withoutLastRow()) : whole;
        if (!table.has(SiteTable.DISTANCE)) {
            List.of("x", "y").forEach(column -> table.require(column, ": sites need x and y, or distance"));
        }
        if (table.size() == 0) {
            throw file.error("there are no sites below the header");
        }
        Model.Builder model = Model.builder().add("sites", table);
        if (totals) {
            model.note("row " + whole.rows().get(table.size()) + " holds totals, and is no site");
        }
        return model.build();
    }

    /** A site may be called Total, so the numbers must be sums too, but for their rounding. */
    private static boolean endsInTotals(Sheet sheet, SiteTable table) {
        int last = table.size() - 1;
        return last > 1
                && sheet.rows().get(last).cells().stream().anyMatch(TOTAL.asMatchPredicate())
                && Stream.of("x", "y").allMatch(column -> table.has(column) && isSum(table, column, last));
    }

    private static boolean isSum(SiteTable table, String column, int last) {
        BigDecimal sum = IntStream.range(0, last)
                .mapToObj(site -> table.number(column, site))
                .reduce(BigDecimal.ZERO, BigDecimal::add);
        BigDecimal stated = table.number(column, last);
        return sum.subtract(stated)
                        .abs()
                        .compareTo(stated.abs().movePointLeft(3).max(new BigDecimal("1e-9")))
                <= 0;
    }

    private static SiteTable table(String file, Sheet sheet) {
        List<String> columns = sheet.columns();
        List<String> known = columns.stream().filter(KNOWN::contains).distinct().toList();
        Numerals numerals = new Numerals(sheet.separator());
        known.stream()
                .filter(name -> !TEXTS.contains(name))
                .mapToInt(columns::indexOf)
                .forEach(column -> sheet.rows().forEach(row -> numerals.learn(row.cell(column))));
        Map<String, List<BigDecimal>> numbers = new HashMap<>();
        Map<String, List<String>> texts = new HashMap<>();
        Map<String, String> faults = new HashMap<>();
        for (String name : known) {
            int column = columns.indexOf(name);
            if (column != columns.lastIndexOf(name)) {
                faults.put(name, Sheet.fault(file, sheet.headerRow(), "two columns are called " + name));
            } else if (TEXTS.contains(name)) {
                texts.put(
                        name, sheet.rows().stream().map(row -> row.cell(column)).toList());
            } else {
                List<BigDecimal> values = new ArrayList<>();
                try {
                    sheet.rows().forEach(row -> values.add(numerals.read(row.cell(column))));
                    numbers.put(name, List.copyOf(values));
                } catch (InvalidInputException e) {
                    int row = sheet.rows().get(values.size()).number();
                    faults.put(name, Sheet.fault(file, row, "the cell in column " + name + " " + e.getMessage()));
                }
            }
        }
        List<Integer> rows = sheet.rows().stream().map(Sheet.Row::number).toList();
        return new SiteTable(file, sheet.headerRow(), rows, numbers, texts, faults);
    }
}
