package org.fatarc.host.internal.viewport;

import java.awt.Rectangle;
import java.awt.Robot;
import java.awt.image.BufferedImage;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicReference;
import javax.imageio.ImageIO;
import javax.swing.JFrame;
import javax.swing.SwingUtilities;
import org.fatarc.api.view.Figure;
import org.fatarc.api.view.Shading;
import org.fatarc.core.Mesh;
import org.fatarc.core.Point;
import org.fatarc.core.Result;
import org.fatarc.core.Shape;

/** A program that shows scenes in a real window and saves their pictures for {@link PixelsTest}. */
final class Photographer {
    /** Wide enough to keep the triad and the scale clear of what is fitted. */
    static final int WIDTH = 560;

    static final int HEIGHT = 240;

    private static final Vec FACING = new Vec(0, -1, 0);

    private final Path folder;
    private final List<String> refusals = new CopyOnWriteArrayList<>();
    private Viewport viewport;

    private Photographer(Path folder) {
        this.folder = folder;
    }

    public static void main(String[] args) {
        int status = 0;
        try {
            Optional<String> problem = OpenGl.problem();
            problem.ifPresent(System.out::println);
            if (problem.isEmpty()) {
                new Photographer(Path.of(args[0])).run();
            }
        } catch (Exception e) {
            System.out.println(e + " from " + e.getCause());
            status = 1;
        }
        System.exit(status);
    }

    private void run() throws Exception {
        SwingUtilities.invokeAndWait(this::open);
        Shape ball = Models.sphere(Vec.ZERO);
        Style plain = Style.ofShape(0);
        Result loops =
                Models.result(Models.loopOnSphere(Vec.ZERO, FACING, 0.3), Models.loopOnSphere(Vec.ZERO, Vec.Y, 0.6));
        Style red = Style.ofResult().withColouring(Style.Colouring.PLAIN);
        take("ball", () -> show(Thing.of("ball", ball, plain), Thing.of("result", loops, red)));
        take("repainted", viewport::repaint);
        Robot robot = new Robot();
        robot.waitForIdle();
        save("screen", robot.createScreenCapture(new Rectangle(viewport.getLocationOnScreen(), viewport.getSize())));
        take("highlighted", () -> viewport.highlight("result", Pick.Part.CURVE, 1));
        take("selected", () -> viewport.setSelection(Set.of("ball")));
        take("dark", () -> viewport.setTheme(Theme.DARK));
        SwingUtilities.invokeAndWait(() -> viewport.setTheme(Theme.LIGHT));

        take("bare", () -> show(Thing.of("bare", ball, plain)));
        take("glass", () -> show(Thing.of("glass", ball, plain.withOpacity(0.4))));
        for (Style.Feature feature :
                List.of(Style.Feature.WIREFRAME, Style.Feature.KNOT_LINES, Style.Feature.CONTROL_NET)) {
            take(feature.name(), () -> viewport.setThings(List.of(Thing.of("lines", ball, plain.with(feature, true)))));
        }
        take("top", () -> look(Models.square(0), StandardView.TOP));
        take("bottom", () -> look(Models.square(0), StandardView.BOTTOM));

        take("selected-mesh", () -> viewport.setSelection(Set.of("shape")));
        SwingUtilities.invokeAndWait(() -> viewport.setSelection(Set.of()));
        take("sliced", () -> look(Models.grid(300), StandardView.TOP));
        take("cloud", () -> look(Mesh.of(Models.grid(2).coordinates(), new int[0]), StandardView.TOP));
        Style tubes = red.with(Style.Feature.TUBES, true).withExaggeration(1000);
        take("tubes", () -> show(Thing.of("result", Models.result(Models.circle(Vec.ZERO, FACING, 1)), tubes)));

        takeLayers();
        take("near", () -> loop(Vec.ZERO, 0.01, false));
        take("tiny", () -> loop(Vec.ZERO, 1e-6, false));
        take("tiny-perspective", () -> loop(Vec.ZERO, 1e-6, true));
        take("far", () -> loop(new Vec(1e6, -2e6, 3e6), 1e-3, false));
        take("marked", viewport::fitAll);
        take("resized", () -> {
            viewport.setSize(WIDTH, HEIGHT / 2);
            viewport.validate();
        });
        SwingUtilities.invokeAndWait(viewport::dispose);
    }

    private void takeLayers() throws Exception {
        // The uniforms have names that the viewer's own shaders use too.
        Shading cap = Shading.of(
                        "vec3 shade(Spot spot) { return vec3(dot(spot.normal, glow) > pixels[1], spot.position.x > 5.0, 0); }")
                .with("glow", Point.of(0, -1, 0))
                .with("pixels", List.of(0.0, 0.8));
        Thing ball = Models.shape("ball", Models.sphere(Vec.ZERO))
                .withPlacement(Placement.ofRows(0, -1, 0, 5, 1, 0, 0, 0, 0, 0, 1, 0))
                .with(Style.Feature.TRUE_NORMALS);
        take("uncoated", () -> show(ball));
        take("coated", () -> coat(cap));
        take("miscoated", () -> coat(Shading.of("vec3 shade(Spot spot) {\n return nonsense; }")));
        take("miscoated-again", () -> viewport.setSelection(Set.of("ball")));
        Files.write(folder.resolve("refusals"), refusals);
        Mesh square =
                Mesh.of(new double[] {4.5, 0, -1, 5.5, 0, -1, 4.5, 0, 1, 5.5, 0, 1}, new int[] {0, 1, 2, 1, 2, 3});
        Shape ramp = FigureShape.of(Figure.triangles(square, 0xFF0000, 0x00FF00, 0xFF0000, 0x00FF00));
        take("figure", () -> {
            viewport.setSelection(Set.of());
            viewport.setDecor(Decor.NONE);
            show(ball.with(Style.Feature.REPLACED), Models.shape("figure", ramp));
        });
    }

    private void coat(Shading shading) {
        Decor.Coat coat = new Decor.Coat(shading, words -> refusals.add(words.replaceAll("\\s+", " ")));
        viewport.setDecor(new Decor(Map.of("ball", coat), List.of(), List.of()));
    }

    private void open() {
        viewport = new Viewport();
        viewport.addListener(new ViewportListener() {
            @Override
            public void failed(String sentence) {
                System.out.println(sentence);
            }
        });
        JFrame frame = new JFrame();
        frame.setUndecorated(true);
        frame.add(viewport);
        frame.setSize(WIDTH, HEIGHT);
        frame.setVisible(true);
    }

    private void show(Thing... things) {
        viewport.setThings(List.of(things));
        viewport.lookFrom(StandardView.FRONT);
        viewport.fitAll();
    }

    private void look(Shape shape, StandardView direction) {
        show(Models.shape("shape", shape));
        viewport.lookFrom(direction);
    }

    private void loop(Vec centre, double radius, boolean perspective) {
        viewport.setPerspective(perspective);
        Thing loop = Models.answer(Models.result(Models.loopOnSphere(centre, FACING, radius)));
        show(Models.shape("sphere", Models.sphere(centre)), loop);
        viewport.zoomTo("result", Pick.Part.CURVE, 0);
    }

    private void take(String name, Runnable change) throws Exception {
        AtomicReference<BufferedImage> picture = new AtomicReference<>();
        SwingUtilities.invokeAndWait(() -> {
            change.run();
            picture.set(viewport.screenshot());
        });
        save(name, picture.get());
    }

    private void save(String name, BufferedImage picture) throws Exception {
        ImageIO.write(picture, "png", folder.resolve(name + ".png").toFile());
    }
}
