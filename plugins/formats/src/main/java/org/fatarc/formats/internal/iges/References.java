package org.fatarc.formats.internal.iges;

import static org.fatarc.formats.internal.iges.Types.*;

import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Which entities belong to others. Writers often set the status flags wrongly, so the references decide. They are
 * checked here for circles and depth, and may then be followed freely.
 */
final class References {
    private static final int MAX_DEPTH = 100;
    private static final int MAX_PLACEMENTS = 1_000_000;
    private static final int OPEN = -1;

    private final int[] heights;

    /** How many entities each stands for when it is placed, itself included. */
    private final double[] sizes;

    private final BitSet parts = new BitSet();
    private final BitSet grouped = new BitSet();
    private final BitSet defined = new BitSet();

    References(List<Entity> entities) {
        heights = new int[2 * entities.size()];
        sizes = new double[heights.length];
        entities.forEach(entity -> height(entity, 0));
        entities.stream().filter(entity -> entity.type == SUBFIGURE).forEach(this::define);
        double placements = 0;
        for (Entity entity : entities) {
            boolean held = isPart(entity) || isGrouped(entity) || isInSubfigure(entity) || entity.type == SUBFIGURE;
            placements += held ? 0 : sizes[entity.number];
            if (placements > MAX_PLACEMENTS + entities.size()) {
                throw entity.error("the instances come to more than " + MAX_PLACEMENTS + " entities");
            }
        }
    }

    /** Whether it serves to make another entity, and so is no object of its own. */
    boolean isPart(Entity entity) {
        return parts.get(entity.number);
    }

    boolean isGrouped(Entity entity) {
        return grouped.get(entity.number);
    }

    /** Whether it is in a subfigure, and so appears only where that is placed. */
    boolean isInSubfigure(Entity entity) {
        return defined.get(entity.number);
    }

    private void define(Entity container) {
        for (Entity member : children(container)) {
            if (!isInSubfigure(member)) {
                defined.set(member.number);
                if (isGroup(member)) {
                    define(member);
                }
            }
        }
    }

    private int height(Entity entity, int depth) {
        if (heights[entity.number] == OPEN) {
            throw entity.error("its references lead back to itself");
        }
        if (heights[entity.number] == 0 && depth < MAX_DEPTH) {
            heights[entity.number] = OPEN;
            int height =
                    entity.matrix().map(matrix -> height(matrix, depth + 1)).orElse(0);
            for (Entity child : children(entity)) {
                if (entity.type != SUBFIGURE) {
                    (isGroup(entity) ? grouped : parts).set(child.number);
                }
                height = Math.max(height, height(child, depth + 1));
                sizes[entity.number] += isContainer(entity) ? sizes[child.number] : 0;
            }
            sizes[entity.number]++;
            heights[entity.number] = height + 1;
        }
        if (depth + Math.max(1, heights[entity.number]) > MAX_DEPTH) {
            throw entity.error("references are nested more than " + MAX_DEPTH + " deep");
        }
        return heights[entity.number];
    }

    static List<Entity> children(Entity entity) {
        IntStream fields = switch (entity.type) {
            case COMPOSITE_CURVE, ASSEMBLY -> list(entity, 1, 1);
            case PLANE, OFFSET_SURFACE -> IntStream.of(5);
            case RULED, REVOLUTION -> IntStream.of(1, 2);
            case EXTRUSION, OFFSET_CURVE, INSTANCE, SOLID_INSTANCE -> IntStream.of(1);
            case BOUNDARY -> boundary(entity);
            case CURVE_ON_SURFACE -> IntStream.of(2, 3, 4);
            case BOUNDED_SURFACE -> IntStream.concat(IntStream.of(2), list(entity, 3, 1));
            case TRIMMED_SURFACE ->
                IntStream.concat(
                        IntStream.of(1),
                        IntStream.rangeClosed(4, 4 + entity.values().count(3, 1)));
            case SOLID -> IntStream.concat(IntStream.of(1), list(entity, 3, 2));
            case PLANE_SURFACE, CYLINDER, CONE, SPHERE, TORUS -> IntStream.of(1);
            case SUBFIGURE -> list(entity, 3, 1);
            case ASSOCIATION ->
                isGroup(entity)
                        ? list(entity, 1, 1)
                        : isPerforatedPlane(entity)
                                ? IntStream.concat(IntStream.of(2), list(entity, 3, 1))
                                : IntStream.empty();
            case EDGES -> list(entity, 1, 5);
            case LOOP -> loop(entity);
            case FACE ->
                IntStream.concat(
                        IntStream.of(1), IntStream.range(4, 4 + entity.values().count(2, 1)));
            case SHELL -> list(entity, 1, 2);
            default -> IntStream.empty();
        };
        return fields.filter(entity::has).mapToObj(entity::at).toList();
    }

    private static IntStream list(Entity entity, int countIndex, int stride) {
        return IntStream.range(0, entity.values().count(countIndex, stride)).map(i -> countIndex + 1 + stride * i);
    }

    private static IntStream boundary(Entity entity) {
        IntStream.Builder fields = IntStream.builder().add(3);
        for (int left = entity.values().count(4, 3), at = 5; left > 0; left--) {
            list(entity, at + 2, 1).forEach(fields.add(at));
            at += 3 + entity.values().count(at + 2, 1);
        }
        return fields.build();
    }

    private static IntStream loop(Entity entity) {
        IntStream.Builder fields = IntStream.builder();
        for (int left = entity.values().count(1, 5), at = 2; left > 0; left--) {
            list(entity, at + 4, 2).map(flag -> flag + 1).forEach(fields.add(at + 1));
            at += 5 + 2 * entity.values().count(at + 4, 2);
        }
        return fields.build();
    }
}
