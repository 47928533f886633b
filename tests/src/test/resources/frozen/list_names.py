"""Prints each public Python name, with the parameters of those that are called."""
import inspect
import re

import FreeCAD as App
import FreeCADGui as Gui
import Part
import fatarc

MADE_BY_THE_HOST = App.Document, App.DocumentObject, fatarc.Result


def parameters(value):
    function = value.__init__ if inspect.isclass(value) and value not in MADE_BY_THE_HOST else value
    if not (inspect.isfunction(function) or inspect.ismethod(function)):
        return ''
    return re.sub(r'\(self(, )?', '(', inspect.formatargspec(*inspect.getargspec(function)))


def show(prefix, owner, names=None):
    for name in names or dir(owner):
        if not name.startswith('_'):
            member = getattr(type(owner), name, None) or getattr(owner, name, None)
            print('%s.%s%s' % (prefix, name, parameters(member)))


for function in fatarc.operations.values():
    print('fatarc.' + function.__doc__.splitlines()[0])
    for option, choices in re.findall(r'(?m)^(\w+) .*\(([\w-]+(?:\|[\w-]+)+)\)$', function.__doc__):
        for choice in choices.split('|'):
            print("fatarc.%s: %s='%s'" % (function.__name__, option, choice))
show('fatarc', fatarc, set(dir(fatarc)) - set(each.__name__ for each in fatarc.operations.values()))
for module in App, Gui, Part:
    show(module.__name__, module)

document = App.newDocument()
for owner in document, Gui.ActiveDocument:
    show(type(owner).__name__, owner)
for kind in document.supportedTypes():
    show(kind, None, document.addObject(kind).PropertiesList)
for command in Gui.listCommands():
    print("FreeCADGui.runCommand('%s')" % command)

ball = document.addObject('Part::Sphere')
show('DocumentObject', ball, set(dir(ball)) - set(ball.PropertiesList))
Gui.Selection.addSelection(ball)
for static in App.Console, Gui.Selection:
    show(static.__name__, static)
disc = fatarc.region('x^2 + y^2 < 1', box=(-2, 2))
for owner in (
        ball.Shape, ball.Shape.BoundBox, ball.ViewObject, disc, disc.curves[0], disc.curves[0].arcs[0], disc.regions[0],
        App.Vector(), App.Rotation(), App.Placement(), Gui.activeView(), Gui.Workbench(),
        Gui.Selection.getSelectionEx()[0]):
    show(type(owner).__name__, owner)

for kind in ('surface', 'nurbs-surface', 'face', 'nurbs-curve', 'mesh', 'equation',
             'point', 'plane', 'numbers', 'points'):
    fatarc.Param(kind)
    print("fatarc.Param('%s')" % kind)
