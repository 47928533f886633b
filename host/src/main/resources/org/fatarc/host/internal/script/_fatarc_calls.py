"""Operations as functions, derived from their declarations."""
from functools import partial

from _fatarc_results import Result, operations
from _fatarc_shapes import files, selection, shapes
from _fatarc_values import call, is_list, plain, text, typed, typed_box, typed_option, typed_variables, wide
from org.fatarc.core import Formula, PlanarSet
from org.fatarc.host.internal.files import InputReader
from org.fatarc.host.internal.script import Literals

MYPY = False
if MYPY:
    from typing import Any, Callable, Dict, Sequence  # noqa: F401

SETTINGS = [
    ('tol', "The largest error allowed. Default: 1e-6 of the inputs' diagonal"),
    ('contact', 'A gap or depth up to this is touching. Default: 1e-12 of the largest coordinate'),
    ('threads', 'The result never depends on it. Default: every core'),
    ('timeout', 'Stop after so many seconds and give what is known'),
    ('smooth', 'Whether to make the arcs tangent-continuous, within the same tolerance')]
DOMAIN = [
    ('box', 'The domain of the equations: (low, high), or a list of one such for each variable'),
    ('vars', 'The variables in order. Default: x, y, z, w, then the others by name')]


def identifier(declared):
    # type: (Any) -> str
    return text(Literals.identifier(declared.name()))


def naming(name, convert, *arguments):
    # type: (str, Callable[..., Any], *Any) -> Any
    """Convert an argument, and say which it was if that fails."""
    try:
        return convert(*arguments)
    except (TypeError, ValueError) as error:
        raise type(error)('%s: %s' % (name, error))


def supplied(declared, source, reader):
    # type: (Any, Any, Any) -> Any
    """An input's shapes. Where a planar set is needed, a formula is read as one."""
    if declared.kind() == PlanarSet and isinstance(source, basestring) and InputReader.isFormula(wide(source)):
        return shapes.of(wide(source), call(PlanarSet.parse, wide(source)))
    return selection(source, reader)


def settings_in(given):
    # type: (Dict[str, Any]) -> Dict[str, unicode]
    settings = {name: naming(name, typed, given[name]) for name, _ in SETTINGS[:-1] if given.get(name) is not None}
    return dict(settings, smooth=u'true') if given.get('smooth') else settings


class Signature(object):
    """Inputs come first, then the operation's own options, and the common ones by keyword alone."""

    def __init__(self, declaration):
        # type: (Any) -> None
        self.declaration = declaration
        self.name = identifier(declaration)
        self.inputs = list(declaration.inputs())
        self.options = list(declaration.options())
        self.many = any(each.many() for each in self.inputs)
        self.own = [identifier(each) for each in self.inputs + self.options]
        common = (DOMAIN if any(each.takesEquations() for each in self.inputs) else []) + SETTINGS
        self.common = [(name, help) for name, help in common if name not in self.own]
        self.required = [identifier(each) for each in self.inputs if not each.optional()]
        self.required += [identifier(each) for each in self.options if each.fallback().isEmpty()]

    def bind(self, positional, named):
        # type: (Sequence[Any], Dict[str, Any]) -> Dict[str, Any]
        last = len(self.inputs) - 1
        if self.many and len(positional) > last:
            positional = list(positional[:last]) + [positional[last:]]
        if len(positional) > len(self.own):
            raise TypeError('%s() takes at most %d arguments by position' % (self.name, len(self.own)))
        given = dict(zip(self.own, positional))
        known = self.own + [name for name, _ in self.common]
        for name, value in named.items():
            if name not in known:
                raise TypeError("%s() has no argument '%s'. It takes %s" % (self.name, name, ', '.join(known)))
            if name in given:
                raise TypeError("%s() got two values for '%s'" % (self.name, name))
            given[name] = value
        for name in self.required:
            if given.get(name) is None:
                raise TypeError("%s() needs the argument '%s'" % (self.name, name))
        return {name: value for name, value in given.items() if value is not None}

    def run(self, given):
        # type: (Dict[str, Any]) -> Result
        reader = files.reader()
        inputs = [naming(name, supplied, declared, given[name], reader)
                  for name, declared in zip(self.own, self.inputs) if name in given]
        common = {name: given[name] for name, _ in self.common if name in given}
        if 'box' in common or 'vars' in common:
            if not any(isinstance(shape, Formula) for each in inputs for shape in each.shapes()):
                raise ValueError('box and vars are for equations, and no input is an equation')
            box, variables = typed_box(common.get('box')), typed_variables(common.get('vars'))
            inputs = [call(shapes.within, each, box, variables) for each in inputs]
        options = {}
        for option in self.options:
            name = identifier(option)
            if name in given:
                # A box of an operation's own is written as that of equations is.
                ranges = name == 'box' and not option.type().isList() and is_list(given[name])
                written = naming(name, typed_box if ranges else partial(typed_option, option), given[name])
                if written or not option.type().isList():
                    options[option.name()] = written
        return Result(call(operations.run, self.declaration, inputs, options, settings_in(common)))

    def docstring(self):
        # type: () -> str
        heads = [('*%s' if each.many() else '%s=None' if each.optional() else '%s') % identifier(each)
                 for each in self.inputs]
        rows = [(identifier(each), text(each.help())) for each in self.inputs]
        for option in self.options:
            default = option.fallback()
            heads.append(identifier(option) + ('=%r' % (plain(default.get()),) if default.isPresent() else ''))
            form = option.type().label()
            details = [option.range().orElse(''), form if ',' in form or '|' in form else '']
            rows.append((identifier(option), text(option.help()) + ''.join(' (%s)' % text(d) for d in details if d)))
        heads += [name + '=None' for name, _ in self.common]
        width = max(len(name) for name, _ in rows + self.common)
        lines = ['%-*s  %s' % (width, name, help) for name, help in rows + self.common]
        return '%s(%s)\n\n%s\n\n%s' % (self.name, ', '.join(heads), text(self.declaration.help()), '\n'.join(lines))


def function_for(declaration):
    # type: (Any) -> Callable[..., Result]
    signature = Signature(declaration)

    def function(*positional, **named):
        # type: (*Any, **Any) -> Result
        return signature.run(signature.bind(positional, named))

    function.__name__, function.__doc__ = signature.name, signature.docstring()
    return function


def declarations():
    # type: () -> Dict[str, Any]
    """The operations that are installed now, by the names of their functions."""
    return {identifier(declaration): declaration for declaration in operations.declarations()}


def contours(surfaces, condition, tol=None, contact=None, threads=None, timeout=None, smooth=None):
    # type: (Any, str, float, float, int, float, bool) -> Result
    """The curves on surfaces where an equation in the point x, y, z and the unit normal nx, ny, nz holds."""
    settings = settings_in(dict(tol=tol, contact=contact, threads=threads, timeout=timeout, smooth=smooth))
    return Result(call(operations.contours, selection(surfaces, files.reader()), wide(condition), settings))
