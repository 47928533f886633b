"""Python's values as the host takes them."""
from _fatarc_host import bridge
from org.fatarc.core import Point

MYPY = False
if MYPY:
    from typing import Any, Callable, List  # noqa: F401

text = bridge.text


def call(method, *arguments):
    # type: (Callable[..., Any], *Any) -> Any
    """Call Java, and raise what it throws as a Python exception."""
    return bridge.call(method, arguments)


def is_list(value):
    # type: (Any) -> bool
    return hasattr(value, '__iter__') and not isinstance(value, (basestring, dict))


def wide(name):
    # type: (Any) -> unicode
    """Text as Java must be given it, since it takes bytes for Latin-1."""
    if not isinstance(name, basestring):
        raise TypeError('expected text, not %r' % (name,))
    return unicode(text(name))


def number(value):
    # type: (Any) -> float
    if isinstance(value, basestring) or not hasattr(value, '__float__'):
        raise TypeError('expected a number, not %r' % (value,))
    return float(value)


def numbers(values, count):
    # type: (Any, int) -> List[float]
    if not is_list(values):
        raise TypeError('expected %d numbers, not %r' % (count, values))
    found = [number(value) for value in values]
    if len(found) != count:
        raise ValueError('expected %d numbers, not %r' % (count, values))
    return found


def point(values):
    # type: (Any) -> Point
    return call(Point.of, *numbers(values, 3))


def typed(value, separators=',;'):
    # type: (Any, str) -> unicode
    """A value as it would be typed on the command line, with the separators of inner and outer lists."""
    if isinstance(value, basestring):
        return wide(value)
    if isinstance(value, (int, long)):
        return unicode(value).lower()
    if not is_list(value):
        return unicode(repr(number(value)))
    items = list(value)
    return unicode(separators[any(is_list(item) for item in items)]).join(typed(item, separators) for item in items)


def typed_box(box):
    # type: (Any) -> unicode
    return u'' if box is None else typed(box, ':,')


def typed_variables(names):
    # type: (Any) -> unicode
    return u'' if names is None else typed(names)


def typed_option(option, value):
    # type: (Any, Any) -> unicode
    if option.isFlag():
        if value not in (True, False):
            raise TypeError('expected True or False, not %r' % (value,))
        return typed(bool(value))
    hyphenated = typed(value).replace('_', '-')
    return hyphenated if hyphenated in option.type().choices() else typed(value)


def plain(value):
    # type: (Any) -> Any
    """An option's value, as the host has parsed it, in Python's own types."""
    if isinstance(value, basestring):
        return text(value)
    if hasattr(value, 'isPresent'):
        return plain(value.orElseThrow()) if value.isPresent() else None
    if isinstance(value, Point):
        return tuple(value.toArray())
    if hasattr(value, 'ordinal'):
        return text(value.name().lower().replace('_', '-'))
    if hasattr(value, 'offset'):
        return value.a(), value.b(), value.c(), value.d()
    return [plain(item) for item in value] if is_list(value) else value
