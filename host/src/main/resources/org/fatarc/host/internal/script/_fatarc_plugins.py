"""Functions as operations."""
from _fatarc_results import Record, Result
from _fatarc_shapes import Shape, wrap
from _fatarc_values import is_list, number, plain, typed, wide
from java.util import LinkedHashMap
from org.fatarc.core import Value
from org.fatarc.host.internal.extension import Names
from org.fatarc.host.internal.script import PluginSummary

MYPY = False
if MYPY:
    from types import ModuleType  # noqa: F401
    from typing import Any, Callable, Dict, List, Optional  # noqa: F401

TYPES = {Shape: 'shape', float: 'float', int: 'int', bool: 'bool', str: 'str', unicode: 'str'}
INPUTS = ('shape', 'surface', 'nurbs-surface', 'face', 'nurbs-curve', 'mesh', 'equation')
OPTIONS = ('float', 'int', 'bool', 'str', 'point', 'plane', 'numbers', 'points')
TAKES_MANY = 4


class Param(object):
    """One parameter of an operation.

    An input has the type fatarc.Shape, or 'surface', 'nurbs-surface', 'face', 'nurbs-curve', 'mesh' or 'equation'.
    An option has float, int, bool, str, 'point', 'plane', 'numbers', 'points', or a list of the words to choose from.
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
        self.help = first_paragraph(function.__doc__) or self.name
        self.names = list(code.co_varnames[:code.co_argcount])
        self.many = code.co_varnames[code.co_argcount] if code.co_flags & TAKES_MANY else None
        self.defaults = dict(zip(self.names[len(self.names) - len(defaults):], defaults))
        taken = self.names + [self.many] * bool(self.many)
        for name in params:
            if name not in taken:
                raise TypeError("%s() has no parameter '%s'" % (function.__name__, name))
        self.parameters = [self.declare(name, params.get(name)) for name in taken]

    def declare(self, name, param):
        # type: (str, Any) -> Any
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
        return PluginSummary.Param(
            subcommand(name), param._help or wide(name.replace('_', ' ').capitalize()), param._type, param._choices,
            [] if blank else [typed(default)], name in self.defaults and blank, name == self.many,
            param._min, param._max)

    def run(self, values, results):
        # type: (Dict[str, Any], Any) -> None
        arguments = [argument(values.get(subcommand(name))) for name in self.names]
        more = list(argument(values.get(subcommand(self.many)))) if self.many else []
        collect(self.function(*arguments + more), results)


def first_paragraph(doc):
    # type: (Optional[str]) -> unicode
    return u' '.join(wide(doc or '').strip().split('\n\n')[0].split())


def subcommand(name):
    # type: (str) -> unicode
    return Names.of(name.strip('_'))


def argument(value):
    # type: (Any) -> Any
    value = plain(value)
    return wrap(value) if hasattr(value, 'objects') else value


def collect(returned, results):
    # type: (Any, Any) -> None
    if isinstance(returned, Result):
        results.addResult(returned._report)
    elif isinstance(returned, Shape):
        results.addShapes(returned._selection)
    elif isinstance(returned, dict):
        results.addValues(members(returned))
    elif is_list(returned):
        for part in returned:
            collect(part, results)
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
    values, or a list of these; or it yields them one by one.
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


def summary(module):
    # type: (ModuleType) -> PluginSummary
    functions = [PluginSummary.Function(each.name, each.help, each.parameters) for each in declared_in(module)]
    version = typed(getattr(module, '__version__', ''))
    return PluginSummary(version, first_paragraph(module.__doc__), functions, '')


def run(module, name, values, results):
    # type: (ModuleType, str, Dict[str, Any], Any) -> None
    {each.name: each for each in declared_in(module)}[name].run(values, results)
