"""FreeCAD's way to put a shape into the document."""
import FreeCAD as _App

_MYPY = False
if _MYPY:
    from typing import Any  # noqa: F401

__all__ = ['show']


def show(shape, name='Shape'):
    # type: (Any, str) -> _App.DocumentObject
    """Add a shape to the active document, and give its object."""
    return (_App.ActiveDocument or _App.newDocument()).addObject('Part::Feature', name, Shape=shape)
