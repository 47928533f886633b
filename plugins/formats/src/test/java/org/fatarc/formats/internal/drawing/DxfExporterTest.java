package org.fatarc.formats.internal.drawing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.fatarc.api.Scene;
import org.fatarc.core.ArcCurve;
import org.fatarc.core.Box;
import org.fatarc.core.FatArc;
import org.fatarc.core.InvalidInputException;
import org.fatarc.core.NurbsCurve;
import org.fatarc.core.NurbsSurface;
import org.fatarc.core.Plane;
import org.fatarc.core.Point;
import org.fatarc.core.Primitives;
import org.fatarc.core.Result;
import org.fatarc.core.Unresolved;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Reads the files back with ezdxf. */
class DxfExporterTest {
    /** Prints the unit, and then for each entity its type, layer, pieces, length and the middle of its box. */
    private static final String READER = """
            import sys
            import ezdxf
            from ezdxf.math import BoundingBox
            drawing = ezdxf.readfile(sys.argv[1])
            audit = drawing.audit()
            assert not audit.errors and not audit.fixes, [e.message for e in audit.errors + audit.fixes]
            print(drawing.units)
            for entity in drawing.modelspace():
                kind = entity.dxftype()
                assert entity.dxf.layer in drawing.layers
                parts = list(entity.virtual_entities()) if kind == "LWPOLYLINE" else [entity]
                length, points = 0, []
                for part in parts:
                    if part.dxftype() == "POINT":
                        line = [part.dxf.location]
                    elif part.dxftype() == "TEXT":
                        line = [part.dxf.align_point]
                    elif part.dxftype() == "LINE":
                        line = [part.dxf.start, part.dxf.end]
                    elif part.dxftype() == "SPLINE":
                        line = list(part.construction_tool().approximate(3000))
                    else:
                        line = list(part.flattening(1e-6))
                    length += sum(a.distance(b) for a, b in zip(line, line[1:]))
                    points += line
                closed = "_CLOSED" if kind == "LWPOLYLINE" and entity.closed else ""
                print(kind + closed, entity.dxf.layer, len(parts), length, *BoundingBox(points).center)
            """;

    private record Entity(String type, String layer, int pieces, double length, Point middle) {
        void is(String expectedType, double expectedLength, Point expectedMiddle) {
            assertThat(type).isEqualTo(expectedType);
            assertThat(length).isCloseTo(expectedLength, within(1e-4));
            assertThat(middle.distanceTo(expectedMiddle))
                    .as("the distance of %s", middle)
                    .isLessThan(1e-4);
        }
    }

    @TempDir
    Path folder;

    private List<Entity> read(Scene scene) throws Exception {
        Path file = Files.write(folder.resolve("out.dxf"), Cuts.written(new DxfExporter(), scene));
        String python = Files.isExecutable(Path.of("/usr/bin/python3")) ? "/usr/bin/python3" : "python3";
        boolean optional = System.getProperty("fatarc.requireTools") == null;
        Process process;
        try {
            process = new ProcessBuilder(python, "-c", READER, file.toString())
                    .redirectErrorStream(true)
                    .start();
        } catch (IOException missing) {
            assumeTrue(!optional, "Python is not installed");
            throw missing;
        }
        String output = new String(process.getInputStream().readAllBytes(), UTF_8);
        assumeTrue(!optional || !output.contains("No module named 'ezdxf'"), "ezdxf (python3-ezdxf) is not installed");
        assertThat(process.waitFor()).as(output).isZero();
        assertThat(output.lines().findFirst()).as("inches").contains("1");
        return output.lines()
                .skip(1)
                .map(line -> line.split(" ", -1))
                .map(words -> {
                    double[] numbers = Arrays.stream(words)
                            .skip(2)
                            .mapToDouble(Double::parseDouble)
                            .toArray();
                    return new Entity(
                            words[0],
                            words[1],
                            (int) numbers[0],
                            numbers[1],
                            Point.of(numbers[2], numbers[3], numbers[4]));
                })
                .toList();
    }

    @Test
    void tiltedCirclesShareOneFrameAndHaveALayerEach() throws Exception {
        List<Entity> entities = read(Cuts.sections(
                List.of(Primitives.sphere(Point.of(0, 7, 0), 5)),
                new Plane(0.6, 0, 0.8, -3),
                new Plane(0.6, 0, 0.8, 4)));
        assertThat(entities).extracting(Entity::layer).containsExactly("LEVEL_-3", "LEVEL_4");
        entities.get(0).is("CIRCLE", 8 * Math.PI, Point.of(7, 0, -3));
        entities.get(1).is("CIRCLE", 6 * Math.PI, Point.of(7, 0, 4));
    }

    @Test
    void aContourIsOneClosedPolylineOfWholeLinesAndArcs() throws Exception {
        Point up = Point.of(0, 0, 2);
        List<NurbsSurface> walls = List.of(
                Primitives.revolve(
                        Primitives.segment(Point.of(2, 0, 0), Point.of(2, 0, 2)), Cuts.ORIGIN, up, 0, 1.5 * Math.PI),
                Primitives.parallelogram(Point.of(0, -2, 0), Point.of(0, 1, 0), up),
                Primitives.parallelogram(Point.of(0, -1, 0), Point.of(0, 1, 0), up),
                Primitives.parallelogram(Cuts.ORIGIN, Point.of(2, 0, 0), up));
        assertThat(read(Cuts.sections(walls, new Plane(0, 0, 1, 1))))
                .singleElement()
                .satisfies(contour -> {
                    contour.is("LWPOLYLINE_CLOSED", 4 + 3 * Math.PI, Point.of(0, 0, 1));
                    assertThat(contour.pieces).isEqualTo(4);
                });
    }

    @Test
    void aRegionIsClosedPolylinesAndOneLineOfText() throws Exception {
        Scene lens =
                Cuts.set("(x - 1)^2 + y^2 < 4 and (x + 1)^2 + y^2 < 4 and x^2 + (y - 1)^2 > 0.01", Cuts.AWKWARD_NAME);
        List<Entity> entities = read(lens);
        assertThat(entities).extracting(Entity::layer).startsWith("REGIONS", "HOLES", "LABELS");
        entities.get(0).is("LWPOLYLINE_CLOSED", 8 * Math.PI / 3, Cuts.ORIGIN);
        assertThat(entities.get(1).length).isCloseTo(0.2 * Math.PI, within(1e-4));
        assertThat(entities.get(2).middle.distanceTo(Cuts.ORIGIN)).isLessThan(0.3);
        assertThat(new String(Cuts.written(new DxfExporter(), lens), UTF_8))
                .contains("\n=cmd|\"a\",<b> 0 EOF %%%%%%d ^ J \\U+005CU+0041 Zo\\U+00EB\n");
    }

    @Test
    void curvesInSpaceStayWhereTheyAre() throws Exception {
        List<NurbsSurface> shapes = List.of(
                Primitives.sphere(Point.of(9, 0, 0), 1), Primitives.cylinder(Point.of(0, 9, -3), Point.of(0, 9, 3), 1));
        Result cuts = Cuts.sections(shapes, new Plane(1, 0, 0, 9), new Plane(1, 0, 1, 0))
                .result()
                .orElseThrow();
        List<ArcCurve> curves = new ArrayList<>(cuts.curves());
        FatArc arc = FatArc.of(Point.of(0, 3, 4), Point.of(5, 0, 0), Point.of(0, -3, -4), 0, List.of());
        FatArc line = FatArc.of(arc.end(), Point.of(0, -3, -5), Point.of(0, -3, -6), 0, List.of());
        curves.add(ArcCurve.of(ArcCurve.Kind.TRANSVERSAL, List.of(arc, line)));
        List<Entity> entities = read(Scene.of(Cuts.input(shapes), cuts.withCurves(curves)));
        assertThat(entities).hasSize(4);
        entities.get(0).is("CIRCLE", 2 * Math.PI, Point.of(9, 0, 0));
        entities.get(1).is("SPLINE", 7.640395578, Point.of(0, 9, 0));
        entities.get(2).is("ARC", 5 * Math.PI, Point.of(2.5, 0, 0));
        entities.get(3).is("LINE", 2, Point.of(0, -3, -5));
    }

    @Test
    void theCurvesOfAFileBecomeArcs() throws Exception {
        List<NurbsCurve> curves = List.of(
                Primitives.arc(Point.of(5, 0, 0), Point.of(1, 0, 0), Point.of(0, 1, 0), 0, 2 * Math.PI),
                Primitives.arc(Point.of(0, 0, 1), Point.of(Math.sqrt(2), 0, 0), Point.of(0, 1, 0), 0, 2 * Math.PI),
                Primitives.segment(Point.of(0, 0, 2), Point.of(3, 4, 2)));
        List<Entity> entities = read(Scene.of(Cuts.input(curves)));
        assertThat(entities).hasSize(3);
        entities.get(0).is("CIRCLE", 2 * Math.PI, Point.of(5, 0, 0));
        entities.get(1).is("LWPOLYLINE_CLOSED", 7.640395578, Point.of(0, 0, 1));
        entities.get(2).is("LWPOLYLINE", 5, Point.of(1.5, 2, 2));
    }

    @Test
    void whatIsUnresolvedIsDrawn() throws IOException {
        Unresolved left = Unresolved.of(new Box(Cuts.ORIGIN, Point.of(1, 1, 1)), Unresolved.Reason.UNDECIDABLE);
        Scene scene = Scene.of(List.of(), Result.of(1e-6, List.of(), List.of(), List.of(left)));
        String text = new String(Cuts.written(new DxfExporter(), scene), UTF_8);
        assertThat(text.lines().filter("LINE"::equals)).hasSize(12);
        assertThat(text).contains("  8\nUNRESOLVED\n");
    }

    @Test
    void surfacesAreRefused() {
        assertThatThrownBy(() -> new DxfExporter().check(Cuts.input(List.of(Primitives.sphere(Cuts.ORIGIN, 1))), false))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining("object 1 of part.step");
    }
}
