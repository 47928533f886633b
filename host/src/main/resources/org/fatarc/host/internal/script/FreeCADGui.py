"""The window, in FreeCAD's manner. The module is known as Gui too. Without a window, it changes no view."""
import FreeCAD as _App
import _fatarc_gui_view as _view
from _fatarc_gui_commands import (
    Workbench, activateWorkbench, activeWorkbench, addCommand, addWorkbench, getWorkbench, listCommands,
    listWorkbenches, removeWorkbench, runCommand)
from _fatarc_gui_selection import Selection
from _fatarc_host import bridge as _bridge
from _fatarc_values import call as _call, text as _text, wide as _wide

__all__ = [
    'ActiveDocument', 'Selection', 'SendMsgToActiveView', 'Workbench', 'activateWorkbench', 'activeDocument',
    'activeView', 'activeWorkbench', 'addCommand', 'addWorkbench', 'doCommand', 'getWorkbench', 'importExample',
    'listCommands', 'listWorkbenches', 'removeWorkbench', 'runCommand', 'runMacro', 'updateGui']

ActiveDocument = _view.GuiDocument()


def activeDocument():
    # type: () -> _view.GuiDocument
    """The same as ActiveDocument."""
    return ActiveDocument


def activeView():
    # type: () -> _view.View
    """The same as ActiveDocument.ActiveView."""
    return ActiveDocument.ActiveView


def SendMsgToActiveView(message):
    # type: (str) -> None
    """Change the view: 'ViewFit', 'ViewSelection', 'ViewAxo', 'ViewFront', 'ViewTop' and so on."""
    if message not in _view.MESSAGES:
        raise ValueError('there is no message %r. There are %s' % (message, ', '.join(sorted(_view.MESSAGES))))
    _view.MESSAGES[message]()


def updateGui():
    # type: () -> None
    """Wait until the window has seen what the script has done so far."""
    _view.on_screen('selection')


def doCommand(source):
    # type: (str) -> None
    """Run Python text among the console's variables."""
    eval(compile(source, '<command>', 'exec'), vars(__import__('__main__')))


def runMacro(path):
    # type: (str) -> None
    """Run a script with variables of its own."""
    from _fatarc_session import new_module
    module = new_module('__main__')
    vars(module)['__file__'] = path
    eval(_call(_bridge.compileFile, path), vars(module))


def importExample(name):
    # type: (str) -> _App.DocumentObject
    """Add one of the example files, such as 'torus.g2', to the active document, and give its group."""
    from java.nio.file import Files
    content = _bridge.getClass().getResourceAsStream('/org/fatarc/host/internal/window/examples/' + _wide(name))
    if content is None or '/' in name:
        raise IOError('there is no example %r' % name)
    copy = Files.createTempDirectory('fatarc').resolve(name)
    try:
        Files.copy(content, copy)
        return _view.document().importFile(_text(copy.toString()))
    finally:
        content.close()
        Files.deleteIfExists(copy)
        Files.delete(copy.getParent())
