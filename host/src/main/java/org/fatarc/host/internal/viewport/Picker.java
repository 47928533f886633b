package org.fatarc.host.internal.viewport;

import java.util.Comparator;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.fatarc.core.FatArc;
import org.fatarc.core.Result;
import org.jspecify.annotations.Nullable;

/**
 * Finds what lies under a pixel, in doubles and without the graphics card. It works in view space, sheared so that the
 * line of sight is the z axis.
 */
final class Picker {
    private static final double REACH = 6;

    /** What is hidden is faint, and must be aimed at more closely. */
    private static final double HIDDEN_REACH = 3;

    /** A line on a surface is still in sight this many pixels behind the point of the surface beside it. */
    private static final double SUNKEN = 25;

    private final Camera camera;
    private final Vec sight;
    private @Nullable Hit face;
    private @Nullable Hit detail;

    /** The regions of the layer in hand that an odd number of their triangles have covered the pixel with. */
    private final Map<Integer, Hit> inside = new HashMap<>();

    /** The least rank wins. */
    private record Hit(Scene.Layer layer, int vertex, Vec sheared, double rank) {}

    private Picker(Camera camera, double x, double y) {
        this.camera = camera;
        sight = camera.under(x, y, 0);
    }

    static Optional<Pick> pick(Scene scene, Camera camera, double x, double y) {
        Picker picker = new Picker(camera, x, y);
        // Faces come first in a scene, so the rest can be told hidden or not.
        scene.layers().stream().filter(layer -> layer.role().part != null).forEachOrdered(picker::search);
        return Optional.ofNullable(picker.detail != null ? picker.detail : picker.face)
                .map(picker::describe);
    }

    private Vec shear(Vec view) {
        return view.plus(-camera.shrink(view.z()), sight);
    }

    private void search(Scene.Layer layer) {
        Geometry geometry = layer.geometry();
        Placement toView = camera.toView(geometry, layer.thing().placement());
        double stretch = toView.greatestStretch() * (1 + camera.convergence() * (sight.length() + 1));
        double[] balls = geometry.balls;
        for (int run = 0; 4 * run < balls.length; run++) {
            Vec centre = shear(toView.point(new Vec(balls[4 * run], balls[4 * run + 1], balls[4 * run + 2])));
            double reach = stretch * balls[4 * run + 3] + REACH / camera.height * camera.shrink(centre.z());
            if (sideways(centre).length() <= reach) {
                int end = Math.min(geometry.primitiveCount(), (run + 1) * Geometry.RUN);
                for (int primitive = run * Geometry.RUN; primitive < end; primitive++) {
                    test(layer, toView, primitive * geometry.arity);
                }
            }
        }
        inside.values().forEach(this::offerFace);
        inside.clear();
    }

    private void test(Scene.Layer layer, Placement toView, int at) {
        Geometry geometry = layer.geometry();
        int first = geometry.indices[at];
        Vec a = shear(toView.point(geometry.vertex(first)));
        if (geometry.arity == 1) {
            double extent = geometry.extents.length == 0 ? 0 : geometry.extents[first] * toView.scale();
            if (extent * camera.height < Role.MARK_BELOW * camera.shrink(a.z())) {
                offer(layer, first, a);
            }
            return;
        }
        Vec b = shear(toView.point(geometry.vertex(geometry.indices[at + 1])));
        if (geometry.arity == 2) {
            offer(layer, first, a.towards(b, Vec.ZERO.shareAlong(sideways(a), sideways(b))));
        } else {
            pierce(layer, first, a, b, shear(toView.point(geometry.vertex(geometry.indices[at + 2]))));
        }
    }

    private void pierce(Scene.Layer layer, int vertex, Vec a, Vec b, Vec c) {
        double ofA = b.cross(c).z();
        double ofB = c.cross(a).z();
        double ofC = a.cross(b).z();
        if ((ofA >= 0 && ofB >= 0 && ofC >= 0) || (ofA <= 0 && ofB <= 0 && ofC <= 0)) {
            double z = (ofA * a.z() + ofB * b.z() + ofC * c.z()) / (ofA + ofB + ofC);
            Hit hit = new Hit(layer, vertex, new Vec(0, 0, z), -z);
            if (layer.role() != Role.REGIONS) {
                offerFace(hit);
            } else if (owns(b, c, ofA) == owns(c, a, ofB) && owns(c, a, ofB) == owns(a, b, ofC)) {
                int region = layer.geometry().tags[vertex];
                if (inside.remove(region) == null) {
                    inside.put(region, hit);
                }
            }
        }
    }

    /** Whether the pixel is left of an edge. One on it is taken as moved a little, so only one neighbour counts it. */
    private static boolean owns(Vec from, Vec to, double side) {
        return side != 0 ? side > 0 : from.y() != to.y() ? from.y() > to.y() : to.x() > from.x();
    }

    private void offerFace(Hit hit) {
        if (camera.reaches(hit.sheared.z()) && (face == null || hit.rank < face.rank)) {
            face = hit;
        }
    }

    private void offer(Scene.Layer layer, int vertex, Vec nearest) {
        double pixel = camera.shrink(nearest.z()) / camera.height;
        double miss = sideways(nearest).length() / pixel;
        boolean hidden = face != null && nearest.z() < face.sheared.z() - SUNKEN * pixel;
        boolean answer = layer.role().isAnswer();
        if (!camera.reaches(nearest.z()) || miss > (hidden ? HIDDEN_REACH : REACH) || (hidden && !answer)) {
            return;
        }
        // The answer comes before the shapes, and a mark before the line through it.
        double rank = miss + REACH * ((answer ? 0 : 4) + (hidden ? 2 : 0) + (layer.geometry().arity - 1));
        if (detail == null || rank < detail.rank) {
            detail = new Hit(layer, vertex, nearest, rank);
        }
    }

    private static Vec sideways(Vec sheared) {
        return new Vec(sheared.x(), sheared.y(), 0);
    }

    private Pick describe(Hit hit) {
        Thing thing = hit.layer.thing();
        Geometry geometry = hit.layer.geometry();
        Vec at = camera.toModel(hit.sheared.plus(camera.shrink(hit.sheared.z()), sight));
        Result result = thing.result();
        Pick.Part part = hit.layer.role().part;
        if (result == null || part == null || part == Pick.Part.SHAPE) {
            return new Pick(thing.id(), Pick.Part.SHAPE, hit.layer.shape(), -1, at.toPoint());
        }
        int index = geometry.tags[hit.vertex];
        int arc = part == Pick.Part.CURVE ? geometry.arcs[hit.vertex] : -1;
        if (part == Pick.Part.CURVE) {
            FatArc picked = result.curves().get(index).arcs().get(arc);
            at = thing.placement().point(nearestOn(picked, thing.placement().ownPoint(at)));
        } else if (part == Pick.Part.POINT) {
            at = thing.placement().point(Vec.of(result.points().get(index).at()));
        }
        return new Pick(thing.id(), part, index, arc, at.toPoint());
    }

    /** Narrows in on the best of ever closer samples. */
    private static Vec nearestOn(FatArc arc, Vec point) {
        double best = 0.5;
        for (double step = 1 / 16.0; step > 1e-16; step /= 8) {
            double centre = best;
            double spacing = step;
            best = IntStream.rangeClosed(-8, 8)
                    .mapToObj(i -> Math.max(0, Math.min(1, centre + i * spacing)))
                    .min(Comparator.comparingDouble(share -> point.distanceTo(Vec.of(arc.pointAt(share)))))
                    .orElseThrow();
        }
        return Vec.of(arc.pointAt(best));
    }
}
