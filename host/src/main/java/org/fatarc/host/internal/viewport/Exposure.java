package org.fatarc.host.internal.viewport;

import com.jogamp.opengl.GL3;
import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Queue;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.fatarc.host.internal.viewport.Scene.Layer;
import org.jspecify.annotations.Nullable;

/** The drawing of one picture: opaque faces a slice at a time, and then all that is blended over them. */
final class Exposure {
    private static final double TUBE_OPACITY = 0.9;
    private static final int ALL_PARTS = -1;
    private static final double RECEDE = 6e-3;

    private final GL3 gl;
    private final Renderer renderer;
    private final Film film;
    private final Shot shot;
    private final boolean draft;
    private final double[] depthMap;
    private final List<Layer> layers;
    private final List<Layer> regions;
    private final double figureSize;
    private final Queue<Runnable> steps = new ArrayDeque<>();

    Exposure(GL3 gl, Renderer renderer, Film film, Shot shot, boolean draft) {
        this.gl = gl;
        this.renderer = renderer;
        this.film = film;
        this.shot = shot;
        this.draft = draft;
        depthMap = shot.camera().depthMap(shot.scene().bounds());
        layers = shot.scene().batches().stream()
                .flatMap(batch -> batch.drawn(shot.emphasis(), shot.coats()).stream())
                .filter(layer -> !layer.role().isOfRegions())
                .toList();
        regions = shot.scene().layers().stream()
                .filter(layer -> layer.role().isOfRegions())
                .toList();
        figureSize = Bounds.around(layers.stream()
                        .filter(layer -> layer.role() == Role.FIGURE && layer.geometry().arity == 3)
                        .flatMap(layer -> Landmarks.of(
                                layer.thing().shapes().get(layer.shape()).hull())))
                .map(Bounds::diagonal)
                .orElse(0.0);
        steps.add(this::background);
        layers.stream().filter(layer -> opacity(layer) >= 1).forEachOrdered(this::planFaces);
        steps.add(this::blend);
    }

    private void planFaces(Layer layer) {
        if (draft) {
            steps.add(() -> faces(layer, 1));
        } else {
            IntStream.range(0, Buffers.sliceCount(layer.geometry()))
                    .forEachOrdered(slice -> steps.add(() -> faces(layer, 1, buffers -> buffers.drawSlice(slice))));
        }
    }

    void complete() {
        while (!steps.isEmpty()) {
            advance();
        }
    }

    /** Takes one step, and says whether it was the last. Others may use the context between steps. */
    boolean advance() {
        film.open(draft);
        gl.glDisable(GL3.GL_BLEND);
        gl.glEnable(GL3.GL_DEPTH_TEST);
        gl.glDepthFunc(GL3.GL_LEQUAL);
        steps.remove().run();
        if (steps.isEmpty() && !draft) {
            film.develop();
            gl.glFinish();
        }
        return steps.isEmpty();
    }

    private void blend() {
        gl.glEnable(GL3.GL_PROGRAM_POINT_SIZE);
        gl.glEnable(GL3.GL_BLEND);
        gl.glBlendFuncSeparate(GL3.GL_SRC_ALPHA, GL3.GL_ONE_MINUS_SRC_ALPHA, GL3.GL_ZERO, GL3.GL_ONE);
        gl.glDepthMask(false);
        regions.stream().filter(layer -> layer.role() == Role.REGIONS).forEachOrdered(this::fill);
        layers.forEach(this::wireframe);
        outlines();
        List<Layer> answers =
                layers.stream().filter(layer -> layer.role().isAnswer()).toList();
        glass(answers);
        gl.glDepthFunc(GL3.GL_GREATER);
        answers.forEach(layer -> stroke(layer, pen(layer).faint(layer.geometry().arity == 1), ALL_PARTS));
        gl.glDepthFunc(GL3.GL_LEQUAL);
        answers.forEach(this::answer);

        gl.glDisable(GL3.GL_DEPTH_TEST);
        spotlight(shot.emphasis().hovered(), false);
        spotlight(shot.emphasis().highlighted(), true);
        gl.glDepthMask(true);
    }

    private void background() {
        gl.glClear(GL3.GL_DEPTH_BUFFER_BIT | GL3.GL_STENCIL_BUFFER_BIT);
        gl.glDisable(GL3.GL_DEPTH_TEST);
        renderer.program("background.vert", "background.frag")
                .setColour("top", shot.theme().top, 1)
                .setColour("bottom", shot.theme().bottom, 1);
        renderer.bindEmptyArray();
        gl.glDrawArrays(GL3.GL_TRIANGLES, 0, 3);
    }

    private void fill(Layer layer) {
        Pen pen = pen(layer);
        place(
                layer,
                renderer.program("place.vert", "fill.frag")
                        .setColour("colour", pen.colour(), pen.alpha())
                        .setWhole("own", 1));
        renderer.buffers(layer.geometry()).fillOdd();
    }

    private double opacity(Layer layer) {
        Style style = layer.thing().style();
        if (layer.role() == Role.TUBES) {
            return TUBE_OPACITY;
        }
        if (layer.role() == Role.FIGURE) {
            return layer.geometry().arity == 3 ? 1 : 0;
        }
        boolean hidden = style.has(Style.Feature.REPLACED);
        return layer.role() == Role.FACES && style.has(Style.Feature.FACES) && !hidden ? style.opacity() : 0;
    }

    private Optional<Decor.Coat> coat(Layer layer) {
        return Optional.ofNullable(shot.coats().get(layer.thing().id())).filter(any -> layer.role() == Role.FACES);
    }

    private Program faceProgram(Layer layer) {
        Camera camera = shot.camera();
        Placement toModel =
                Placement.ofAxes(camera.turnBack(Vec.X), camera.turnBack(Vec.Y), camera.turnBack(Vec.Z), camera.target);
        return coat(layer)
                .flatMap(renderer.coats::use)
                .map(program -> program.setRows("toModel", toModel.rows()).set("viewSpan", camera.span))
                .orElseGet(() -> renderer.program("place.vert", "face.frag")
                        .setWhole("faint", layer.role() == Role.FIGURE ? 1 : 0));
    }

    /**
     * Translucent faces, unsorted: all of them thinly, and then the nearest again, which gives the depth. What lies
     * behind them is painted first.
     */
    private void glass(List<Layer> answers) {
        List<Layer> glass = layers.stream()
                .filter(layer -> opacity(layer) > 0 && opacity(layer) < 1)
                .toList();
        if (glass.isEmpty()) {
            return;
        }
        answers.forEach(this::answer);
        glass.forEach(layer -> faces(layer, 1 - Math.sqrt(1 - opacity(layer))));
        gl.glColorMask(false, false, false, false);
        gl.glDepthMask(true);
        glass.forEach(layer -> faces(layer, 1));
        gl.glDepthMask(false);
        gl.glColorMask(true, true, true, true);
        glass.forEach(layer -> faces(layer, 1 - Math.sqrt(1 - opacity(layer))));
        glass.forEach(this::wireframe);
        outlines();
    }

    private void faces(Layer layer, double alpha) {
        faces(layer, alpha, buffers -> buffers.draw(draft));
    }

    private void faces(Layer layer, double alpha, Consumer<Buffers> drawing) {
        Emphasis emphasis = shot.emphasis();
        boolean shape = layer.role() == Role.FACES;
        double glow = !shape ? 0 : emphasis.isSelected(layer.thing()) ? 1 : emphasis.isHovered(layer.thing()) ? 0.4 : 0;
        Program program = faceProgram(layer)
                .setColour("colour", layer.thing().style().colour(), alpha)
                .setColour("glow", shot.theme().selection, glow)
                .setWhole("own", 1);
        // Lines win over faces; and of coincident faces, the same one wins everywhere.
        int rank = Math.floorMod(layer.thing().id().hashCode(), 7);
        gl.glEnable(GL3.GL_POLYGON_OFFSET_FILL);
        gl.glPolygonOffset(1 + rank / 16f, 2 + 4 * rank);
        place(layer, program);
        program.set("recede", recede(layer));
        drawing.accept(renderer.buffers(layer.geometry()));
        gl.glDisable(GL3.GL_POLYGON_OFFSET_FILL);
    }

    /** Glass that lies on a figure, up to the tessellation of either, goes behind it and leaves its colours true. */
    private double recede(Layer layer) {
        boolean glass = layer.role() == Role.FACES && opacity(layer) < 1;
        return glass ? RECEDE * figureSize / shot.camera().span : 0;
    }

    private void wireframe(Layer layer) {
        if (layer.role() == Role.FACES && layer.thing().style().has(Style.Feature.WIREFRAME)) {
            boolean bare = opacity(layer) == 0;
            Pen pen = Pen.of(layer, bare ? shot.emphasis() : Emphasis.NONE, shot.theme());
            submit(layer, with(renderer.program("place.vert", "wire.geom", "wire.frag"), pen, ALL_PARTS));
        }
    }

    /** Neighbouring patches share their borders, so those of the selection go on top. */
    private void outlines() {
        layers.stream()
                .filter(layer -> !layer.role().isAnswer())
                .sorted(Comparator.comparing(layer -> shot.emphasis().isSelected(layer.thing())))
                .forEachOrdered(this::outline);
    }

    private void outline(Layer layer) {
        if (layer.geometry().arity < 3) {
            stroke(layer, pen(layer), ALL_PARTS);
        } else if (layer.role() == Role.FACES && layer.geometry().normals.length > 0) {
            Thing thing = layer.thing();
            if (thing.style().has(Style.Feature.BORDERS) || shot.emphasis().isSelected(thing)) {
                submit(
                        layer,
                        with(renderer.program("place.vert", "silhouette.geom", "line.frag"), pen(layer), ALL_PARTS));
            }
        }
    }

    private void answer(Layer layer) {
        Pen pen = pen(layer);
        if (layer.role() == Role.ARCS
                && !layer.thing().showsSpheres()
                && !layer.thing().hasRegions()
                && shot.emphasis().isSelected(layer.thing())) {
            stroke(layer, pen.halo(0xFFFFFF, 2.5), ALL_PARTS);
        }
        stroke(layer, pen, ALL_PARTS);
    }

    /** Paints one part of a result over everything. */
    private void spotlight(Emphasis.@Nullable Spot spot, boolean chosen) {
        for (Layer layer : regions) {
            if (spot != null
                    && spot.part() == Pick.Part.REGION
                    && layer.role() == Role.REGION_OUTLINES
                    && spot.id().equals(layer.thing().id())) {
                stroke(layer, pen(layer).widened(chosen ? 2.5 : 0), spot.index());
            }
        }
        for (Layer layer : layers) {
            if (spot != null && spot.isIn(layer)) {
                Pen pen = pen(layer).widened(0.6);
                if (chosen) {
                    stroke(layer, pen.halo(shot.theme().selection, 7), spot.index());
                }
                stroke(layer, pen.halo(0xFFFFFF, 3), spot.index());
                stroke(layer, pen, spot.index());
            }
        }
    }

    private Pen pen(Layer layer) {
        return Pen.of(layer, shot.emphasis(), shot.theme());
    }

    private void stroke(Layer layer, Pen pen, int part) {
        Program program = layer.geometry().arity == 1
                ? renderer.program("dot.vert", "dot.frag")
                : renderer.program("place.vert", "line.geom", "line.frag");
        submit(layer, with(program, pen, part));
    }

    private Program with(Program program, Pen pen, int part) {
        double density = film.height / (double) shot.camera().height;
        return program.setColour("colour", pen.colour(), pen.alpha())
                .setWhole("own", pen.own() ? 1 : 0)
                .setWhole("only", part)
                .setWhole("tip", pen.tip().code)
                .set("width", pen.width() * density)
                .set("density", density)
                .set("markBelow", Role.MARK_BELOW * density);
    }

    private void submit(Layer layer, Program program) {
        place(layer, program);
        renderer.buffers(layer.geometry()).draw(draft);
    }

    private void place(Layer layer, Program program) {
        Placement toView = shot.camera().toView(layer.geometry(), layer.thing().placement());
        program.setRows("toView", toView.rows())
                .setRows("normalToView", toView.normalRows())
                .set("recede", 0)
                .set("stretch", toView.scale())
                .set("pixels", film.width, film.height)
                .set("convergence", shot.camera().convergence())
                .set("nearest", shot.camera().nearestZ())
                .set("depthMap", depthMap[0], depthMap[1]);
    }
}
