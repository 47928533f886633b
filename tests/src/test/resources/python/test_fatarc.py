"""The module fatarc, from a script. The argument is the folder of the examples."""
import io
import json
import math
import os
import sys
import unittest

import fatarc

TORUS = os.path.join(sys.argv[1], 'torus.g2')
BALL = fatarc.sphere((0, 0, 0), 1)
EQUATOR = (0, 0, 1, 0)


def laid_out_as(model, value):
    if isinstance(model, list):
        return [laid_out_as(*pair) for pair in map(None, model, value)]
    return {name: laid_out_as(model[name], getattr(value, name)) for name in model} if type(model) is dict else value


class Language(unittest.TestCase):
    def test_division_is_true(self):
        self.assertEqual((1 / 2, eval('1 / 2')), (0.5, 0.5))

    def test_literals_are_text_where_they_must_be(self):
        self.assertEqual((len('é日😀'), 'é'.upper(), len('\xc3\xa9')), (3, u'\xc9', 2))
        self.assertIs(type(';'), str)

    def test_text_reaches_files_as_utf8(self):
        with open('größe.txt', 'w') as out:
            print('é日', 1, file=out)
        self.assertEqual(io.open('größe.txt', encoding='utf-8').read(), u'\xe9\u65e5 1\n')


class Operations(unittest.TestCase):
    def assertLengths(self, result, *lengths):
        self.assertTrue(result.complete)
        self.assertEqual([round(length, 3) for length in sorted(curve.length for curve in result)],
                         [round(length, 3) for length in lengths])

    def test_every_kind_of_input(self):
        held = fatarc.Shape(BALL)
        fatarc.write('ball #1.g2', BALL)
        for ball in (BALL, [held], iter([BALL]), 'ball #1.g2', 'ball #1.g2#1', 'x^2 + y^2 + z^2 = 1'):
            box = {'box': (-2, 2)} if ball == 'x^2 + y^2 + z^2 = 1' else {}
            self.assertLengths(fatarc.section(ball, EQUATOR, **box), 2 * math.pi)
        self.assertLengths(fatarc.section([BALL, TORUS], plane=EQUATOR), 2 * math.pi, 4 * math.pi, 8 * math.pi)

    def test_options_of_every_type(self):
        self.assertLengths(fatarc.section(BALL, EQUATOR, step=0.6, count=2), 1.6 * math.pi, 2 * math.pi)
        lines = fatarc.isophotes(BALL, light=[0, 0, 1], cos=[0.6], both_sides=True)
        self.assertEqual(sorted(curve.level for curve in lines), [-0.6, 0.6])
        roots = fatarc.solve(['a^2 = 4', 'b = a + 1'], vars=['b', 'a'], box=[(0, 9), (0, 3)], method='fat_spheres')
        self.assertEqual((roots.variables, [round(x, 9) for x in roots[0].at], len(roots)), (['b', 'a'], [3, 2], 1))

    def test_the_structure_of_a_singular_point(self):
        root = fatarc.singularity(['y = x^3', 'y = 0'], near=(0.001, 0.002))[0]
        self.assertEqual((root.multiplicity, root.depth, root.breadth, root.perturbation), (3, 2, 1, 0))
        self.assertEqual(fatarc.singularity('x*y = 0', near=(0.001, 0.002))[0].half_branches, 4)

    def test_settings(self):
        result = fatarc.section(TORUS, (0, 1, 3, 0.2), tol=1e-3, contact=0, threads=1)
        self.assertEqual(result.tolerance, 1e-3)
        late = fatarc.section(TORUS, (0, 1, 3, 0.2), timeout=0)
        self.assertEqual((late.complete, bool(late), late.unresolved[0].reason), (False, True, 'timeout'))
        self.assertFalse(fatarc.section(BALL, (0, 0, 1, 5)))

    def test_attributes_are_the_json(self):
        for result in (fatarc.intersect(BALL, BALL.translated((1, 0, 0))), fatarc.distance(BALL, point=(3, 0, 0))):
            fatarc.write('result.json', result)
            written = json.load(open('result.json'))
            self.assertEqual(laid_out_as(written, result), written)

    def test_made_shapes_are_inputs(self):
        made = fatarc.implicitize(BALL, degree=2)
        self.assertEqual(made.shapes[0].type, 'equation')
        self.assertLengths(fatarc.section(made, (0, 0, 1, 0.6), box=(-2, 2)), 1.6 * math.pi)

    def test_contours(self):
        self.assertLengths(fatarc.contours(BALL, 'z nz = 0.36'), 1.6 * math.pi, 1.6 * math.pi)

    def test_docstrings_and_names(self):
        self.assertIn('section(a, plane, step=0.0, count=1, box=None', fatarc.section.__doc__)
        self.assertIn('The plane ax+by+cz=d', fatarc.section.__doc__)
        self.assertEqual(fatarc.operations['self-intersect'].__name__, 'self_intersect')
        self.assertIn('self_intersect', dir(fatarc))

    def test_mistakes_are_python_exceptions(self):
        for kind, message, mistake in [
                (TypeError, "needs the argument 'plane'", lambda: fatarc.section(BALL)),
                (TypeError, "no argument 'tolerance'", lambda: fatarc.section(BALL, EQUATOR, tolerance=1)),
                (TypeError, 'a: expected a shape', lambda: fatarc.section(3, EQUATOR)),
                (TypeError, 'both_sides: expected True', lambda: fatarc.isophotes(BALL, (0, 0, 1), both_sides='no')),
                (ValueError, 'plane: expected the four', lambda: fatarc.section(BALL, (0, 1))),
                (ValueError, 'count: must be from 1', lambda: fatarc.section(BALL, EQUATOR, count=0)),
                (ValueError, 'tol: ', lambda: fatarc.section(BALL, EQUATOR, tol=float('nan'))),
                (ValueError, 'no input is an equation', lambda: fatarc.section(BALL, EQUATOR, box=(0, 1))),
                (ValueError, 'where surface is needed',
                 lambda: fatarc.self_intersect(fatarc.curve([(0, 0, 0), (1, 0, 0)]))),
                (ValueError, 'sin', lambda: fatarc.equation('sin(x) = y')),
                (ValueError, 'rows of one length', lambda: fatarc.surface([[(0, 0, 0)], []])),
                (ValueError, 'radius', lambda: fatarc.sphere((0, 0, 0), -1)),
                (ValueError, '', lambda: fatarc.curve([])),
                (ValueError, '', lambda: fatarc.mesh([(0, 0, 0)], [(0, 1, 2)])),
                (IOError, 'nö.g2: no such file', lambda: fatarc.read('nö.g2')),
                (IOError, 'absent', lambda: fatarc.write('absent/ball.g2', BALL)),
                (AttributeError, 'intersekt', lambda: fatarc.intersekt)]:
            with self.assertRaises(kind) as caught:
                mistake()
            self.assertIn(message, unicode(caught.exception))


class Shapes(unittest.TestCase):
    def test_the_first_index_runs_along_u(self):
        sheet = fatarc.surface([[(i, j, i * j) for j in range(3)] for i in range(2)])
        self.assertEqual((sheet.point_at(1, 0), sheet.point_at(0, 1)), ([1, 0, 0], [0, 2, 0]))

    def test_weights_make_a_circle(self):
        arc = fatarc.curve([(1, 0, 0), (1, 1, 0), (0, 1, 0)], knots=[0, 0, 0, 2, 2, 2], weights=[1, 0.5 ** 0.5, 1])
        self.assertAlmostEqual(math.hypot(*arc.point_at(0.7)[:2]), 1, 14)

    def test_areas(self):
        for shape, area in [
                (fatarc.mesh([(0, 0, 0), (2, 0, 0), (0, 3, 0)], [(0, 1, 2)]), 3),
                (fatarc.cylinder((0, 0, 0), (0, 0, 2), 1), 4 * math.pi),
                (fatarc.cone((0, 0, 0), (0, 0, 4), 3), 15 * math.pi),
                (fatarc.torus((0, 0, 0), (1, 0, 0), 3, 1), 12 * math.pi ** 2)]:
            self.assertAlmostEqual(shape.area, area, 5)

    def test_moving(self):
        moved = BALL.rotated((2, 0, 0), (0, 0, 1), 90).scaled(2, (2, -2, 0))
        self.assertEqual([round(x, 6) for x in moved.min + moved.max], [0, -4, -2, 4, 0, 2])

    def test_files_follow_the_current_folder(self):
        os.mkdir('inner')
        os.chdir('inner')
        try:
            fatarc.write('two.g2', BALL, TORUS)
            self.assertEqual([part.type for part in fatarc.read('two.g2')], ['nurbs-surface'] * 2)
        finally:
            os.chdir('..')
        self.assertTrue(os.path.exists('inner/two.g2'))


class Regions(unittest.TestCase):
    def test_a_set_has_areas_holes_and_outlines(self):
        ring, = fatarc.region('1 < x^2 + y^2 < 4', box=(-3, 3), smooth=True).regions
        self.assertEqual((round(ring.area / math.pi, 4), ring.holes, ring.site, ring.name), (3, 1, None, None))
        self.assertEqual([round(outline.length / math.pi, 4) for outline in ring.outlines], [4, 2])
        self.assertEqual(list(ring), ['area', 'holes'])

    def test_a_whole_box_is_not_nothing(self):
        self.assertTrue(fatarc.region('x < 9', box=(0, 1)))
        self.assertEqual(fatarc.region('x > 9', box=(0, 1)).regions, [])

    def test_curves_cut_a_box_into_faces(self):
        result = fatarc.arrange('x = y', 'x = -y', box=(-1, 1))
        self.assertEqual([round(face.area, 5) for face in result.regions], [1] * 4)
        self.assertEqual([point.kind for point in result.points], ['vertex'])

    def test_cells_have_sites_and_names(self):
        cells = fatarc.voronoi(os.path.join(sys.argv[1], 'sites.csv'), box=[(0, 12), (0, 7.5)], smooth=True).regions
        self.assertEqual({cell.site: cell.name for cell in cells}[6], 'Mill, north')
        self.assertAlmostEqual(sum(cell.area for cell in cells), 90)

    def test_a_document_follows_its_set(self):
        import FreeCAD
        doc = FreeCAD.newDocument()
        half = doc.addObject('Part::PlanarSet', 'Half', Formula='x > 0', Box=(-1, 1))
        found = doc.addObject('Fatarc::Region', 'Found', Formula=half)
        half.Formula = 'x > 0.5'
        self.assertEqual((half.TypeId, round(found.Shape.regions[0].area, 5)), ('Part::PlanarSet', 1))
        doc.saveAs('half.fatarc')
        self.assertAlmostEqual(fatarc.region('half.fatarc', box=(0, 1)).regions[0].area, 0.5)


unittest.main(argv=sys.argv[:1])
