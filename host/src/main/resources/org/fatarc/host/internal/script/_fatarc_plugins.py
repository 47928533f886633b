"""Functions as operations."""
from _fatarc_results import Record, Result
from _fatarc_shapes import Shape, wrap
from _fatarc_values import is_list, number, plain, typed, wide
from java.util import LinkedHashMap
from org.fatarc.core import Value
from org.fatarc.host.internal.extension import Names

MYPY = False
if MYPY:
    from types import ModuleType
    from typing import Any, Callable, Dict, List, Tuple

TYPES = {Shape: 'shape', float: 'float', int: 'int', bool: 'bool', str: 'str', unicode: 'str'}
INPUTS = ('shape', 'surface', 'nurbs-surface', 'nurbs-curve', 'mesh', 'equation')
OPTIONS = ('float', 'int', 'bool', 'str', 'point', 'plane', 'numbers', 'points')
TAKES_MANY = 4


class Param(object):
    """One parameter of an operation.

    An input has the type fatarc.Shape, or 'surface', 'nurbs-surface', 'nurbs-curve', 'mesh' or 'equation'. An option
    has float, int, bool, str, 'point', 'plane', 'numbers', 'points', or a list of the words that may be chosen.
    """

    def __init__(self, type, help='', min=float('-inf'), max=float('inf')):
        # type: (Any, str, float, float) -> None
        self._choices = [wide(choice) for choice in type] if isinstance(type, (list, tuple)) else []
        self._type = 'choice' if self._choices else None if isinstance(type, list) else TYPES.get(type, type)
        if not self._choices and self._type not in INPUTS + OPTIONS:
            raise TypeError('a parameter cannot be of type %r. See help(fatarc.Param)' % (type,))
        self._help, self._min, self._max = wide(help), number(min), number(max)


class Operation(object):
    """What the host knows of a decorated function."""

    def __init__(self, function, params):
        # type: (Callable[..., Any], Dict[str, Any]) -> None
        code, defaults = function.__code__, function.__defaults__ or ()
        self.function = function
        self.name = subcommand(function.__name__)
        self.help = wide(' '.join((function.__doc__ or '').strip().split('\n\n')[0].split()) or self.name)
        self.names = list(code.co_varnames[:code.co_argcount])
        self.many = code.co_varnames[code.co_argcount] if code.co_flags & TAKES_MANY else None
        self.defaults = dict(zip(self.names[len(self.names) - len(defaults):], defaults))
        taken = self.names + [self.many] * bool(self.many)
        for name in params:
            if name not in taken:
                raise TypeError("%s() has no parameter '%s'" % (function.__name__, name))
        self.parameters = [self.declare(name, params.get(name)) for name in taken]

    def declare(self, name, param):
        # type: (str, Any) -> Tuple[Any, ...]
        """The components of a ScriptedOperation.Param."""
        default = self.defaults.get(name)
        if param is None and type(default) not in TYPES:
            raise TypeError("'%s' needs a type, as in @fatarc.operation(%s=fatarc.Param(float, 'Help'))" % (name, name))
        param = param if isinstance(param, Param) else Param(param or type(default))
        is_input = param._type in INPUTS
        if name == self.many and not is_input:
            raise TypeError("'*%s' must be an input" % name)
        if default is not None and is_input:
            raise TypeError("the input '%s' can have no default but None" % name)
        if default and param._type == 'bool':
            raise TypeError("the flag '%s' is off unless it is given, so its default must be False" % name)
        blank = default is None or param._type == 'bool' or (is_list(default) and not default)
        return (subcommand(name), param._help or wide(name.replace('_', ' ').capitalize()), param._type,
                param._choices, [] if blank else [typed(default)], name in self.defaults and blank, name == self.many,
                param._min, param._max)

    def run(self, values):
        # type: (Dict[str, Any]) -> Tuple[List[Any], List[Any], Dict[str, Any]]
        """The results, the shapes and the values that the function returns."""
        arguments = [argument(values.get(subcommand(name))) for name in self.names]
        returned = self.function(*arguments + (list(argument(values.get(subcommand(self.many)))) if self.many else []))
        found = [], [], LinkedHashMap()  # type: Tuple[List[Any], List[Any], Dict[str, Any]]
        sort_into(returned, *found)
        return found


def subcommand(name):
    # type: (str) -> unicode
    return Names.of(name.strip('_'))


def argument(value):
    # type: (Any) -> Any
    value = plain(value)
    return wrap(value) if hasattr(value, 'objects') else value


def sort_into(returned, reports, shapes, values):
    # type: (Any, List[Any], List[Any], Dict[str, Any]) -> None
    if isinstance(returned, Result):
        reports.append(returned._report)
    elif isinstance(returned, Shape):
        shapes.extend(returned._selection.shapes())
    elif isinstance(returned, dict):
        values.putAll(members(returned))
    elif is_list(returned):
        for part in returned:
            sort_into(part, reports, shapes, values)
    elif returned is not None:
        raise TypeError('an operation returns a result, a shape, a dict or a list of these, not %r' % (returned,))


def members(named):
    # type: (Dict[str, Any]) -> Any
    found = LinkedHashMap()
    for name in sorted(named) if type(named) is dict else named:
        found.put(wide(name), value_of(named[name]))
    return found


def value_of(value):
    # type: (Any) -> Value
    if value is None:
        return Value.none()
    if isinstance(value, bool):
        return Value.Flag(value)
    if isinstance(value, (int, long)):
        return Value.Whole(value)
    if isinstance(value, basestring):
        return Value.Text(wide(value))
    if isinstance(value, (dict, Record)):
        return Value.object(members(value if isinstance(value, dict) else vars(value)))
    if is_list(value):
        return Value.list([value_of(item) for item in value])
    return Value.Real(number(value)) if abs(number(value)) < float('inf') else Value.none()


def operation(*bare, **params):
    # type: (*Any, **Any) -> Callable[..., Any]
    """Make a function in a plugin file an operation. Each keyword gives a parameter's Param, or just its type.

    The defaults are the function's own, and its docstring is the help. It returns a Result, a Shape, a dict of
    values, or a list of these.
    """
    def decorate(function):
        # type: (Callable[..., Any]) -> Callable[..., Any]
        function._operation = Operation(function, params)
        return function

    return decorate(*bare) if bare else decorate


def declared_in(module):
    # type: (ModuleType) -> List[Operation]
    found = {getattr(each, '_operation', None) for each in vars(module).values() if isinstance(each, type(operation))}
    own = [each for each in found if each and each.function.__globals__ is vars(module)]
    return sorted(own, key=lambda each: each.name)
