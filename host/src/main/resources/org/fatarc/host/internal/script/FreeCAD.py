"""Documents, in FreeCAD's manner. The module is known as App too."""
import sys as _sys

import _fatarc_host as _host
from _fatarc_objects import Document, DocumentObject
from _fatarc_values import call as _call, wide as _wide
from _fatarc_vectors import Placement, Rotation, Vector

_MYPY = False
if _MYPY:
    from typing import Any, Dict, Optional  # noqa: F401

__all__ = [
    'ActiveDocument', 'Console', 'Document', 'DocumentObject', 'GuiUp', 'Placement', 'Rotation', 'Vector',
    'activeDocument', 'closeDocument', 'getDocument', 'listDocuments', 'newDocument', 'openDocument',
    'setActiveDocument']

GuiUp = _host.gui is not None
ActiveDocument = Document(_host.bridge.document(), 'Unnamed')  # type: Optional[Document]
_first = ActiveDocument
_documents = [_first]


class Console(object):
    """Messages. As in FreeCAD, no line end is added."""

    @staticmethod
    def PrintMessage(message):
        # type: (Any) -> None
        _sys.stdout.write(message)

    @staticmethod
    def PrintError(message):
        # type: (Any) -> None
        _sys.stderr.write(message)

    PrintWarning = PrintLog = PrintError


def _show(path, name):
    # type: (Optional[unicode], str) -> Document
    """A window has one document, whose contents are replaced. Without a window there may be many."""
    global ActiveDocument
    if GuiUp:
        _call(ActiveDocument._host.open, path)
        ActiveDocument._name = name
        return ActiveDocument
    host = _host.bridge.anotherDocument()
    _call(host.open, path)
    if _first in _documents and not _first.Objects:
        _documents.remove(_first)
    taken = listDocuments()
    ActiveDocument = Document(host, next(
        each for each in [name] + [name + str(n + 1) for n in range(len(taken))] if each not in taken))
    _documents.append(ActiveDocument)
    return ActiveDocument


def newDocument(name='Unnamed'):
    # type: (str) -> Document
    """An empty document, which becomes the active one. In the viewer, undo brings back work that was not saved."""
    return _show(None, _host.bridge.text(name))


def openDocument(path):
    # type: (str) -> Document
    """Open a .fatarc file as the active document."""
    return _show(_wide(path), 'Unnamed')


def activeDocument():
    # type: () -> Optional[Document]
    """The same as ActiveDocument."""
    return ActiveDocument


def listDocuments():
    # type: () -> Dict[str, Document]
    """The open documents by name."""
    return {document.Name: document for document in _documents}


def getDocument(name):
    # type: (str) -> Document
    """The open document with this name."""
    for document in reversed(_documents):
        if name in (document.Name, document._name):
            return document
    raise NameError('there is no document %r' % name)


def setActiveDocument(name):
    # type: (str) -> None
    """Make an open document the active one."""
    global ActiveDocument
    ActiveDocument = getDocument(name)


def closeDocument(name):
    # type: (str) -> None
    """Close a document without saving it. The viewer is left with an empty one."""
    global ActiveDocument
    document = getDocument(name)
    if GuiUp:
        newDocument()
        return
    document._host.document().close()
    _documents.remove(document)
    if ActiveDocument is document:
        ActiveDocument = _documents[-1] if _documents else None
