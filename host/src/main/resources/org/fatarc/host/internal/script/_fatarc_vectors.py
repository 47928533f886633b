"""Vectors, rotations and placements. One that is read from an object writes its changes back."""
import math

from _fatarc_values import is_list, number, numbers

MYPY = False
if MYPY:
    from typing import Any, Callable, Iterator, List, Optional, Tuple  # noqa: F401


class Linked(object):
    """A value that tells its owner when one of its public attributes is set."""

    __hash__ = None
    _changed = None  # type: Optional[Callable[[Any], None]]

    def __setattr__(self, name, value):
        # type: (str, Any) -> None
        if not hasattr(type(self), name) and not name.startswith('_'):
            raise AttributeError('a %s has no attribute %r' % (type(self).__name__, name))
        object.__setattr__(self, name, value)
        if self._changed and not name.startswith('_'):
            self._changed(self)

    def __ne__(self, other):
        # type: (object) -> bool
        return not self == other

    def _linked(self, owner, name):
        # type: (Any, str) -> Any
        self._changed = lambda value: setattr(owner, name, value)
        return self


def coordinate(axis):
    # type: (int) -> property
    return property(lambda self: self._xyz[axis], lambda self, value: self._xyz.__setitem__(axis, number(value)))


class Vector(Linked):
    """A point or a direction, from x, y and z or from a list of them."""

    x, y, z = coordinate(0), coordinate(1), coordinate(2)

    def __init__(self, x=0, y=0, z=0):
        # type: (Any, float, float) -> None
        self._xyz = numbers(x if is_list(x) else (x, y, z), 3)

    @property
    def Length(self):
        # type: () -> float
        return math.hypot(math.hypot(self.x, self.y), self.z)

    def add(self, other):
        # type: (Any) -> Vector
        return Vector([a + b for a, b in zip(self, numbers(other, 3))])

    def sub(self, other):
        # type: (Any) -> Vector
        return Vector([a - b for a, b in zip(self, numbers(other, 3))])

    def dot(self, other):
        # type: (Any) -> float
        return sum(a * b for a, b in zip(self, numbers(other, 3)))

    def cross(self, other):
        # type: (Any) -> Vector
        x, y, z = numbers(other, 3)
        return Vector(self.y * z - self.z * y, self.z * x - self.x * z, self.x * y - self.y * x)

    def multiply(self, factor):
        # type: (float) -> Vector
        """Scale this vector itself, and give it."""
        self._xyz = list(self * number(factor))
        return self

    def normalize(self):
        # type: () -> Vector
        """Give this vector itself the length 1, and give it."""
        if not self.Length:
            raise ValueError('the zero vector has no direction')
        self._xyz = list(self / self.Length)
        return self

    def distanceToPoint(self, other):
        # type: (Any) -> float
        return self.sub(other).Length

    def getAngle(self, other):
        # type: (Any) -> float
        """In radians."""
        return math.atan2(self.cross(other).Length, self.dot(other))

    __add__, __sub__ = add, sub

    def __mul__(self, other):
        # type: (Any) -> Any
        return self.dot(other) if is_list(other) else Vector([a * other for a in self])

    __rmul__ = __mul__

    def __truediv__(self, divisor):
        # type: (float) -> Vector
        return Vector([a / divisor for a in self])

    __div__ = __truediv__

    def __neg__(self):
        # type: () -> Vector
        return self * -1

    def __iter__(self):
        # type: () -> Iterator[float]
        return iter(self._xyz)

    def __getitem__(self, axis):
        # type: (int) -> float
        return self._xyz[axis]

    def __len__(self):
        # type: () -> int
        return 3

    def __eq__(self, other):
        # type: (Any) -> bool
        return is_list(other) and list(self) == list(other)

    def __repr__(self):
        # type: () -> str
        return 'Vector (%r, %r, %r)' % tuple(self)


def quaternion(axis, degrees):
    # type: (Any, float) -> Tuple[float, Vector]
    half = math.radians(degrees) / 2
    return math.cos(half), Vector(axis).normalize() * math.sin(half)


def product(first, second):
    # type: (Tuple[float, Vector], Tuple[float, Vector]) -> Tuple[float, Vector]
    (a, u), (b, v) = first, second
    return a * b - u.dot(v), v * a + u * b + u.cross(v)


def yaw_pitch_roll(turn):
    # type: (Tuple[float, Vector]) -> List[float]
    """From half-angle sums, which stay accurate where the pitch is a right angle."""
    w, (x, y, z) = turn
    plus, minus = math.atan2(z + x, w - y), math.atan2(z - x, w + y)
    pitch = 2 * math.atan2(math.hypot(w + y, z - x), math.hypot(w - y, z + x)) - math.pi / 2
    # Rounding brings whole degrees back whole.
    return [round(math.degrees(angle), 12) + 0.0 for angle in (plus + minus, pitch, plus - minus)]


class Rotation(Linked):
    """Rotation(axis, degrees), Rotation(yaw, pitch, roll) in degrees, or a quaternion Rotation(x, y, z, w)."""

    def __init__(self, *how):
        # type: (*Any) -> None
        if len(how) == 1 and isinstance(how[0], Rotation):
            self._angles = how[0]._angles
        elif len(how) == 2:
            self._angles = yaw_pitch_roll(quaternion(how[0], number(how[1])))
        elif len(how) == 4:
            self._angles = yaw_pitch_roll((number(how[3]), Vector(how[:3])))
        else:
            self._angles = numbers(how or (0, 0, 0), 3)

    def _quaternion(self):
        # type: () -> Tuple[float, Vector]
        return reduce(product, map(quaternion, [(0, 0, 1), (0, 1, 0), (1, 0, 0)], self._angles))

    @property
    def Axis(self):
        # type: () -> Vector
        along = self._quaternion()[1]
        return along.normalize() if along.Length else Vector(0, 0, 1)

    @property
    def Angle(self):
        # type: () -> float
        """In radians."""
        w, along = self._quaternion()
        return 2 * math.atan2(along.Length, w)

    @Angle.setter
    def Angle(self, radians):
        # type: (float) -> None
        self._angles = Rotation(self.Axis, math.degrees(radians))._angles

    def toEuler(self):
        # type: () -> Tuple[float, ...]
        """Yaw, pitch and roll: the degrees about z, y and x. The turn about x comes first."""
        return tuple(self._angles)

    getYawPitchRoll = toEuler

    def multVec(self, vector):
        # type: (Any) -> Vector
        """The turned vector."""
        w, along = self._quaternion()
        twice = along.cross(vector) * 2
        return twice * w + along.cross(twice) + vector

    def multiply(self, other):
        # type: (Rotation) -> Rotation
        """The other rotation, then this one."""
        return Rotation(*yaw_pitch_roll(product(self._quaternion(), other._quaternion())))

    __mul__ = multiply

    def __eq__(self, other):
        # type: (object) -> bool
        return isinstance(other, Rotation) and self._angles == other._angles

    def __repr__(self):
        # type: () -> str
        return 'Rotation (%r, %r, %r)' % self.toEuler()


class Placement(Linked):
    """A rotation about a centre, and then a move by the base."""

    def __init__(self, base=(0, 0, 0), rotation=Rotation(), centre=(0, 0, 0)):
        # type: (Any, Any, Any) -> None
        if isinstance(base, Placement):
            base, rotation = base.Base, base.Rotation
        if not is_list(centre):
            rotation, centre = Rotation(rotation, centre), (0, 0, 0)
        self.Rotation = rotation
        self.Base = Vector(base) + (Vector(centre) - rotation.multVec(centre))

    @property
    def Base(self):
        # type: () -> Vector
        return Vector(self._base)._linked(self, 'Base')

    @Base.setter
    def Base(self, base):
        # type: (Any) -> None
        self._base = numbers(base, 3)

    @property
    def Rotation(self):
        # type: () -> Any
        return Rotation(self._rotation)._linked(self, 'Rotation')

    @Rotation.setter
    def Rotation(self, rotation):
        # type: (Any) -> None
        if not isinstance(rotation, Rotation):
            raise TypeError('expected an App.Rotation, not %r' % (rotation,))
        self._rotation = Rotation(rotation)

    def move(self, by):
        # type: (Any) -> None
        """Add a vector to the base."""
        self.Base += by

    def multVec(self, vector):
        # type: (Any) -> Vector
        """Where a point goes."""
        return self.Rotation.multVec(vector) + self.Base

    def multiply(self, other):
        # type: (Placement) -> Placement
        """The other placement, then this one."""
        return Placement(self.multVec(other.Base), self.Rotation * other.Rotation)

    __mul__ = multiply

    def __eq__(self, other):
        # type: (object) -> bool
        return isinstance(other, Placement) and (self.Base, self.Rotation) == (other.Base, other.Rotation)

    def __repr__(self):
        # type: () -> str
        return 'Placement [Pos=(%g, %g, %g), Yaw-Pitch-Roll=(%g, %g, %g)]' % (
            tuple(self.Base) + self.Rotation.toEuler())
