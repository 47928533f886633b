package org.fatarc.planar;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.fatarc.core.InvalidInputException;
import org.fatarc.core.Polynomial;
import org.fatarc.core.Site;

/** A distance, and the columns that it takes its sites from. */
public enum Metric {
    EUCLIDEAN("x y"),
    POWER("x y r"),
    APOLLONIUS("x y r"),
    ANISOTROPIC("x y m11 m12 m22 w"),
    MOEBIUS("x y v w"),
    LP("x y"),
    ELLIPSE("x y a b angle"),
    POLYNOMIAL(SiteTable.DISTANCE);

    private final String columns;

    Metric(String columns) {
        this.columns = columns;
    }

    List<String> columns() {
        return List.of(columns.split(" "));
    }

    void require(SiteTable table) {
        String why = ": the metric " + name().toLowerCase(Locale.ROOT) + " needs " + String.join(", ", columns());
        columns().forEach(column -> table.require(column, why));
        if (table.faults().containsKey(SiteTable.NAME)) {
            table.require(SiteTable.NAME, "");
        }
    }

    List<Site> sites(SiteTable table, int exponent) {
        List<String> needed = columns();
        List<Site> sites = new ArrayList<>();
        for (int i = 0; i < table.size(); i++) {
            try {
                Site site = site(table, i, needed, exponent);
                sites.add(table.text(SiteTable.NAME, i).map(site::withName).orElse(site));
            } catch (InvalidInputException e) {
                String reason = (this == POLYNOMIAL ? "the cell in column distance: " : "") + e.getMessage();
                throw new InvalidInputException(
                        Sheet.fault(table.file(), table.rows().get(i), reason), e);
            }
        }
        return sites;
    }

    private Site site(SiteTable table, int index, List<String> needed, int exponent) {
        double[] n = needed.stream()
                .filter(column -> this != POLYNOMIAL)
                .mapToDouble(column -> table.number(column, index).doubleValue())
                .toArray();
        return switch (this) {
            case EUCLIDEAN -> Site.euclidean(n[0], n[1]);
            case POWER -> Site.power(n[0], n[1], n[2]);
            case APOLLONIUS -> Site.apollonius(n[0], n[1], n[2]);
            case ANISOTROPIC -> Site.anisotropic(n[0], n[1], n[2], n[3], n[4], n[5]);
            case MOEBIUS -> Site.moebius(n[0], n[1], n[2], n[3]);
            case LP -> Site.lp(n[0], n[1], exponent);
            case ELLIPSE -> Site.ellipse(n[0], n[1], n[2], n[3], n[4]);
            case POLYNOMIAL ->
                Site.polynomial(formula(table.text(SiteTable.DISTANCE, index)
                        .orElseThrow(() -> new InvalidInputException("it is empty"))));
        };
    }

    /** A comma has no other meaning in a formula, and a spreadsheet may put an apostrophe or = before it. */
    private static Polynomial formula(String cell) {
        return Polynomial.parse(cell.replaceFirst("^'?=?", "").replaceAll("(?<=\\d),(?=\\d)", "."));
    }
}
