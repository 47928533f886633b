"""What is selected. The window keeps it; without a window, this module does."""
import FreeCAD as App
from _fatarc_gui_view import document, on_screen
from _fatarc_host import gui

MYPY = False
if MYPY:
    from typing import Any, Iterable, List, Tuple

kept = []  # type: List[App.DocumentObject]


def named(which):
    # type: (Tuple[Any, ...]) -> App.DocumentObject
    """FreeCAD takes an object, or the names of a document and of an object."""
    if not which:
        raise TypeError('expected an object, or the names of a document and an object')
    by_names = len(which) > 1 and isinstance(which[0], basestring)
    return document()._object(document()._id_of(which[by_names]))


class SelectionObject(object):
    """One selected object. Faces and edges cannot be selected apart."""

    HasSubObjects = False
    SubElementNames = SubObjects = ()

    def __init__(self, obj):
        # type: (App.DocumentObject) -> None
        self.Object, self.ObjectName = obj, obj.Name
        self.Document, self.DocumentName = obj.Document, obj.Document.Name


class Selection(object):
    """The selected objects, in the order of selecting."""

    @staticmethod
    def getSelection(docName=''):
        # type: (str) -> List[App.DocumentObject]
        """The selected objects."""
        if gui is None:
            return [obj for obj in kept if App.ActiveDocument and document().getObject(obj.Name) == obj]
        return [document()._object(id) for id in on_screen('selection')]

    @staticmethod
    def getSelectionEx(docName=''):
        # type: (str) -> List[SelectionObject]
        """For each selected object, a record with its Object and ObjectName."""
        return [SelectionObject(obj) for obj in Selection.getSelection()]

    @staticmethod
    def setSelection(objects):
        # type: (Iterable[Any]) -> None
        """Select these objects and no others."""
        found = [named((obj,)) for obj in objects]
        kept[:] = sorted(set(found), key=found.index)
        on_screen('select', [document()._id_of(obj) for obj in kept])

    @staticmethod
    def addSelection(*which):
        # type: (*Any) -> None
        """addSelection(object) or addSelection(docName, objName) selects one more."""
        Selection.setSelection(Selection.getSelection() + [named(which)])

    @staticmethod
    def removeSelection(*which):
        # type: (*Any) -> None
        """removeSelection(object) or removeSelection(docName, objName) selects one less."""
        gone = named(which)
        Selection.setSelection(obj for obj in Selection.getSelection() if obj != gone)

    @staticmethod
    def clearSelection(docName=''):
        # type: (str) -> None
        """Select nothing."""
        Selection.setSelection([])

    @staticmethod
    def isSelected(obj):
        # type: (Any) -> bool
        """Whether the object is selected."""
        return named((obj,)) in Selection.getSelection()

    @staticmethod
    def hasSelection(docName=''):
        # type: (str) -> bool
        """Whether anything is selected."""
        return bool(Selection.getSelection())
