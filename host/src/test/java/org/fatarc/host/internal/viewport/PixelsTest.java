package org.fatarc.host.internal.viewport;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.awt.Color;
import java.awt.image.BufferedImage;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What a real viewport shows, on a HiDPI display of its own. Fitted things reach {@link #FITTED} from the middle. */
class PixelsTest {
    private static final int DENSITY = 2;
    private static final double FITTED = DENSITY * Photographer.HEIGHT / 2.0 / 1.18;

    @TempDir
    static Path folder;

    @BeforeAll
    static void takePictures() throws Exception {
        boolean hasXvfb = Stream.of(System.getenv("PATH").split(File.pathSeparator))
                .anyMatch(directory -> new File(directory, "xvfb-run").canExecute());
        if (!hasXvfb && !Boolean.getBoolean("fatarc.requireViewerTests")) {
            System.err.println("Skipping the viewport's pixel tests: they need xvfb-run, from the package xvfb.");
            assumeTrue(false, "xvfb-run is not installed");
        }
        assertThat(photograph(List.of("xvfb-run", "-a", "-s", "-screen 0 1200x600x24")))
                .isEmpty();
    }

    /** Returns all that the photographer printed. */
    private static String photograph(List<String> prefix) throws IOException, InterruptedException {
        List<String> command = new ArrayList<>(prefix);
        command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
        command.addAll(List.of("--enable-native-access=ALL-UNNAMED", "-Dsun.misc.unsafe.memory.access=allow"));
        command.addAll(List.of("-Dsun.java2d.uiScale=" + DENSITY, "-cp", System.getProperty("java.class.path")));
        command.addAll(List.of(Photographer.class.getName(), folder.toString()));
        Path log = folder.resolve("log");
        ProcessBuilder builder =
                new ProcessBuilder(command).redirectErrorStream(true).redirectOutput(log.toFile());
        builder.environment().keySet().removeAll(List.of("DISPLAY", "JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS"));
        Process process = builder.start();
        if (!process.waitFor(5, TimeUnit.MINUTES)) {
            process.descendants().forEach(ProcessHandle::destroy);
            process.destroy();
        }
        assertThat(process.waitFor()).as(Files.readString(log, UTF_8)).isZero();
        return Files.readString(log, UTF_8);
    }

    private static BufferedImage picture(String name) throws IOException {
        return ImageIO.read(folder.resolve(name + ".png").toFile());
    }

    /** The colours round a circle about the middle. */
    private static List<Color> ring(String name, double radius) throws IOException {
        BufferedImage image = picture(name);
        return IntStream.range(0, 72)
                .mapToObj(i -> new Color(image.getRGB(
                        (int) (image.getWidth() / 2.0 + radius * Math.cos(i * Math.PI / 36)),
                        (int) (image.getHeight() / 2.0 + radius * Math.sin(i * Math.PI / 36)))))
                .toList();
    }

    private static long differences(String first, String second) throws IOException {
        int[] a = pixels(picture(first));
        int[] b = pixels(picture(second));
        return IntStream.range(0, a.length).filter(i -> a[i] != b[i]).count();
    }

    private static int[] pixels(BufferedImage image) {
        return image.getRGB(0, 0, image.getWidth(), image.getHeight(), null, 0, image.getWidth());
    }

    private static boolean isBlue(Color colour) {
        return colour.getBlue() > colour.getRed() + 20;
    }

    private static boolean isRed(Color colour) {
        return colour.getRed() > 200 && colour.getGreen() < 60;
    }

    private static Predicate<Color> is(int rgb) {
        return new Color(rgb)::equals;
    }

    @Test
    void aShadingSeesTheModelsNormalsAndPositionsToThePixel() throws IOException {
        assertThat(ring("coated", 0.6 * FITTED - 1.5)).allMatch(colour -> colour.getRed() == 255);
        assertThat(ring("coated", 0.6 * FITTED + 1.5)).allMatch(colour -> colour.getRed() == 0);
        assertThat(ring("coated", 4).get(0).getGreen()).isEqualTo(255);
        assertThat(ring("coated", 4).get(36).getGreen()).isZero();
    }

    @Test
    void aShaderThatDoesNotCompileIsToldOnceAndChangesNothing() throws IOException {
        assertThat(differences("uncoated", "miscoated")).isZero();
        assertThat(Files.readAllLines(folder.resolve("refusals")))
                .singleElement()
                .asString()
                .contains(":2", "nonsense");
    }

    @Test
    void aFigureShowsItsOwnColoursThroughHiddenFaces() throws IOException {
        List<Color> colours = ring("figure", FITTED / 4);
        assertThat(colours.get(0).getGreen()).isBetween(188, 194);
        assertThat(colours.get(36).getRed()).isBetween(188, 194);
        assertThat(colours).allMatch(colour -> colour.getBlue() == 0);
    }

    @Test
    void aBallIsShadedAtFullResolutionWithItsHiddenCurveFainter() throws IOException {
        assertThat(picture("ball").getWidth()).isEqualTo(DENSITY * Photographer.WIDTH);
        assertThat(ring("ball", 0.9 * FITTED)).allMatch(PixelsTest::isBlue);
        assertThat(new HashSet<>(ring("ball", 0.9 * FITTED))).hasSizeGreaterThan(30);
        assertThat(ring("ball", 1.04 * FITTED)).noneMatch(PixelsTest::isBlue);
        assertThat(ring("ball", 0.3 * FITTED)).allMatch(PixelsTest::isRed);
        assertThat(ring("ball", 0.6 * FITTED))
                .noneMatch(PixelsTest::isRed)
                .allMatch(c -> c.getRed() > c.getGreen() + 15);
    }

    @Test
    void aRepaintShowsTheSameAndReachesTheScreen() throws IOException {
        assertThat(differences("ball", "repainted")).isZero();
        assertThat(ring("screen", 0.8 * FITTED / DENSITY)).allMatch(PixelsTest::isBlue);
        assertThat(ring("screen", 0.3 * FITTED / DENSITY))
                .filteredOn(PixelsTest::isRed)
                .hasSizeGreaterThan(60);
    }

    @Test
    void aHighlightedCurveShowsThroughAndASelectionIsOutlined() throws IOException {
        assertThat(ring("highlighted", 0.6 * FITTED)).allMatch(PixelsTest::isRed);
        assertThat(ring("highlighted", FITTED)).noneMatch(is(Theme.LIGHT.selection));
        assertThat(ring("selected", FITTED)).allMatch(is(Theme.LIGHT.selection));
    }

    @Test
    void theThemeSetsTheBackground() throws IOException {
        assertThat(ring("ball", 1.1 * FITTED)).allMatch(c -> c.getGreen() > 220);
        assertThat(ring("dark", 1.1 * FITTED)).allMatch(c -> c.getGreen() < 70);
    }

    @Test
    void glassLetsTheBackgroundThrough() throws IOException {
        assertThat(ring("glass", 0).get(0).getRed())
                .isBetween(ring("bare", 0).get(0).getRed() + 20, 235);
    }

    @ParameterizedTest
    @ValueSource(strings = {"WIREFRAME", "KNOT_LINES", "CONTROL_NET"})
    void eachKindOfLineAddsToThePicture(String feature) throws IOException {
        assertThat(differences("bare", feature)).isGreaterThan(1000);
    }

    @Test
    void bothSidesAreLitAlike() throws IOException {
        assertThat(ring("top", 50)).allMatch(PixelsTest::isBlue).isEqualTo(ring("bottom", 50));
    }

    @ParameterizedTest
    @ValueSource(strings = {"near", "tiny", "tiny-perspective", "far"})
    void aLoopFillsTheViewAsATrueCircleOnItsSurface(String name) throws IOException {
        assertThat(ring(name, FITTED)).allMatch(PixelsTest::isRed);
        assertThat(ring(name, FITTED - 6)).allMatch(PixelsTest::isBlue);
        assertThat(ring(name, FITTED + 6)).allMatch(PixelsTest::isBlue);
    }

    @Test
    void aLoopTooSmallToSeeIsRinged() throws IOException {
        assertThat(ring("marked", 8.1 * DENSITY)).allMatch(PixelsTest::isRed);
        assertThat(ring("marked", 5 * DENSITY)).allMatch(PixelsTest::isBlue);
    }

    @Test
    void aSelectedMeshTurnsOrange() throws IOException {
        assertThat(ring("selected-mesh", 50)).allMatch(c -> c.getRed() > c.getBlue() + 60);
    }

    @Test
    void aMeshDrawnInSlicesIsWhole() throws IOException {
        for (double share : new double[] {0.3, 0.6, 0.97}) {
            assertThat(ring("sliced", share * FITTED)).allMatch(PixelsTest::isBlue);
        }
    }

    @Test
    void aCloudIsDotsWithNothingBetween() throws IOException {
        assertThat(ring("cloud", FITTED)).filteredOn(PixelsTest::isBlue).hasSize(4);
    }

    @Test
    void onlyTheArcWithTheLargeBoundIsFat() throws IOException {
        assertThat(ring("tubes", 1.05 * FITTED))
                .filteredOn(c -> c.getRed() > c.getGreen() + 30)
                .hasSizeBetween(34, 38);
    }

    @Test
    void aResizedViewIsFittedAgain() throws IOException {
        assertThat(ring("resized", 0.47 * FITTED)).allMatch(PixelsTest::isBlue);
        assertThat(ring("resized", 0.53 * FITTED)).noneMatch(PixelsTest::isBlue);
    }

    @Test
    void withoutADisplayTheProbeSaysSo() throws Exception {
        assertThat(photograph(List.of())).hasLineCount(1).contains("no display", "-o picture.png");
    }
}
