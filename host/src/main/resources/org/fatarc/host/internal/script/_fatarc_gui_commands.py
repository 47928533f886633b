"""Commands and workbenches. The host keeps them, and the window shows what it keeps."""
import inspect

import FreeCAD as App
import fatarc
from _fatarc_gui_selection import Selection
from _fatarc_gui_view import MESSAGES, document, on_screen
from _fatarc_host import gui
from _fatarc_values import text, wide
from org.fatarc.host.internal.console import Workbenches

MYPY = False
if MYPY:
    from typing import Any, Callable, Dict, List, Optional

registry = Workbenches() if gui is None else gui.workbenches()


def delete():
    # type: () -> None
    document().openTransaction('Delete')
    for obj in Selection.getSelection():
        if document().getObject(obj.Name):
            document().removeObject(obj.Name)
    document().commitTransaction()


def toggle_visibility():
    # type: () -> None
    document().openTransaction('Hide or show')
    for obj in Selection.getSelection():
        obj.Visibility = not obj.Visibility
    document().commitTransaction()


STANDARD = {'Std_' + name: action for name, action in MESSAGES.items()}  # type: Dict[str, Callable[[], Any]]
STANDARD.update(
    Std_ViewFitAll=STANDARD.pop('Std_ViewFit'), Std_ViewFitSelection=STANDARD.pop('Std_ViewSelection'),
    Std_Undo=lambda: document().undo(), Std_Redo=lambda: document().redo(), Std_Refresh=lambda: document().recompute(),
    Std_SelectAll=lambda: Selection.setSelection(document().RootObjects), Std_Delete=delete,
    Std_ToggleVisibility=toggle_visibility)


def addCommand(name, command):
    # type: (str, Any) -> None
    """Add a command: an object with Activated(), and optionally GetResources() and IsActive().

    GetResources gives a dict with any of MenuText, ToolTip, Accel and Pixmap.
    """
    command = command() if inspect.isclass(command) else command
    if not callable(getattr(command, 'Activated', None)):
        raise TypeError('the command %r needs a method Activated' % (name,))
    resources = getattr(command, 'GetResources', dict)()
    if not isinstance(resources, dict):
        raise TypeError('GetResources of %r must give a dict, not %r' % (name, resources))
    texts = [wide(resources.get(key) or '') for key in ('MenuText', 'ToolTip', 'Accel', 'Pixmap')]

    def is_active():
        # type: () -> bool
        return not hasattr(command, 'IsActive') or bool(command.IsActive())

    def run():
        # type: () -> None
        if is_active():
            command.Activated()
        else:
            App.Console.PrintWarning('The command %r is not active now.\n' % (name,))

    registry.addCommand(
        Workbenches.ScriptCommand(wide(name), texts[0] or wide(name), texts[1], texts[2], texts[3], run, is_active))


def listCommands():
    # type: () -> List[str]
    """The names that runCommand takes."""
    return sorted(set([text(each.name()) for each in registry.commands()] + list(STANDARD) + list(fatarc.operations)))


def runCommand(name, index=0):
    # type: (str, int) -> None
    """Run a command, if it is active. An operation's name acts as its menu item does."""
    command = registry.command(wide(name))
    if command.isPresent():
        command.get().run().run()
    elif name in STANDARD:
        STANDARD[name]()
    elif name not in fatarc.operations:
        raise NameError('there is no command %r. See Gui.listCommands()' % (name,))
    elif gui is None:
        raise RuntimeError('the command %r needs a window. Call its function in the module fatarc' % (name,))
    else:
        on_screen('startOperation', name)


def names_in(names):
    # type: (Any) -> List[unicode]
    return [wide(name) for name in ([names] if isinstance(names, basestring) else names)]


class Workbench(object):
    """A named set of menus and toolbars. Derive from it, set MenuText, and fill them in Initialize."""

    MenuText = ToolTip = Icon = ''

    def Initialize(self):
        # type: () -> None
        """Called before it is first activated."""

    def Activated(self):
        # type: () -> None
        """Called each time that it becomes the active one."""

    def Deactivated(self):
        # type: () -> None
        """Called each time that another takes its place."""

    def name(self):
        # type: () -> str
        """That of its class, as activateWorkbench takes it."""
        return type(self).__name__

    def appendMenu(self, name, commands):
        # type: (Any, List[str]) -> None
        """Add commands by name to a menu, or for a list of titles to a submenu. 'Separator' draws a line."""
        self._append('menus', name, commands)

    def appendToolbar(self, name, commands):
        # type: (str, List[str]) -> None
        """Add commands by name to the workbench's row of buttons."""
        self._append('toolbars', name, commands)

    def appendContextMenu(self, name, commands):
        # type: (str, List[str]) -> None
        """Add commands by name to the menu of the right mouse button."""
        self._append('context', name, commands)

    def _groups(self, place):
        # type: (str) -> List[Any]
        """Made when needed, since a subclass's __init__ need not call this class's."""
        return vars(self).setdefault('_places', {}).setdefault(place, [])

    def _append(self, place, name, commands):
        # type: (str, Any, List[str]) -> None
        if not names_in(name):
            raise ValueError('a menu needs a title')
        self._groups(place).append(Workbenches.Group(names_in(name), names_in(commands)))
        if activeWorkbench() is self:
            self._show()

    def _show(self):
        # type: () -> None
        places = [self._groups(place) for place in ('menus', 'toolbars', 'context')]
        known = set(names_in(listCommands() + ['Separator'])) - set(STANDARD)
        for name in sorted({name for groups in places for group in groups for name in group.commands()} - known):
            App.Console.PrintWarning('%s lists the unknown command %r.\n' % (self.name(), text(name)))
        registry.show(Workbenches.Layout(self.name(), *places))


def addWorkbench(workbench):
    # type: (Any) -> None
    """Add a Workbench, or its class, to those that the window offers."""
    workbench = workbench() if inspect.isclass(workbench) else workbench
    if not isinstance(workbench, Workbench):
        raise TypeError('expected a Gui.Workbench, not %r' % (workbench,))
    name = workbench.name()
    registry.addWorkbench(Workbenches.Workbench(name, wide(workbench.MenuText or name), workbench))
    if registry.layout().workbench() == name:
        enter(workbench)


def listWorkbenches():
    # type: () -> Dict[str, Workbench]
    """The workbenches by name."""
    return {text(each.name()): each.instance() for each in registry.workbenches()}


def getWorkbench(name):
    # type: (str) -> Workbench
    """The workbench with this name, or else with this MenuText."""
    known = listWorkbenches()
    found = known.get(name) or next((each for each in known.values() if each.MenuText == name), None)
    if found is None:
        raise KeyError('there is no workbench %r. There are: %s' % (name, ', '.join(sorted(known)) or 'none'))
    return found


def activeWorkbench():
    # type: () -> Optional[Workbench]
    """The active workbench, or None."""
    return listWorkbenches().get(registry.layout().workbench())


def activateWorkbench(name):
    # type: (str) -> None
    """Show a workbench's menus and toolbars in place of the active one's. An empty name shows none."""
    entered, left = getWorkbench(name) if name else None, activeWorkbench()
    if entered is not left:
        registry.show(Workbenches.Layout.NONE)
        if left:
            left.Deactivated()
        if entered:
            enter(entered)


def enter(workbench):
    # type: (Workbench) -> None
    if '_initialized' not in vars(workbench):
        before = registry.markAsPlugins(registry.isPlugins(workbench.name()))
        places = {place: list(groups) for place, groups in vars(workbench).get('_places', {}).items()}
        try:
            workbench.Initialize()
        except BaseException:
            vars(workbench)['_places'] = places
            raise
        finally:
            registry.markAsPlugins(before)
        vars(workbench)['_initialized'] = True
    workbench._show()
    workbench.Activated()


def removeWorkbench(name):
    # type: (str) -> None
    """Take a workbench out of the window."""
    workbench = getWorkbench(name)
    if workbench is activeWorkbench():
        activateWorkbench('')
    registry.removeWorkbench(workbench.name())


registry.setActivator(activateWorkbench)
