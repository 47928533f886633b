"""Sets up an interpreter: its streams, its imports and its first variables."""
import sys

import __builtin__
from _fatarc_host import bridge, gui

MYPY = False
if MYPY:
    from types import CodeType, ModuleType  # noqa: F401
    from typing import Any, Dict, Iterable, List, Optional  # noqa: F401

Module = type(__builtin__)
ALIASES = {'App': 'FreeCAD', 'Gui': 'FreeCADGui'}
OWN = ('fatarc', '_fatarc_', 'FreeCAD', 'Part')


class Output(object):
    """Standard output or error. Text is written as UTF-8."""

    encoding = 'UTF-8'
    closed = False
    softspace = 0

    def __init__(self, is_error):
        # type: (bool) -> None
        self._is_error = is_error

    def write(self, text):
        # type: (str) -> None
        bridge.call(bridge.write, (self._is_error, text))

    def writelines(self, lines):
        # type: (Iterable[str]) -> None
        for line in lines:
            self.write(line)

    def flush(self):
        # type: () -> None
        """Nothing is held back."""

    def isatty(self):
        # type: () -> bool
        return False


class Loader(object):
    """Imports one of the host's modules, or a file, in the same dialect as scripts."""

    def __init__(self, path=None, package=None):
        # type: (Optional[str], Optional[str]) -> None
        self.path = path
        self.package = package

    def load_module(self, name):
        # type: (str) -> ModuleType
        if self.path is None and name in ALIASES:
            return sys.modules.setdefault(name, __import__(ALIASES[name]))
        code = bridge.call(bridge.compileFile, (self.path,)) if self.path else bridge.ownModule(name)
        is_new = name not in sys.modules
        module = sys.modules.setdefault(name, Module(name))
        if self.path:
            module.__file__ = self.path
        if self.package:
            module.__path__ = [self.package]
        try:
            eval(code, vars(module))
        except BaseException:
            if is_new:
                del sys.modules[name]
            raise
        return sys.modules[name]


class Finder(object):
    def find_module(self, name, path=None):
        # type: (str, Optional[List[str]]) -> Optional[Loader]
        own = ALIASES.get(name, name)
        if own.startswith(OWN) and bridge.hasOwnModule(own):
            return Loader()
        if name in sys.builtin_module_names:
            return None
        for folder in sys.path if path is None else path:
            stem = (folder or '.') + '/' + name.rpartition('.')[2]
            if bridge.isFile(stem + '/__init__.py'):
                return Loader(stem + '/__init__.py', stem)
            if bridge.isFile(stem + '.py'):
                return Loader(stem + '.py')
        return None


def exit(status=None):
    # type: (Any) -> None
    """End the script with this status."""
    raise SystemExit(status)


def help(subject=None):
    # type: (Any) -> None
    """Show what a function, an object or a module is for."""
    import _fatarc_help
    print(_fatarc_help.manual(__import__('fatarc') if subject is None else subject))


def input(prompt=''):
    # type: (str) -> str
    """Read a line of standard input, as text."""
    # All interpreters share the built-ins, but each has its own sys.
    current = __import__('sys')
    current.stdout.write(prompt)
    line = current.stdin.readline()
    if not line:
        raise EOFError('there is no more input')
    return bridge.text(line.rstrip('\r\n'))


def new_module(name):
    # type: (str) -> ModuleType
    """A module in which the host's own need no import."""
    module = Module(name)
    module.fatarc = __import__('fatarc')
    for alias, own in ALIASES.items():
        if bridge.hasOwnModule(own):
            vars(module).update(dict.fromkeys([alias, own], __import__(own)))
    # FreeCAD's InitGui.py files use it without an import.
    module.Workbench = module.Gui.Workbench
    return module


def start():
    # type: () -> Dict[str, Any]
    """Give the console's variables."""
    sys.stdout = sys.__stdout__ = Output(False)
    sys.stderr = sys.__stderr__ = Output(True)
    sys.argv = ['']
    sys.meta_path.append(Finder())
    vars(__builtin__).update(exit=exit, quit=exit, input=input, raw_input=input)
    main = sys.modules['__main__'] = new_module('__main__')
    __builtin__.help = help
    return vars(main)


def run_main(code, argv, folder):
    # type: (CodeType, List[str], str) -> None
    main = new_module('__main__')
    main.__file__ = argv[0]
    before = sys.modules['__main__'], sys.argv
    sys.modules['__main__'], sys.argv = main, argv
    sys.path[:] = [folder] + [other for other in sys.path if other != folder]
    try:
        eval(code, vars(main))
    finally:
        # Without a console to go back to, the script's threads and exit functions still need them.
        if gui is not None:
            sys.modules['__main__'], sys.argv = before


def run_module(code, path, folder):
    # type: (CodeType, str, str) -> ModuleType
    module = new_module('__plugin__')
    module.__file__ = path
    if folder not in sys.path:
        sys.path.append(folder)
    eval(code, vars(module))
    return module


def finish():
    # type: () -> None
    if 'threading' in sys.modules:
        threading = sys.modules['threading']
        for thread in threading.enumerate():
            if not thread.daemon and thread is not threading.current_thread() and thread.name != 'MainThread':
                thread.join()
    last_words = getattr(sys, 'exitfunc', None)
    if last_words:
        sys.exitfunc = lambda: None
        last_words()
