"""FreeCAD reads the STEP and IGES files that Fatarc writes."""
import json
import math
import os
import subprocess
import unittest

import Part
from FreeCAD import Vector

from fatarc_addon.program import command

FORMATS = ("step", "igs")


def written(name, *arguments):
    outputs = [word for extension in FORMATS for word in ("-o", f"{name}.{extension}")]
    return json.dumps([*arguments, *outputs]) + "\n"


def read(name, extension):
    shape = Part.Shape()
    shape.read(os.path.abspath(f"{name}.{extension}"))
    return shape


def batch(*jobs):
    done = subprocess.run(
        [*command(os.environ["FATARC_JAR"]), "batch", "-"], input="".join(jobs), text=True, capture_output=True)
    if done.returncode:
        raise AssertionError(done.stderr + "".join(line[:300] + "\n" for line in done.stdout.splitlines()))


def ellipse_length(a, b):
    angles = [2 * math.pi * i / 200 for i in range(200)]
    return sum(math.hypot(a * math.sin(t), b * math.cos(t)) for t in angles) * 2 * math.pi / 200


def area(shape):
    """FreeCAD's own quadrature ignores knots, and is some 0.3% off on an exact rational torus."""
    corners, triangles = shape.tessellate(1e-3 * shape.BoundBox.DiagonalLength)
    return sum((corners[b] - corners[a]).cross(corners[c] - corners[a]).Length for a, b, c in triangles) / 2


def kinds(shape):
    return sorted(type(edge.Curve).__name__ for edge in shape.Edges)


class Curves(unittest.TestCase):
    @classmethod
    def setUpClass(cls):
        with open("square.obj", "w") as square:
            square.write("v 0 0 0\nv 4 0 0\nv 4 0 3\nv 0 0 3\nv 4 5 0\nv 4 5 3\nf 1 2 3 4\nf 2 5 6 3\n")
        box = ("--box", "-9:9")
        batch(
            written("circle", "section", "x^2 + y^2 + z^2 = 25", "--plane", "1,2,2,9", *box),
            written("arc", "section", "x^2 + y^2 + z^2 = 25", "--plane", "0,0,1,3", "--box", "-2:9,-9:9,-9:9"),
            written("ellipse", "section", "x^2 + y^2 = 4", "--plane", "1,0,1,0", *box),
            written("corner", "section", "square.obj", "--plane", "0,0,1,1"),
            written("roots", "solve", "x^2 = 4", "y = 3", *box),
        )

    def test_a_circle_is_a_circle(self):
        for extension in FORMATS:
            with self.subTest(extension):
                shape = read("circle", extension)
                self.assertEqual(kinds(shape), ["Circle"])
                self.assertAlmostEqual(shape.Length, 8 * math.pi, delta=3e-4)
                self.assertLess(shape.Edges[0].Curve.Center.distanceToPoint(Vector(1, 2, 2)), 1e-4)

    def test_an_arc_keeps_its_long_side(self):
        for extension in FORMATS:
            with self.subTest(extension):
                self.assertAlmostEqual(read("arc", extension).Length, 16 * math.pi / 3, delta=3e-4)

    def test_an_ellipse_has_its_length(self):
        for extension in FORMATS:
            with self.subTest(extension):
                self.assertAlmostEqual(read("ellipse", extension).Length, ellipse_length(2, math.sqrt(8)), delta=1e-3)

    def test_straight_edges_are_lines_of_one_wire(self):
        for extension in FORMATS:
            with self.subTest(extension):
                shape = read("corner", extension)
                self.assertEqual(kinds(shape), ["Line", "Line"])
                self.assertEqual(len(shape.Wires), 1)
                self.assertAlmostEqual(shape.Length, 9, delta=1e-9)

    def test_points_are_vertices(self):
        for extension in FORMATS:
            with self.subTest(extension):
                points = sorted(tuple(round(c, 4) for c in v.Point) for v in read("roots", extension).Vertexes)
                self.assertEqual(points, [(-2, 3, 0), (2, 3, 0)])


class Faces(unittest.TestCase):
    @classmethod
    def setUpClass(cls):
        drill = Part.makeCylinder(2, 40, Vector(4, 5, -5), Vector(0.2, 0, 1))
        cls.solids = {
            "block": Part.makeBox(10, 10, 10).cut(drill),
            "ball": Part.makeSphere(3),
            "ring": Part.makeTorus(5, 1),
            "tee": Part.makeCylinder(3, 10).fuse(Part.makeCylinder(2, 6, Vector(0, 0, 5), Vector(1, 0.3, 0))),
            "tip": Part.makeCone(3, 0, 4),
        }
        for name, solid in cls.solids.items():
            solid.exportStep(f"{name}-in.step")
        unit = Part.exportUnits()["write.step.unit"]
        Part.setStaticValue("write.step.unit", "INCH")
        cls.solids["inches"] = Part.makeCylinder(25.4, 50.8)
        cls.solids["inches"].exportStep("inches-in.step")
        Part.setStaticValue("write.step.unit", unit)
        batch(*(written(name, "convert", f"{name}-in.step") for name in cls.solids))

    def test_areas(self):
        for name, solid in self.solids.items():
            for extension in FORMATS:
                with self.subTest(f"{name}.{extension}"):
                    self.assertAlmostEqual(area(read(name, extension)) / solid.Area, 1, delta=2e-3)

    def test_elementary_surfaces_stay_so_in_step(self):
        for name in ("ball", "ring", "tip", "inches"):
            with self.subTest(name):
                shape, solid = read(name, "step"), self.solids[name]
                self.assertEqual([f.Surface.TypeId for f in shape.Faces], [f.Surface.TypeId for f in solid.Faces])
                self.assertAlmostEqual(shape.Area / solid.Area, 1, delta=1e-6)

    def test_a_closed_body_is_a_valid_solid(self):
        for name, solid in self.solids.items():
            with self.subTest(name):
                shape = read(name, "step")
                self.assertEqual(len(shape.Solids), 1)
                self.assertEqual(len(shape.Faces), len(solid.Faces))
                self.assertTrue(shape.isValid())
                self.assertAlmostEqual(shape.Volume / solid.Volume, 1, delta=5e-3)

    def test_normals_point_outward(self):
        for extension in FORMATS:
            for face in read("block", extension).Faces:
                corners, triangles = face.tessellate(0.1)
                middle = sum((corners[i] for i in triangles[0]), Vector()) / 3
                u, v = face.Surface.parameter(middle)
                beside = face.valueAt(u, v) + face.normalAt(u, v) * 0.01
                self.assertFalse(self.solids["block"].isInside(beside, 1e-6, True), extension)
