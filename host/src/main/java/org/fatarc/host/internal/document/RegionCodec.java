package org.fatarc.host.internal.document;

import java.util.List;
import org.fatarc.core.ArcCurve;
import org.fatarc.core.FatArc;
import org.fatarc.core.InvalidInputException;
import org.fatarc.core.Region;
import org.fatarc.core.Result;
import org.fatarc.host.internal.extension.Borders;

/** A result's regions as binary data. Their outlines refer to its curves, and hold only the arcs that those lack. */
final class RegionCodec {
    private final List<ArcCurve> curves;
    private final DataReader data;

    /** Without a limit, a small file could name one long curve until the memory is full. */
    private long arcsLeft;

    private RegionCodec(List<ArcCurve> curves, DataReader data) {
        this.curves = curves;
        this.data = data;
        arcsLeft = 2 * curves.stream().mapToLong(curve -> curve.arcs().size()).sum();
    }

    static void write(Result result, DataWriter data) {
        Borders borders = new Borders(result.curves());
        data.list(result.regions(), region -> {
            data.number(region.area());
            data.list(region.outlines(), outline -> {
                ResultCodec.writeHead(outline, data);
                data.list(borders.take(outline), run -> write(run, data));
            });
            data.integer(region.site().orElse(-1));
            data.list(region.name().stream().toList(), data::text);
        });
    }

    private static void write(Borders.Run run, DataWriter data) {
        data.integer(run.curve());
        if (run.curve() == Borders.NONE) {
            data.list(run.arcs(), arc -> ResultCodec.write(arc, data));
        } else {
            data.integer(run.from());
            data.integer(run.to());
        }
    }

    static Result read(Result plain, DataReader data) {
        return plain.withRegions(data.list(new RegionCodec(plain.curves(), data)::region));
    }

    private Region region() {
        Region region = Region.of(data.number(), data.list(() -> ResultCodec.curve(data, this::arcs)));
        int site = data.integer();
        List<String> label = data.list(data::text);
        if (label.size() > 1) {
            throw new InvalidInputException("a region has more than one name");
        }
        region = site < 0 ? region : region.withSite(site);
        return label.isEmpty() ? region : region.withName(label.get(0));
    }

    private List<FatArc> arcs() {
        return data.list(this::run).stream().flatMap(List::stream).toList();
    }

    private List<FatArc> run() {
        int curve = data.integer();
        if (curve == Borders.NONE) {
            return data.list(() -> ResultCodec.arc(data));
        }
        int from = data.integer();
        int to = data.integer();
        if (curve < 0
                || curve >= curves.size()
                || Math.min(from, to) < 0
                || Math.max(from, to) > curves.get(curve).arcs().size()) {
            throw new InvalidInputException("an outline runs along none of the curves");
        }
        arcsLeft -= Math.abs(to - from);
        if (arcsLeft < 0) {
            throw new InvalidInputException("the outlines run along the curves more than twice");
        }
        return Borders.between(curves.get(curve).arcs(), from, to);
    }
}
