"""The properties that each kind of object has: how to read one, and the edit that sets it."""
from _fatarc_results import Result, operations
from _fatarc_shapes import Shape, wrap
from _fatarc_values import (
    call, is_list, number, numbers, plain, point, text, typed, typed_box, typed_option, typed_variables, wide)
from _fatarc_vectors import Placement, Rotation, Vector
from org.fatarc.core import Formula
from org.fatarc.host.internal.document import Content, Edit, Formulas, Primitive, Recipe
from org.fatarc.host.internal.script import Literals

MYPY = False
if MYPY:
    from typing import Any, Callable, Dict, List, Optional, Tuple  # noqa: F401
    Property = Tuple[Callable[[], Any], Optional[Callable[[Any], Edit]]]

FREECAD_SIZES = {
    'CONE': {'base-radius': 'Radius1', 'top-radius': 'Radius2'},
    'TORUS': {'major-radius': 'Radius1', 'minor-radius': 'Radius2'}}


def of_object(obj, item):
    # type: (Any, Any) -> Dict[str, Property]
    content = item.content()
    found = {
        'Label': (lambda: text(item.name()), lambda label: Edit.rename(item.id(), wide(label))),
        'Visibility': of_view(obj._host, item)['Visibility']}  # type: Dict[str, Property]
    if isinstance(content, Recipe):
        return dict(of_result(obj, item, content), **found)
    if item.isGeometry():
        found.update(of_geometry(obj, item))
    if isinstance(content, Primitive):
        for size, value in zip(content.kind().sizeNames(), content.sizes()):
            for name in (Literals.property(size), FREECAD_SIZES.get(content.kind().name(), {}).get(size)):
                if name:
                    found[text(name)] = of_size(item, size, value)
    if isinstance(content, Content.Geometry) and isinstance(content.original(), Formula):
        found.update(of_equation(obj._host, item.id(), content.original()))
    return found


def of_size(item, size, value):
    # type: (Any, str, float) -> Property
    return lambda: value, lambda new: Edit.resize(item.id(), size, number(new))


def of_geometry(obj, item):
    # type: (Any, Any) -> Dict[str, Property]
    host, old = obj._host, item.placement()

    def placement():
        # type: () -> Placement
        return Placement(old.move().toArray(), Rotation(*reversed(old.turn().toArray())))._linked(obj, 'Placement')

    def place(new):
        # type: (Placement) -> Edit
        if not isinstance(new, Placement):
            raise TypeError('expected an App.Placement, not %r' % (new,))
        move, turn = point(new.Base), point(reversed(new.Rotation.toEuler()))
        return host.place(item.id(), call(call(old.withMove, move).withTurn, turn))

    def scale(factor):
        # type: (float) -> Edit
        return host.place(item.id(), call(old.withScale, number(factor)))

    is_group = isinstance(item.content(), Content.Group)
    found = {
        'Placement': (placement, place),
        'Pivot': (lambda: Vector(old.pivot().toArray()), None),
        'Scale': (old.scale, scale),
        'Shape': (lambda: wrap(call(host.shapes, item.id())),
                  (lambda shape: host.fill(item.id(), Shape(shape)._selection)) if is_group else None)}
    if is_group:
        found['Group'] = (lambda: [obj.Document._object(each.id()) for each in host.state().members(item.id())], None)
    return found


def of_equation(host, id, equation):
    # type: (Any, Any, Formula) -> Dict[str, Property]
    def box():
        # type: () -> List[Tuple[float, float]]
        return [(each.lowRoundedDown(), each.highRoundedUp()) for each in equation.domain().ranges()]

    return {
        'Formula': (lambda: text(equation.text()), lambda new: host.changeEquation(id, wide(new), None, None)),
        'Box': (box, lambda new: host.changeEquation(id, None, typed_box(new), None)),
        'Vars': (lambda: text(Formulas.variables(equation)),
                 lambda new: host.changeEquation(id, None, None, typed_variables(new)))}


def of_result(obj, item, recipe):
    # type: (Any, Any, Recipe) -> Dict[str, Property]
    def changed(new):
        # type: (Recipe) -> Edit
        return obj._host.replaceRecipe(item.id(), new)

    def of_input(index):
        # type: (int) -> Property
        def get():
            # type: () -> Any
            found = [obj.Document._object(id) for ids in list(recipe.inputs())[index:index + 1] for id in ids]
            return found[0] if len(found) == 1 else found or None

        def put(objects):
            # type: (Any) -> Edit
            objects = [] if objects is None else objects if is_list(objects) else [objects]
            inputs = list(recipe.inputs())
            if len(inputs) < index or (not objects and index < len(inputs) - 1):
                raise ValueError('the inputs are set in their order: ' + ', '.join(names))
            inputs[index:index + 1] = [[obj.Document._id_of(each) for each in objects]] if objects else []
            return changed(recipe.withInputs(inputs))

        return get, put

    def of_option(name, parse, write, default):
        # type: (str, Callable[[str], Any], Callable[[Any], unicode], Any) -> Property
        def put(value):
            # type: (Any) -> Edit
            written = u'' if value is None else write(value)
            if written:
                call(parse, written)
            return changed(recipe.withOption(name, written))

        return lambda: plain(call(parse, recipe.options()[name])) if name in recipe.options() else default, put

    def of_declared(option):
        # type: (Any) -> Property
        default = plain(option.fallback())
        return of_option(option.name(), option.parse, lambda value: typed_option(option, value), default)

    found = {
        'Shape': (lambda: Result(call(obj._host.report, item.id())), None),
        'RecordCells': (recipe.recordCells, lambda on: changed(recipe.withRecordCells(bool(on))))}
    for name in (Recipe.TOLERANCE, Recipe.CONTACT, Recipe.TIMEOUT):
        found[text(Literals.property(name))] = of_option(name, float, typed, None)
    declaration = declaration_of(recipe.operation())
    if declaration:
        names = input_names(declaration)
        found.update((name, of_input(index)) for index, name in enumerate(names))
        found.update((property_name(option), of_declared(option)) for option in declaration.options())
    return found


def property_name(parameter):
    # type: (Any) -> str
    """A parameter called shape or label must not hide what every object has."""
    name = text(Literals.property(parameter.name()))
    return name + '_' if name in ('Shape', 'Label', 'Name', 'Visibility', 'Document', 'State') else name


def input_names(declaration):
    # type: (Any) -> List[str]
    return [property_name(each) for each in declaration.inputs()]


def declaration_of(operation):
    # type: (str) -> Any
    return next((each for each in operations.declarations() if each.name() == operation), None)


def of_view(host, item):
    # type: (Any, Any) -> Dict[str, Property]
    style = item.style()

    def styled(get, change, convert):
        # type: (Callable[[], Any], str, Callable[[Any], Any]) -> Property
        def put(value):
            # type: (Any) -> Edit
            value = convert(value)
            call(getattr(style, change), value)
            return host.restyle(item.id(), lambda old: getattr(old, change)(value))

        return get, put

    return {
        'Visibility': styled(style.visible, 'withVisible', bool),
        'ShapeColor': styled(lambda: unpacked(style.colour()), 'withColour', packed),
        'Transparency': styled(lambda: round(style.transparency() * 100, 9), 'withTransparency', share),
        'Wireframe': styled(style.wireframe, 'withWireframe', bool),
        'ControlNet': styled(style.controlNet, 'withControlNet', bool),
        'KnotLines': styled(style.knotLines, 'withKnotLines', bool)}


def share(percent):
    # type: (float) -> float
    if not 0 <= number(percent) <= 100:
        raise ValueError('the transparency must be from 0 to 100, not %r' % percent)
    return round(percent / 100, 15)


def unpacked(colour):
    # type: (int) -> Tuple[float, ...]
    return tuple((colour >> at & 255) / 255 for at in (16, 8, 0))


def packed(colour):
    # type: (Any) -> int
    parts = numbers(list(colour)[:3], 3)
    if not all(0 <= part <= 1 for part in parts):
        raise ValueError('red, green and blue must be from 0 to 1, not %r' % (colour,))
    return sum(int(round(part * 255)) << at for part, at in zip(parts, (16, 8, 0)))
