package org.fatarc.core;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import org.fatarc.core.internal.measure.Interior;
import org.jspecify.annotations.Nullable;

/** A connected open piece of a plane. */
public final class Region {
    private final double area;
    private final List<ArcCurve> outlines;
    private final OptionalInt site;
    private final Optional<String> name;

    private Region(double area, List<ArcCurve> outlines, OptionalInt site, Optional<String> name) {
        this.area = area;
        this.outlines = outlines;
        this.site = site;
        this.name = name;
    }

    /** A region for which the caller vouches. See {@link #outlines}. */
    public static Region of(double area, List<ArcCurve> outlines) {
        if (outlines.isEmpty() || !outlines.stream().allMatch(ArcCurve::isClosed)) {
            throw new InvalidInputException("a region needs at least one outline, and all must be closed");
        }
        return new Region(area, List.copyOf(outlines), OptionalInt.empty(), Optional.empty());
    }

    /** The same region as a piece of a Voronoi cell. Sites are counted from 0. */
    public Region withSite(int site) {
        return new Region(area, outlines, OptionalInt.of(site), name);
    }

    public Region withName(String name) {
        return new Region(area, outlines, site, Optional.of(name));
    }

    /** The area within the arcs. It differs from the true one by about their length times their bound, or less. */
    public double area() {
        return area;
    }

    /** Closed curves with the region on their left: the outer one, and then one round each hole. They run along the box too. */
    public List<ArcCurve> outlines() {
        return outlines;
    }

    /** Holes that touch each other count as one, and one that touches the outer outline as none. */
    public int holes() {
        return outlines.size() - 1;
    }

    /** A place for a name: well inside, unless the region is a curved sliver. Nothing about it is proven. */
    public Point labelPoint() {
        return Interior.of(outlines);
    }

    /** The position of its site, counted from 0, if it is a piece of a Voronoi cell. */
    public OptionalInt site() {
        return site;
    }

    /** What the user calls it. It may be any text. */
    public Optional<String> name() {
        return name;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Region region
                && Double.compare(area, region.area) == 0
                && outlines.equals(region.outlines)
                && site.equals(region.site)
                && name.equals(region.name);
    }

    @Override
    public int hashCode() {
        return Objects.hash(area, outlines, site, name);
    }

    @Override
    public String toString() {
        return "region of area " + area + " with " + holes() + (holes() == 1 ? " hole" : " holes");
    }
}
