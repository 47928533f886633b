"""The add-on's operations, without a window."""
import math
import os
import unittest

import FreeCAD
import Part
from FreeCAD import Placement, Rotation, Vector

from fatarc_addon import operations, shapes
from fatarc_addon.program import Answer, Cancelled, Refused, Unresolved
from fatarc_addon.shapes import Pick


class Operations(unittest.TestCase):
    def setUp(self):
        operations.set_program_path(os.environ["FATARC_JAR"])
        self.document = FreeCAD.newDocument()
        self.document.UndoMode = 1
        self.addCleanup(FreeCAD.closeDocument, self.document.Name)

    def add(self, shape):
        feature = self.document.addObject("Part::Feature", "Shape")
        feature.Shape = shape
        return feature

    def shape_of(self, job):
        outcome = operations.run(self.document, job)
        self.assertTrue(outcome.answer.complete, outcome.summary())
        (feature,) = outcome.features
        return feature.Shape

    def test_intersect_follows_placements_and_is_one_undo_step(self):
        fixed, moved = self.add(Part.makeSphere(5)), self.add(Part.makeSphere(5))
        moved.Placement = Placement(Vector(2, 0, 0), Rotation())
        part = self.document.addObject("App::Part", "Part")
        part.addObject(moved)
        part.Placement = Placement(Vector(0, 4, 0), Rotation(Vector(0, 0, 1), 90))
        self.document.recompute()
        before = len(self.document.Objects)
        shape = self.shape_of(operations.intersect([Pick(fixed), Pick(part, moved.Name + ".Face1")]))
        self.assertAlmostEqual(shape.Length, 8 * math.pi, delta=1e-3)
        self.assertAlmostEqual(shape.BoundBox.Center.y, 3, delta=1e-3)
        self.assertEqual(self.document.UndoNames, ["Intersection"])
        self.document.undo()
        self.assertEqual(len(self.document.Objects), before)

    def test_sections_are_closed_and_in_millimetres_whatever_the_export_unit(self):
        block = self.add(Part.makeBox(10, 20, 30).cut(Part.makeCylinder(2, 30, Vector(5, 5, 0))))
        Part.setStaticValue("write.step.unit", "INCH")
        self.addCleanup(Part.setStaticValue, "write.step.unit", "MM")
        shape = self.shape_of(operations.section([Pick(block)], (0, 0, 2), (0, 0, 5), count=3, step=10))
        self.assertEqual(Part.exportUnits()["write.step.unit"], "INCH")
        self.assertEqual([curve.isClosed() for curve in shape.childShapes()], [True] * 6)
        self.assertAlmostEqual(shape.Length, 3 * (60 + 4 * math.pi), delta=1e-3)
        self.assertEqual({round(vertex.Z, 3) for vertex in shape.Vertexes}, {5, 15, 25})

    def test_faces_of_one_object_give_joined_curves(self):
        block = self.add(Part.makeBox(10, 20, 30))
        shape = self.shape_of(operations.section([Pick(block, "Face1"), Pick(block, "Face3")], (0, 0, 1), (0, 0, 5)))
        self.assertEqual(len(shape.childShapes()), 1)
        self.assertAlmostEqual(shape.Length, 30, delta=1e-3)

    def test_isophotes_are_on_the_lit_side(self):
        shape = self.shape_of(operations.isophotes([Pick(self.add(Part.makeSphere(5)))], (1, 0, 0), [0.6, 0.8]))
        self.assertAlmostEqual(shape.Length, 2 * math.pi * (4 + 3), delta=1e-3)
        self.assertEqual({round(vertex.X, 3) for vertex in shape.Vertexes}, {3, 4})

    def test_refusals_and_cancelling_leave_the_document_alone(self):
        ball = [Pick(self.add(Part.makeSphere(5)))]
        cut = operations.section(ball, (0, 0, 1), (0, 0, 0))
        with self.assertRaisesRegex(Refused, "Select two"):
            operations.intersect(ball)
        with self.assertRaisesRegex(Refused, "Edge1 has no face"):
            operations.run(self.document, operations.section([Pick(ball[0].top, "Edge1")], (0, 0, 1), (0, 0, 0)))
        with self.assertRaisesRegex(Refused, "fatarc: .*normal"):
            operations.run(self.document, operations.section(ball, (0, 0, 0), (0, 0, 0)))
        with self.assertRaises(Cancelled):
            operations.run(self.document, cut, keep_going=iter([True, False]).__next__)
        with self.assertRaises(ChildProcessError):
            os.waitpid(-1, os.WNOHANG)
        operations.set_program_path("touch made; fatarc")
        with self.assertRaisesRegex(Refused, "Cannot find"):
            operations.run(self.document, cut)
        self.assertEqual(len(self.document.Objects), 1)

    def test_unresolved_boxes_are_told_and_drawn(self):
        box = Unresolved((0, 0, 0), (1, 2, 0), "limit")
        self.assertAlmostEqual(Part.Compound(shapes.outline(box)).Length, 6)
        summary = operations.Outcome(Answer(False, 0, 0, [], [box], []), []).summary()
        self.assertRegex(summary, r"(?s)Unresolved boxes: 1 \(limit\).*not complete")
