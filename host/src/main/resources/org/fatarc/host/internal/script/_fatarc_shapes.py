"""Shapes, and the ways to make them."""
import itertools
import math

from _fatarc_host import bridge
from _fatarc_values import call, is_list, number, numbers, point, text, typed_box, typed_variables, wide
from org.fatarc.core import Equation, Face, Formula, Knots, Mesh, NurbsCurve, NurbsSurface, Primitives, Transform

MYPY = False
if MYPY:
    from typing import Any, Dict, Iterator, List, Optional, Sequence, Tuple  # noqa: F401
    Vector = Sequence[float]

files = bridge.files()
shapes = bridge.shapes()


class BoundBox(object):
    """XMin to ZMax, XLength to ZLength, Center and DiagonalLength."""

    def __init__(self, low, high):
        # type: (Vector, Vector) -> None
        from FreeCAD import Vector
        for axis, start, end in zip('XYZ', low, high):
            vars(self).update({axis + 'Min': start, axis + 'Max': end, axis + 'Length': end - start})
        self.Center = (Vector(low) + Vector(high)) / 2
        self.DiagonalLength = (Vector(high) - Vector(low)).Length

    def __repr__(self):
        # type: () -> str
        return 'BoundBox (%(XMin)g, %(YMin)g, %(ZMin)g, %(XMax)g, %(YMax)g, %(ZMax)g)' % vars(self)


class Shape(object):
    """One or more surfaces, meshes, curves or equations. It never changes, and iterates over its objects."""

    def __init__(self, *sources):
        # type: (*Any) -> None
        self._selection = selection(sources, files.reader())
        self._known = None  # type: Optional[Dict[str, Any]]

    def _fact(self, name):
        # type: (str) -> Any
        if self._known is None:
            self._known = call(shapes.facts, self._selection)
        return self._known.get(name)

    def _only(self, *kinds):
        # type: (*type) -> Any
        found = self._selection.shapes()
        if len(found) != 1 or not isinstance(found[0], kinds):
            raise TypeError('%r is not one %s' % (self, ' or '.join(kind.__name__ for kind in kinds)))
        return found[0]

    @property
    def name(self):
        # type: () -> str
        """Its name in its file or document."""
        return text(self._selection.name())

    @property
    def type(self):
        # type: () -> str
        """'nurbs-surface', 'face', 'nurbs-curve', 'mesh', 'equation' or a plugin's kind; 'compound' for several."""
        return text(shapes.typeOf(self._selection.shapes()[0])) if len(self) == 1 else 'compound'

    @property
    def min(self):
        # type: () -> Optional[List[float]]
        """The lowest corner of its box; None for an equation without one."""
        return self._fact('min')

    @property
    def max(self):
        # type: () -> Optional[List[float]]
        """The highest corner of its box."""
        return self._fact('max')

    @property
    def area(self):
        # type: () -> Optional[float]
        """The area of its surfaces: measured, not proven."""
        return self._fact('area')

    Area = area

    @property
    def BoundBox(self):
        # type: () -> Any
        """Its box, as FreeCAD has it."""
        if self.min is None:
            raise ValueError('%r has no box' % self)
        return BoundBox(self.min, self.max)

    @property
    def equation(self):
        # type: () -> str
        """The formula of an equation or a planar set."""
        return text(self._only(Formula).text())

    @property
    def surface(self):
        # type: () -> Shape
        """The surface of a face, without its trimming."""
        return wrap(shapes.replaced(self._selection, self._only(Face).surface()))

    @property
    def loops(self):
        # type: () -> List[Shape]
        """The loops of a face. Each is a chain of curves whose x and y are the surface's u and v."""
        return [Shape([named('curve', each) for each in loop]) for loop in self._only(Face).loops()]

    @property
    def path(self):
        # type: () -> List[str]
        """The names of the assemblies and the part that hold all of it, outermost first."""
        paths = [[text(name) for name in each.path()] for each in self._selection.objects()]
        return [names[0] for names in itertools.takewhile(lambda names: len(set(names)) == 1, zip(*paths))]

    @property
    def skipped(self):
        # type: () -> List[str]
        """The geometry that was left out of its files. If there is any, no result on it is complete."""
        return [text(what) for what in self._selection.skipped()]

    def contains(self, u, v):
        # type: (float, float) -> bool
        """Whether these parameters are on a face."""
        return bool(self._only(Face).contains(number(u), number(v)))

    def point_at(self, *parameters):
        # type: (*float) -> List[float]
        """The point of a surface or a face at u, v, or of a curve at t."""
        spline = self.surface._only(NurbsSurface) if self.type == 'face' else self._only(NurbsSurface, NurbsCurve)
        return list(call(spline.pointAt, *numbers(parameters, 1 + isinstance(spline, NurbsSurface))).toArray())

    def translated(self, by):
        # type: (Vector) -> Shape
        """A copy, moved by a vector."""
        return self._mapped(call(Transform.translation, point(by)))

    def rotated(self, centre, axis, degrees):
        # type: (Vector, Vector, float) -> Shape
        """A copy, turned about the axis through a point."""
        return self._about(centre, call(Transform.rotation, point(axis), math.radians(number(degrees))))

    def scaled(self, factor, centre=(0, 0, 0)):
        # type: (float, Vector) -> Shape
        """A copy, enlarged about a point."""
        return self._about(centre, call(Transform.scaling, number(factor)))

    def _about(self, centre, linear):
        # type: (Vector, Transform) -> Shape
        there = Transform.translation(point([-x for x in numbers(centre, 3)]))
        return self._mapped(there.then(linear).then(Transform.translation(point(centre))))

    def _mapped(self, transform):
        # type: (Transform) -> Shape
        return wrap(call(shapes.transformed, self._selection, transform))

    def __len__(self):
        # type: () -> int
        return len(self._selection.objects())

    def __getitem__(self, index):
        # type: (Any) -> Shape
        chosen = range(len(self))[index]
        return Shape([self[i] for i in chosen]) if is_list(chosen) else wrap(shapes.part(self._selection, chosen))

    def __iter__(self):
        # type: () -> Iterator[Shape]
        return (wrap(shapes.part(self._selection, i)) for i in range(len(self)))

    def __repr__(self):
        # type: () -> str
        return str('<Shape %s: %s>' % (self.name, self.type if len(self) == 1 else '%d objects' % len(self)))


def wrap(selection):
    # type: (Any) -> Shape
    shape = Shape.__new__(Shape)
    shape._selection, shape._known = selection, None
    return shape


def named(name, geometry):
    # type: (str, Any) -> Shape
    return wrap(shapes.of(name, geometry))


def selection(source, reader):
    # type: (Any, Any) -> Any
    """The host's form of anything that stands for shapes."""
    if isinstance(source, Shape):
        return source._selection
    if isinstance(source, basestring):
        return call(files.read, reader, wide(source))
    if hasattr(source, '_shapes'):
        return selection(source._shapes(), reader)
    if not is_list(source):
        raise TypeError('expected a shape, a document object, a file name or a formula, not %r' % (source,))
    parts = [selection(part, reader) for part in source]
    if not parts:
        raise ValueError('there are no shapes in %r' % (source,))
    return call(shapes.join, parts)


def read(path):
    # type: (str) -> Shape
    """The objects of a file, or some of them: 'pot.g2#1-4,7' or 'pot.obj#lid'."""
    return Shape(wide(path))


def equation(formula, box=None, vars=None):
    # type: (str, Any, Any) -> Shape
    """An equation such as 'x^2 + y^2 = 1'. The box is (low, high), or a list of one such for each variable."""
    parsed = call(Equation.parse, wide(formula))
    return wrap(call(shapes.within, shapes.of(parsed.text(), parsed), typed_box(box), typed_variables(vars)))


def sphere(centre, radius):
    # type: (Vector, float) -> Shape
    """A sphere."""
    return named('sphere', call(Primitives.sphere, point(centre), number(radius)))


def cylinder(base, top, radius):
    # type: (Vector, Vector, float) -> Shape
    """An open tube between two points of its axis."""
    return named('cylinder', call(Primitives.cylinder, point(base), point(top), number(radius)))


def cone(base, top, base_radius, top_radius=0):
    # type: (Vector, Vector, float, float) -> Shape
    """An open cone between two points of its axis."""
    return named('cone', call(Primitives.cone, point(base), point(top), number(base_radius), number(top_radius)))


def torus(centre, axis, major_radius, minor_radius):
    # type: (Vector, Vector, float, float) -> Shape
    """A ring about the direction of its axis."""
    radii = number(major_radius), number(minor_radius)
    return named('torus', call(Primitives.torus, point(centre), point(axis), *radii))


def knots_for(count, degree, values):
    # type: (int, Optional[int], Optional[Vector]) -> Knots
    if values is None:
        return call(Knots.uniform, min(3, count - 1) if degree is None else degree, count)
    values = [number(value) for value in values]
    return call(Knots.of, len(values) - count - 1 if degree is None else degree, values)


def homogeneous(points, weights):
    # type: (List[Vector], Optional[Vector]) -> List[float]
    weights = [1.0] * len(points) if weights is None else numbers(weights, len(points))
    return [x * weight for at, weight in zip(points, weights) for x in numbers(at, 3) + [1.0]]


def curve(points, degree=None, knots=None, weights=None):
    # type: (Sequence[Vector], Optional[int], Optional[Vector], Optional[Vector]) -> Shape
    """A NURBS curve from its control points. Left alone it is cubic if it can be, with even knots."""
    points = list(points)
    polygon = homogeneous(points, weights)
    return named('curve', call(NurbsCurve.rational, knots_for(len(points), degree, knots), polygon))


def along_u_first(rows):
    # type: (List[List[Any]]) -> List[Any]
    if not rows or any(len(row) != len(rows[0]) for row in rows):
        raise ValueError('expected rows of one length, not of %s' % [len(row) for row in rows])
    return [item for column in zip(*rows) for item in column]


def surface(points, degree=None, knots=None, weights=None):
    # type: (Sequence[Sequence[Vector]], Any, Optional[Tuple[Vector, Vector]], Optional[Sequence[Vector]]) -> Shape
    """A NURBS surface whose control point i along u and j along v is points[i][j].

    The degree is one number or a pair, the knots are a pair of lists, and the weights are laid out as the points.
    Left alone it is cubic if it can be, with even knots.
    """
    rows = [list(row) for row in points]
    net = homogeneous(along_u_first(rows), None if weights is None else along_u_first([list(row) for row in weights]))
    degree_u, degree_v = degree if is_list(degree) else (degree, degree)
    u, v = (None, None) if knots is None else knots
    u, v = knots_for(len(rows), degree_u, u), knots_for(len(rows[0]), degree_v, v)
    return named('surface', call(NurbsSurface.rational, u, v, net))


def face(surface, *loops):
    # type: (Shape, *Any) -> Shape
    """The part of a surface inside an odd number of loops, or all of it.

    A loop is a list of (u, v) corners, or curves whose x and y are u and v.
    """
    whole = Shape(surface)._only(NurbsSurface)
    return named('face', call(Face.of, whole, [loop_of(loop) for loop in loops]) if loops else call(Face.of, whole))


def loop_of(loop):
    # type: (Any) -> List[NurbsCurve]
    if is_list(loop) and all(is_list(corner) for corner in loop):
        loop = curve([numbers(corner, 2) + [0.0] for corner in loop], 1)
    return [each._only(NurbsCurve) for each in Shape(loop)]


def mesh(vertices, triangles):
    # type: (Sequence[Vector], Sequence[Sequence[int]]) -> Shape
    """A mesh. Each triangle is three indices of vertices, counted from 0."""
    corners = [index for triangle in triangles for index in numbers(triangle, 3)]
    if not all(index.is_integer() for index in corners):
        raise ValueError('the corners of a triangle are whole numbers')
    return named('mesh', call(Mesh.of, [x for at in vertices for x in numbers(at, 3)], [int(i) for i in corners]))
