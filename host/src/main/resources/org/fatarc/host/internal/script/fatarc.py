"""Every operation as a function, and shapes to give them. help(fatarc.intersect) tells of one."""
import sys

import _fatarc_calls as calls
import _fatarc_plugins as plugins
import _fatarc_results as results
import _fatarc_shapes as shapes

MYPY = False
if MYPY:
    from typing import Any, Callable, Dict, List  # noqa: F401

OWN = [
    shapes.Shape, shapes.read, shapes.equation, shapes.surface, shapes.face, shapes.curve, shapes.mesh,
    shapes.sphere, shapes.cylinder, shapes.cone, shapes.torus, results.Result, results.write, calls.contours,
    plugins.operation, plugins.Param]


class Module(type(calls)):
    """Looks operations up as they are asked for, so that it follows the plugins as they come and go."""

    @property
    def operations(self):
        # type: () -> Dict[str, Callable[..., Any]]
        """Every operation's function, by the name of its subcommand."""
        return {str(each.name()): calls.function_for(each) for each in calls.declarations().values()}

    @property
    def __all__(self):
        # type: () -> List[str]
        return sorted(set([each.__name__ for each in OWN] + list(calls.declarations()) + ['operations']))

    def __dir__(self):
        # type: () -> List[str]
        return self.__all__

    def __getattr__(self, name):
        # type: (str) -> Callable[..., Any]
        declaration = calls.declarations().get(name)
        if declaration is None:
            raise AttributeError("fatarc has no '%s', and no installed plugin has such an operation" % name)
        return calls.function_for(declaration)


module = sys.modules[__name__] = Module(__name__, __doc__)
vars(module).update((each.__name__, each) for each in OWN)
