"""Completion and docstrings. Looking a name up calls no function of the user's, though it reads properties."""
import inspect
import keyword
import re

import __builtin__

MYPY = False
if MYPY:
    from typing import Any, Dict, List  # noqa: F401

DOTTED = re.compile(r'(?<![\w.)\]\'"])(?:[A-Za-z_]\w*\.)*(?:[A-Za-z_]\w*)?$')


def look_up(dotted, variables):
    # type: (str, Dict[str, Any]) -> Any
    names = dotted.split('.')
    value = variables[names[0]] if names[0] in variables else getattr(__builtin__, names[0])
    for name in names[1:]:
        value = getattr(value, name)
    return value


def complete(text, variables):
    # type: (str, Dict[str, Any]) -> List[str]
    found = DOTTED.search(text)
    if not found:
        return []
    owner, dot, start = found.group().rpartition('.')
    try:
        names = dir(look_up(owner, variables)) if dot else list(variables) + dir(__builtin__) + keyword.kwlist
    except Exception:
        return []
    return sorted({owner + dot + name for name in names if name.startswith(start) and (start or name[0] != '_')})


def describe(text, variables):
    # type: (str, Dict[str, Any]) -> str
    found = DOTTED.search(text.rstrip('( '))
    try:
        return about(look_up(found.group(), variables)) if found else ''
    except Exception:
        return ''


def about(subject):
    # type: (Any) -> str
    """The signature, if there is one, and the docstring."""
    doc = inspect.getdoc(subject) or ''
    function = subject.__init__ if inspect.isclass(subject) else subject
    if not inspect.isfunction(getattr(function, 'im_func', function)) or doc.startswith(subject.__name__ + '('):
        return doc
    names, many, named, defaults = inspect.getargspec(function)
    signature = inspect.formatargspec(names[inspect.ismethod(function):], many, named, defaults)
    return (subject.__name__ + signature + '\n\n' + doc).strip()


def manual(subject):
    # type: (Any) -> str
    """What `about` says, and a line for each member."""
    lines = [about(subject)]
    if not inspect.isroutine(subject):
        lines.append('')
        for name in dir(subject):
            if not name.startswith('_'):
                lines.append(('  %-18s %s' % (name, summary(subject, name))).rstrip())
    return '\n'.join(lines).strip()


def summary(owner, name):
    # type: (Any, str) -> str
    member = getattr(type(owner), name, None)
    if member is None and (inspect.ismodule(owner) or inspect.isclass(owner)):
        member = getattr(owner, name, None)
    if not (callable(member) or isinstance(member, property)):
        return ''
    lines = (inspect.getdoc(member) or '').splitlines()
    return next((line for line in lines if line and not line.startswith(name + '(')), '')
