package org.fatarc.host.internal.viewport;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.fatarc.host.internal.viewport.Scene.Layer;

/** Sorts a scene's layers into batches, and keeps the merged geometry of each for the next scene. */
final class Batcher {
    /** Fewer layers than this are quick enough one by one. */
    private static final int FEW = 200;

    private static final int MAX_MEMBERS = 128;
    private static final int MAX_VERTICES = 4000;

    /** Floats about a batch's centre hold a member well enough if it is at least this share of the batch's size. */
    private static final double LEAST_SIZE = 1e-3;

    private record Look(Role role, Style style, Placement placement) {}

    private Map<List<Geometry>, Geometry> merged = new HashMap<>();

    /** In the order of their roles. */
    List<Batch> of(List<Layer> layers) {
        Map<List<Geometry>, Geometry> before = merged;
        merged = new HashMap<>();
        List<Batch> batches = new ArrayList<>();
        Map<Look, List<Layer>> alike = new LinkedHashMap<>();
        for (Layer layer : layers) {
            Geometry geometry = layer.geometry();
            if (layers.size() > FEW
                    && (layer.role() == Role.FACES || layer.role() == Role.BORDERS)
                    && (geometry.arity == 2 || geometry.normals.length > 0)
                    && geometry.xyz.length <= 3 * MAX_VERTICES) {
                Thing thing = layer.thing();
                alike.computeIfAbsent(
                                new Look(layer.role(), thing.style(), thing.placement()), look -> new ArrayList<>())
                        .add(layer);
            } else {
                batches.add(new Batch(List.of(layer), layer));
            }
        }
        for (List<Layer> all : alike.values()) {
            for (int from = 0; from < all.size(); from += MAX_MEMBERS) {
                add(all.subList(from, Math.min(all.size(), from + MAX_MEMBERS)), before, batches);
            }
        }
        batches.sort(Comparator.comparing(batch -> batch.whole().role()));
        return List.copyOf(batches);
    }

    private void add(List<Layer> members, Map<List<Geometry>, Geometry> before, List<Batch> batches) {
        List<Geometry> parts = members.stream().map(Layer::geometry).toList();
        Layer first = members.get(0);
        Vec centre = first.geometry().origin;
        double size = parts.stream()
                .mapToDouble(part -> part.unit + part.origin.distanceTo(centre))
                .max()
                .orElseThrow();
        if (members.size() == 1) {
            batches.add(new Batch(members, first));
        } else if (parts.stream().anyMatch(part -> part.unit < LEAST_SIZE * size)) {
            add(members.subList(0, members.size() / 2), before, batches);
            add(members.subList(members.size() / 2, members.size()), before, batches);
        } else {
            Geometry kept = before.get(parts);
            Geometry whole = kept != null ? kept : merge(parts, new Focus(centre, size));
            merged.put(parts, whole);
            batches.add(new Batch(members, new Layer(first.thing(), first.shape(), first.role(), whole)));
        }
    }

    private static Geometry merge(List<Geometry> parts, Focus focus) {
        int vertices = parts.stream().mapToInt(part -> part.xyz.length / 3).sum();
        Geometry.Builder whole = new Geometry.Builder(parts.get(0).arity, focus, vertices);
        IntStream.Builder indices = IntStream.builder();
        for (Geometry part : parts) {
            int first = whole.vertexCount();
            for (int i = 0; 3 * i < part.xyz.length; i++) {
                whole.vertex(part.origin.plus(part.unit, part.vertex(i)));
                if (part.arity == 3) {
                    whole.normal(new Vec(part.normals[3 * i], part.normals[3 * i + 1], part.normals[3 * i + 2]))
                            .tag(part.tags[i]);
                }
            }
            for (int index : part.indices) {
                indices.add(first + index);
            }
        }
        return whole.build(indices.build().toArray());
    }
}
