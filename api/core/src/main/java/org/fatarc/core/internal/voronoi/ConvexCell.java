package org.fatarc.core.internal.voronoi;

import static org.fatarc.core.internal.numeric.Rounding.UNIT;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.fatarc.core.Job;
import org.fatarc.core.Unresolved.Reason;
import org.fatarc.core.internal.numeric.Frame;
import org.fatarc.core.internal.numeric.Tasks;

/** The cell of a weighted point: the box, clipped by the sites that can reach it, nearest first. */
final class ConvexCell {
    /** The walls anticlockwise, as rivals: left, bottom, right, top. */
    private static final int[] WALLS = {-1, -3, -2, -4};

    private static final int BLOCK = 256;

    private final int site;
    private final Seed.Power own;
    private final HalfPlanes planes;
    private List<HalfPlanes.Corner> corners = new ArrayList<>();

    private ConvexCell(List<Seed.Power> sites, int site, Walls walls, Frame frame) {
        this.site = site;
        own = sites.get(site);
        planes = new HalfPlanes(sites, site, walls, frame);
        for (int i = 0; i < 4; i++) {
            corners.add(planes.corner(planes.line(WALLS[i]), planes.line(WALLS[(i + 1) % 4])));
        }
    }

    /** The borders of all cells. */
    static Sketch all(List<Seed.Power> sites, Walls walls, Frame frame, Job job) {
        SiteTree tree = new SiteTree(sites, IntStream.range(0, sites.size()).toArray());
        int blocks = (sites.size() + BLOCK - 1) / BLOCK;
        Sketch whole = new Sketch();
        Tasks.<Sketch>map(blocks, job.threads(), () -> block -> {
                    Sketch part = new Sketch();
                    for (int site = block * BLOCK; site < Math.min(sites.size(), (block + 1) * BLOCK); site++) {
                        Optional<Reason> stop = job.stopReason();
                        if (stop.isPresent()) {
                            part.leave(walls.box, stop.get());
                            break;
                        }
                        ConvexCell cell = new ConvexCell(sites, site, walls, frame);
                        cell.clip(tree);
                        cell.addTo(part);
                    }
                    job.reportProgress(0.5 * block / blocks);
                    return part;
                })
                .forEach(whole::addAll);
        return whole;
    }

    private void clip(SiteTree tree) {
        if (!isReachedBy(tree)) {
            return;
        }
        for (int rival : tree.sites) {
            if (rival != site) {
                clip(planes.line(rival));
            }
        }
        if (!tree.halves.isEmpty()) {
            double toFirst = tree.halves.get(0).squareFrom(own.x(), own.y());
            int near = toFirst <= tree.halves.get(1).squareFrom(own.x(), own.y()) ? 0 : 1;
            clip(tree.halves.get(near));
            clip(tree.halves.get(1 - near));
        }
    }

    /** A half plane that cuts or touches a convex cell does so at a corner. */
    private boolean isReachedBy(SiteTree tree) {
        double[] box = tree.box;
        for (HalfPlanes.Corner corner : corners) {
            double dx = Math.max(0, Math.max(box[0] - own.x() - corner.x(), corner.x() - (box[1] - own.x())));
            double dy = Math.max(0, Math.max(box[2] - own.y() - corner.y(), corner.y() - (box[3] - own.y())));
            double theirs = dx * dx + dy * dy + own.r() * own.r();
            double mine = corner.x() * corner.x() + corner.y() * corner.y() + tree.radius * tree.radius;
            double lengths = dx + dy + Math.abs(corner.x()) + Math.abs(corner.y()) + corner.error();
            if (theirs - mine <= 32 * UNIT * (theirs + mine) + 4 * corner.error() * lengths + Double.MIN_NORMAL) {
                return true;
            }
        }
        return false;
    }

    private void clip(HalfPlanes.Line line) {
        int count = corners.size();
        int[] sides = new int[count];
        int least = 1;
        for (int i = 0; i < count; i++) {
            sides[i] = planes.side(corners.get(i), line);
            least = Math.min(least, sides[i]);
        }
        if (least > 0 || (least == 0 && !takesOverAnEdge(line, sides))) {
            return;
        }
        List<HalfPlanes.Corner> clipped = new ArrayList<>(count + 1);
        for (int i = 0; i < count; i++) {
            HalfPlanes.Corner corner = corners.get(i);
            boolean inside = sides[i] > 0;
            if (inside) {
                clipped.add(corner);
            }
            if (inside != (sides[(i + 1) % count] > 0)) {
                clipped.add(inside ? planes.corner(corner.out(), line) : planes.corner(line, corner.out()));
            }
        }
        corners = clipped;
    }

    /** Of several sites with one bisector, only the outermost has a cell. */
    private boolean takesOverAnEdge(HalfPlanes.Line line, int[] sides) {
        for (int i = 0; i < sides.length; i++) {
            if (sides[i] == 0 && sides[(i + 1) % sides.length] == 0) {
                HalfPlanes.Line edge = corners.get(i).out();
                return edge.rival() >= 0 && planes.isBeyond(line, edge);
            }
        }
        return false;
    }

    /** Of two neighbours, the first reports the border. */
    private void addTo(Sketch sketch) {
        for (int i = 0; i < corners.size(); i++) {
            int rival = corners.get(i).out().rival();
            if (rival > site) {
                Knot from = new Knot(corners.get(i).box().clone());
                Knot to = new Knot(corners.get((i + 1) % corners.size()).box().clone());
                sketch.knots.add(from);
                sketch.knots.add(to);
                sketch.borders.add(new Border(site, rival, from, to, List.of()));
            }
        }
    }
}
