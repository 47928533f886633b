"""App without a window. The argument is the folder of the examples."""
import math
import os
import random
import sys
import unittest

import FreeCAD as App
import Part
import fatarc


class Documents(unittest.TestCase):
    def setUp(self):
        self.doc = App.newDocument()
        self.ball = self.doc.addObject('Part::Sphere', 'Ball', Radius=5)

    def cut(self):
        return self.doc.addObject('Fatarc::Section', 'Cut', A=self.ball, Plane=(0, 0, 1, 3))

    def test_names_are_unique_and_outlive_labels_and_files(self):
        twin = self.doc.addObject('Part::Sphere', 'Ball')
        twin.Label = 'Kugel "ä"\n\''
        self.doc.removeObject('Ball')
        self.doc.saveAs('names')
        again = App.openDocument('names.fatarc')
        self.assertEqual([(each.Name, each.Label) for each in again.Objects], [('Ball001', 'Kugel "ä"\n\'')])
        self.assertEqual(again.getObjectsByLabel(twin.Label), [again.Ball001])
        self.assertIs(App.ActiveDocument, again)
        self.assertIsNone(again.getObject('Ball'))
        self.assertRaises(ReferenceError, lambda: self.ball.Radius)

    def test_a_result_follows_its_inputs_and_options(self):
        cut = self.cut()
        self.assertAlmostEqual(cut.Shape.curves[0].length, 8 * math.pi, 3)
        self.ball.Placement.Base.z = 3
        self.assertAlmostEqual(cut.Shape.curves[0].length, 10 * math.pi, 3)
        cut.Step, cut.Count, cut.Tol = 1, 3, 1e-3
        self.doc.recompute()
        self.assertEqual((len(cut.Shape), cut.Shape.tolerance), (3, 1e-3))
        self.assertEqual((cut.A, cut.Count, cut.Plane, cut.Timeout), (self.ball, 3, (0, 0, 1, 3), None))

    def test_a_result_can_be_built_step_by_step(self):
        seam = self.doc.addObject('Fatarc::Intersect')
        self.doc.recompute()
        self.assertFalse(seam.isValid())
        self.assertRaisesRegexp(ValueError, 'takes 2 inputs', lambda: seam.Shape)
        seam.A = self.ball
        seam.B = [self.doc.addObject('Part::Equation', Formula='z = 3')]
        self.assertAlmostEqual(seam.Shape.curves[0].length, 8 * math.pi, 3)
        self.assertTrue(seam.isValid())

    def test_transactions(self):
        self.doc.openTransaction('Grow')
        self.ball.Radius = 6
        self.assertEqual(len(self.cut().Shape), 1)
        self.doc.commitTransaction()
        self.doc.undo()
        self.assertEqual((self.ball.Radius, self.doc.Objects), (5, [self.ball]))
        self.doc.redo()
        self.doc.openTransaction('Drop')
        self.doc.removeObject('Ball')
        self.assertEqual(self.doc.Objects, [])
        self.doc.abortTransaction()
        self.assertEqual((self.ball.Radius, len(self.doc.Cut.Shape)), (6, 1))

    def test_a_refused_change_leaves_nothing(self):
        for kind, change in [
                (ValueError, lambda: self.doc.addObject('Part::Torus', Radius1=-1)),
                (ValueError, lambda: self.doc.addObject('Part::Teapot')),
                (ValueError, lambda: self.doc.addObject('Fatarc::Section', A=self.ball, Count=0)),
                (ValueError, lambda: self.doc.removeObject('Absent')),
                (ValueError, lambda: setattr(self.ball, 'Scale', 0)),
                (ValueError, self.doc.save),
                (TypeError, lambda: setattr(self.ball, 'Radius', 'big')),
                (AttributeError, lambda: setattr(self.ball, 'Radios', 1)),
                (AttributeError, lambda: setattr(self.ball, 'Name', 'Other')),
                (IOError, lambda: App.openDocument('absent.fatarc'))]:
            self.assertRaises(kind, change)
        self.doc.undo()
        self.assertEqual(App.ActiveDocument.Objects, [])

    def test_sizes_may_come_in_any_order(self):
        cone = self.doc.addObject('Part::Cone', BaseRadius=0, TopRadius=2)
        ring = self.doc.addObject('Part::Torus', MajorRadius=0.1, MinorRadius=0.02)
        self.assertEqual((cone.Radius1, cone.Radius2, ring.Radius1, ring.Radius2), (0, 2, 0.1, 0.02))

    def test_placements_move_shapes_as_they_move_vectors(self):
        rod = Part.show(fatarc.curve([(0, 0, 0), (1, 2, 3)]))
        dice = random.Random(6)
        turns = [((0, 1, 0), 90), ((0, 1, 0), -90), ((1, 1, 1), 120), ((1, 0, 0), 180)]
        turns += [([dice.gauss(0, 1) for _ in range(3)], dice.uniform(-360, 360)) for _ in range(10)]
        for axis, degrees in turns:
            rod.Placement = App.Placement(App.Vector(4, 5, 6), App.Rotation(App.Vector(axis), degrees))
            wanted = fatarc.curve([(0, 0, 0), (1, 2, 3)]).rotated((0, 0, 0), axis, degrees).translated((4, 5, 6))
            for found in (rod.Shape.point_at(1), rod.Placement.multVec((1, 2, 3))):
                self.assertLess(App.Vector(found).distanceToPoint(wanted.point_at(1)), 1e-11)

    def test_a_feature_takes_new_shapes_and_is_saved(self):
        feature = self.doc.addObject('Part::Feature', 'Sheet')
        self.doc.saveAs('empty.fatarc')
        self.assertEqual(App.openDocument('empty.fatarc').Sheet.Group, [])
        feature.Shape = [self.ball, self.ball]
        cut = self.doc.addObject('Fatarc::Section', A=feature, Plane=(0, 0, 1, 0))
        feature.Shape = fatarc.sphere((0, 0, 0), 1)
        self.assertEqual([round(curve.length, 3) for curve in cut.Shape], [6.283])

    def test_files_looks_and_equations(self):
        torus = self.doc.importFile(os.path.join(sys.argv[1], 'torus.g2'))
        self.doc.moveObjects([torus], (0, 0, 2))
        self.assertAlmostEqual(torus.Shape.BoundBox.ZMax, 3)
        torus.Visibility, torus.ViewObject.ShapeColor, torus.ViewObject.Transparency = False, (1, 0, 0.2), 30
        view = torus.Group[0].ViewObject
        self.assertEqual((view.Visibility, view.ShapeColor, view.Transparency), (False, (1, 0, 0.2), 30))
        circle = self.doc.addObject('Part::Equation', Formula='a^2 + b^2 = 4', Vars='b, a')
        circle.Box = (-3, 3)
        self.assertEqual((circle.Name, circle.Box, circle.Vars), ('Equation', [(-3, 3)], 'b, a'))
        self.assertAlmostEqual(fatarc.trace(circle)[0].length, 4 * math.pi, 3)

    def test_there_is_no_window(self):
        self.assertFalse(App.GuiUp)


unittest.main(argv=sys.argv[:1])
