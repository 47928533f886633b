"""The view of the active document, and the looks of its objects."""
import FreeCAD as App
from _fatarc_host import gui
from _fatarc_values import call, wide
from java.io import File
from org.fatarc.host.internal.viewport import StandardView

MYPY = False
if MYPY:
    from typing import Any, Callable, Dict, List


def document():
    # type: () -> App.Document
    if App.ActiveDocument is None:
        raise RuntimeError('there is no active document')
    return App.ActiveDocument


def on_screen(method, *arguments):
    # type: (str, *Any) -> Any
    """Ask the window, if there is one."""
    return None if gui is None else call(getattr(gui.screen(), method), *arguments)


def looking_from(side):
    # type: (str) -> Callable[[Any], None]
    def look(self):
        # type: (Any) -> None
        on_screen('lookFrom', StandardView.valueOf(side.upper()))

    look.__name__, look.__doc__ = 'view' + side, 'Turn to the %s view.' % side.lower()
    return look


class View(object):
    """The camera and the layers."""

    viewIsometric = viewAxonometric = looking_from('Isometric')
    viewFront = looking_from('Front')
    viewTop = looking_from('Top')
    viewRight = looking_from('Right')
    viewRear = viewBack = looking_from('Back')
    viewBottom = looking_from('Bottom')
    viewLeft = looking_from('Left')

    def fitAll(self):
        # type: () -> None
        """Bring all that is visible into view."""
        on_screen('fitAll')

    def fitSelection(self):
        # type: () -> None
        """Bring the selection into view."""
        on_screen('fitSelection')

    def setCameraType(self, type):
        # type: (str) -> None
        """'Perspective' or 'Orthographic'."""
        if type not in ('Perspective', 'Orthographic'):
            raise ValueError("expected 'Perspective' or 'Orthographic', not %r" % (type,))
        on_screen('setPerspective', type == 'Perspective')

    def setLayer(self, name, choice=0):
        # type: (str, int) -> None
        """Switch a layer of the View menu to one of its choices, counted from 0, or off with -1."""
        on_screen('chooseLayer', wide(name), choice)

    def saveImage(self, path):
        # type: (str) -> None
        """Write the view as a PNG file. Without a window, say that it was left out."""
        if gui is None:
            App.Console.PrintWarning('fatarc: there is no window, so %s was not written\n' % path)
        on_screen('saveImage', File(wide(path)).toPath())


class GuiDocument(object):
    """The active document as it is shown. An object's look is an attribute too, by the object's Name."""

    ActiveView = View()

    @property
    def Document(self):
        # type: () -> App.Document
        """App's document."""
        return document()

    def activeView(self):
        # type: () -> View
        """The same as ActiveView."""
        return self.ActiveView

    def getObject(self, name):
        # type: (str) -> Any
        """The ViewObject of the object with this Name, or None."""
        found = document().getObject(name)
        return None if found is None else found.ViewObject

    def __getattr__(self, name):
        # type: (str) -> Any
        found = self.getObject(name)
        if found is None:
            raise AttributeError('the document has no object or attribute %r' % name)
        return found

    def __dir__(self):
        # type: () -> List[str]
        return sorted(dir(type(self)) + [each.Name for each in document().Objects])


MESSAGES = {
    'View' + message: getattr(GuiDocument.ActiveView, method) for message, method in [
        ('Fit', 'fitAll'), ('Selection', 'fitSelection'), ('Axo', 'viewIsometric'), ('Isometric', 'viewIsometric'),
        ('Front', 'viewFront'), ('Top', 'viewTop'), ('Right', 'viewRight'), ('Rear', 'viewRear'),
        ('Bottom', 'viewBottom'), ('Left', 'viewLeft')]}  # type: Dict[str, Callable[[], None]]
