package org.fatarc.core.internal.mesh;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.fatarc.core.Mesh;
import org.fatarc.core.support.Vec;

/** Meshes for tests, and other ways to write the same points. */
final class Meshes {
    private Meshes() {}

    /** An unwelded soup, from nine coordinates for each triangle. */
    static Mesh soup(double... xyz) {
        return Mesh.of(xyz, IntStream.range(0, xyz.length / 3).toArray());
    }

    static Mesh soup(List<Vec> corners) {
        return soup(corners.stream()
                .flatMapToDouble(at -> Arrays.stream(at.point().toArray()))
                .toArray());
    }

    static List<Vec> corners(Mesh mesh) {
        return Arrays.stream(mesh.corners())
                .mapToObj(vertex -> Vec.of(mesh.vertex(vertex)))
                .toList();
    }

    static Mesh box(double x0, double y0, double z0, double x1, double y1, double z1) {
        double[] xyz = {x0, y0, z0, x1, y0, z0, x0, y1, z0, x1, y1, z0, x0, y0, z1, x1, y0, z1, x0, y1, z1, x1, y1, z1};
        String faces = "023031457476015054267273046062137175";
        return Mesh.of(xyz, faces.chars().map(digit -> digit - '0').toArray());
    }

    /** Upright walls from z = -1 to 1 on a path in the plane z = 0. */
    static Mesh fence(List<Vec> path) {
        List<Vec> corners = new ArrayList<>();
        Vec up = new Vec(0, 0, 1);
        for (int i = 1; i < path.size(); i++) {
            Vec p = path.get(i - 1);
            Vec q = path.get(i);
            corners.addAll(List.of(p.minus(up), q.minus(up), q.plus(up), p.minus(up), q.plus(up), p.plus(up)));
        }
        return soup(corners);
    }

    /** A few triangles on so few grid points that every coincidence occurs. The style picks how they are drawn. */
    static Mesh crowded(Random random, int style) {
        if (style == 0) {
            int x = random.nextInt(3);
            int y = random.nextInt(3);
            int z = random.nextInt(2);
            Mesh box = box(x, y, z, x + random.nextInt(1, 3), y + random.nextInt(1, 3), z + random.nextInt(3));
            return soup(corners(box).subList(3 * random.nextInt(3), 36));
        }
        List<Vec> corners = new ArrayList<>();
        for (int i = 3 * random.nextInt(1, 7); i > 0; i--) {
            int x = random.nextInt(style == 1 ? 3 : 4);
            int y = random.nextInt(style == 1 ? 3 : 4);
            int z = style <= 2 || random.nextInt(8) == 0 ? random.nextInt(3) : style == 3 ? 1 : x - y;
            boolean reuse = !corners.isEmpty() && random.nextInt(5) == 0;
            corners.add(reuse ? corners.get(random.nextInt(corners.size())) : new Vec(x, y, z));
        }
        return soup(corners);
    }

    static Mesh moved(Mesh mesh, UnaryOperator<Vec> motion) {
        return soup(corners(mesh).stream().map(motion).toList());
    }

    /** Each triangle as an object of its own, with the objects and their corners in another order. */
    static List<Mesh> shuffled(Mesh mesh, Random random) {
        List<Vec> corners = new ArrayList<>(corners(mesh));
        List<Mesh> objects = new ArrayList<>();
        for (int i = 0; i < corners.size(); i += 3) {
            Collections.shuffle(corners.subList(i, i + 3), random);
            objects.add(soup(corners.subList(i, i + 3)));
        }
        Collections.shuffle(objects, random);
        return objects;
    }

    /** Some triangles halved, which leaves T-junctions, and some doubled. */
    static Mesh remeshed(Mesh mesh, Random random) {
        List<Vec> old = corners(mesh);
        List<Vec> corners = new ArrayList<>();
        for (int i = 0; i < old.size(); i += 3) {
            int choice = random.nextInt(3);
            Vec middle = old.get(i).plus(old.get(i + 1)).times(0.5);
            if (choice != 0) {
                corners.addAll(List.of(old.get(i), middle, old.get(i + 2), middle, old.get(i + 1), old.get(i + 2)));
            }
            if (choice != 1) {
                corners.addAll(old.subList(i, i + 3));
            }
        }
        return soup(corners);
    }
}
