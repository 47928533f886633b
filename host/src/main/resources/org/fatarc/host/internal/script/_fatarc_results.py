"""Results, whose attributes are the members of the JSON."""
from _fatarc_host import bridge
from _fatarc_shapes import files, named, selection
from _fatarc_values import call, text, wide

MYPY = False
if MYPY:
    from typing import Any, Dict, Iterator, List  # noqa: F401

operations = bridge.operations()


class Record(object):
    """An object of the JSON, such as an arc or a point. A member is an attribute, and an item too."""

    def __init__(self, members):
        # type: (Dict[str, Any]) -> None
        vars(self).update((name, converted(value)) for name, value in members.items())

    def __getitem__(self, name):
        # type: (str) -> Any
        return vars(self)[name]

    def __iter__(self):
        # type: () -> Iterator[Any]
        return iter(sorted(vars(self)))

    def __eq__(self, other):
        # type: (object) -> bool
        return isinstance(other, Record) and vars(self) == vars(other)

    def __ne__(self, other):
        # type: (object) -> bool
        return not self == other

    def __repr__(self):
        # type: () -> str
        return '<%s>' % ', '.join('%s=%r' % member for member in sorted(vars(self).items()))


class Arc(Record):
    """A fat arc, or a bridge across a gap between faces."""

    bridge = False


class Curve(Record):
    """A chain of fat arcs, over which it iterates. Its gap is the length of its longest bridge."""

    gap = 0.0

    def __init__(self, members):
        # type: (Dict[str, Any]) -> None
        Record.__init__(self, dict(members, arcs=[]))
        self.arcs = [Arc(arc) for arc in members['arcs']]

    def __getitem__(self, key):
        # type: (Any) -> Any
        return vars(self)[key] if isinstance(key, basestring) else self.arcs[key]

    def __iter__(self):
        # type: () -> Iterator[Any]
        return iter(self.arcs)

    def __len__(self):
        # type: () -> int
        return len(self.arcs)

    def __repr__(self):
        # type: () -> str
        return '<%s curve of length %g in %d arcs>' % ('closed' if self.closed else 'open', self.length, len(self))


class Region(Record):
    """A connected piece of the plane: its area and number of holes, and for a Voronoi cell its site and name."""

    __slots__ = ('_source',)
    site = None
    name = None

    def __init__(self, members, report, index):
        # type: (Dict[str, Any], Any, int) -> None
        Record.__init__(self, members)
        self._source = report, index

    @property
    def outlines(self):
        # type: () -> List[Curve]
        """Closed curves with the region on their left: the outer one, and then one round each hole."""
        return [Curve(curve) for curve in call(operations.outlines, *self._source)]


def converted(value):
    # type: (Any) -> Any
    if isinstance(value, dict):
        return Record(value)
    return [converted(item) for item in value] if isinstance(value, list) else value


class Result(object):
    """What an operation found: curves, points, regions, overlaps, unresolved, shapes, marks, notes and values.

    It iterates over its curves and then its points. They are the whole answer only if it is `complete`.
    """

    def __init__(self, report):
        # type: (Any) -> None
        self._report = report
        self._known = {}  # type: Dict[str, Any]

    def _members(self):
        # type: () -> Dict[str, Any]
        if not self._known:
            members = dict(variables=[], marks=[], notes=[])  # type: Dict[str, Any]
            members.update(call(operations.members, self._report))
            curves = [Curve(curve) for curve in members.pop('curves')]
            regions = [Region(each, self._report, i) for i, each in enumerate(members.pop('regions', []))]
            shapes = [named(members['operation'], shape) for shape in self._report.result().shapes()]
            self._known = dict(vars(Record(members)), curves=curves, regions=regions, shapes=shapes)
        return self._known

    def _shapes(self):
        # type: () -> List[Any]
        if not self.shapes:
            raise ValueError('%r has made no shape' % self)
        return self.shapes

    @property
    def complete(self):
        # type: () -> bool
        """Whether nothing is unresolved."""
        return self._report.isComplete()

    def __getattr__(self, name):
        # type: (str) -> Any
        if name.startswith('_') or name not in self._members():
            raise AttributeError('the result has no member %r' % name)
        return self._members()[name]

    def __dir__(self):
        # type: () -> List[str]
        return sorted(self._members()) + ['complete']

    def __getitem__(self, key):
        # type: (Any) -> Any
        return self._members()[key] if isinstance(key, basestring) else (self.curves + self.points)[key]

    def __iter__(self):
        # type: () -> Iterator[Any]
        return iter(self.curves + self.points)

    def __len__(self):
        # type: () -> int
        return len(self._report.result().curves()) + len(self._report.result().points())

    def __nonzero__(self):
        # type: () -> bool
        """False only if it is proven that there is nothing."""
        found = self._report.result()
        parts = found.regions(), found.overlaps(), found.unresolved(), found.shapes(), found.values()
        return bool(len(self) or any(parts))

    def __str__(self):
        # type: () -> str
        return str(text(self._report.summary()).rstrip())

    def __repr__(self):
        # type: () -> str
        found = self._report.result()
        counts = [len(part) for part in (found.curves(), found.points(), found.overlaps(), found.unresolved())]
        return '<Result of %s: curves %d, points %d, overlaps %d, unresolved %d>' % tuple(
            [str(self._report.operation())] + counts)


def write(path, *contents, **options):
    # type: (str, *Any, **bool) -> None
    """Write shapes, or one result with its inputs. The name's ending picks the format.

    With smooth=True a result's arcs are made tangent-continuous first.
    """
    smooth = options.pop('smooth', False)
    if options:
        raise TypeError("write() has no argument '%s'" % min(options))
    contents = tuple(contents[0]) if len(contents) == 1 and isinstance(contents[0], list) else contents
    contents = tuple(getattr(content, 'Shape', content) for content in contents)
    if not contents:
        raise TypeError('write() needs something to write')
    if len(contents) == 1 and isinstance(contents[0], Result):
        report = contents[0]._report
        call(files.write, wide(path), [], call(operations.smoothed, report) if smooth else report)
    else:
        reader = files.reader()
        call(files.write, wide(path), [selection(content, reader) for content in contents], None)
