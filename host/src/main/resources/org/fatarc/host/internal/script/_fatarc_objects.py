"""Documents and their objects. They hold no state: all of it is the host's."""
import _fatarc_properties as properties
from _fatarc_results import operations
from _fatarc_values import call, point, text, typed_box, typed_variables, wide
from org.fatarc.core import PlanarSet
from org.fatarc.host.internal.document import (
    Content, Edit, Formulas, Placement, Primitive, Recipe, ScriptEdits, TypedFormula)
from org.fatarc.host.internal.script import Literals

MYPY = False
if MYPY:
    from typing import Any, Dict, List, Optional  # noqa: F401


class Handle(object):
    """An item of a document, with the properties that it has now."""

    def __init__(self, document, id):
        # type: (Document, Any) -> None
        name = text(call(document._host.state().scriptName, id))
        vars(self).update(Document=document, Name=name, _host=document._host, _id=id)

    def _item(self):
        # type: () -> Any
        state = self._host.state()
        if state.findByScriptName(self.Name).orElse(None) != self._id:
            raise ReferenceError('%s is no longer in the document' % self.Name)
        return state.item(self._id)

    def _properties(self):
        # type: () -> Dict[str, Any]
        raise NotImplementedError

    def _property(self, name):
        # type: (str) -> Any
        found = self._properties()
        if name not in found:
            raise AttributeError('%s has no property %r. It has %s' % (self.Name, name, ', '.join(sorted(found))))
        return found[name]

    def _edit(self, name, value):
        # type: (str, Any) -> Edit
        put = None if name in vars(self) or hasattr(type(self), name) else self._property(name)[1]
        if put is None:
            raise AttributeError('the %s of %s cannot be set' % (name, self.Name))
        return put(value)

    @property
    def PropertiesList(self):
        # type: () -> List[str]
        """The names of its properties."""
        return sorted(self._properties())

    def __getattr__(self, name):
        # type: (str) -> Any
        if name.startswith('_'):
            raise AttributeError(name)
        return self._property(name)[0]()

    def __setattr__(self, name, value):
        # type: (str, Any) -> None
        call(self._host.apply, u'Change ' + self._item().name(), self._edit(name, value))

    def __dir__(self):
        # type: () -> List[str]
        return sorted(dir(type(self)) + list(vars(self)) + self.PropertiesList)

    def __eq__(self, other):
        # type: (Any) -> bool
        return type(other) is type(self) and (other._host, other._id, other.Name) == (self._host, self._id, self.Name)

    def __ne__(self, other):
        # type: (Any) -> bool
        return not self == other

    def __hash__(self):
        # type: () -> int
        return hash(self.Name)


class ViewObject(Handle):
    """How an object looks: Visibility, ShapeColor, Transparency, Wireframe, ControlNet and KnotLines."""

    def _properties(self):
        # type: () -> Dict[str, Any]
        return properties.of_view(self._host, self._item())

    def show(self):
        # type: () -> None
        self.Visibility = True

    def hide(self):
        # type: () -> None
        self.Visibility = False

    def __repr__(self):
        # type: () -> str
        return '<view of %s>' % self.Name


class DocumentObject(Handle):
    """A shape, a group or a live result. Its Name never changes; the tree shows its Label."""

    def _properties(self):
        # type: () -> Dict[str, Any]
        return properties.of_object(self, self._item())

    def _shapes(self):
        # type: () -> Any
        return self.Shape

    @property
    def ViewObject(self):
        # type: () -> Any
        """How it looks."""
        return ViewObject(self.Document, self._item().id())

    @property
    def TypeId(self):
        # type: () -> str
        """Its type, as addObject takes it."""
        content = self._item().content()
        if isinstance(content, Primitive):
            return 'Part::' + text(content.kind().label())
        if isinstance(content, Recipe):
            return 'Fatarc::' + text(Literals.property(content.operation()))
        if isinstance(content, TypedFormula):
            return 'Part::PlanarSet' if isinstance(content.original(), PlanarSet) else 'Part::Equation'
        return 'Part::Feature'

    def isValid(self):
        # type: () -> bool
        """False for a result whose latest run failed. Reading its Shape says why."""
        item = self._item()
        failure = self._host.state().outcome(item.id()).failure()
        return failure.isEmpty() and not isinstance(item.content(), Content.Unknown)

    def recompute(self):
        # type: () -> None
        """Run a result again, and wait for it."""
        self._host.document().recompute(self._item().id())
        self.Document.recompute()

    def __repr__(self):
        # type: () -> str
        return '<object %s>' % self.Name


class Document(object):
    """Objects and their history. An object is an attribute too, by its Name."""

    def __init__(self, host, name):
        # type: (Any, str) -> None
        self._host, self._name = host, name

    def _object(self, id):
        # type: (Any) -> DocumentObject
        return DocumentObject(self, id)

    def _id_of(self, obj):
        # type: (Any) -> Any
        found = self.getObject(obj) if isinstance(obj, basestring) else obj
        if not isinstance(found, DocumentObject) or found._host != self._host:
            raise (ValueError if found is None else TypeError)('%r is no object of this document' % (obj,))
        return found._item().id()

    @property
    def Name(self):
        # type: () -> str
        """That of its file, once it has one."""
        path = self._host.document().file()
        return text(path.get().getFileName().toString().rpartition('.')[0]) if path.isPresent() else self._name

    Label = Name

    @property
    def FileName(self):
        # type: () -> str
        """Where it was last opened or saved; empty before that."""
        path = self._host.document().file()
        return text(path.get().toString()) if path.isPresent() else ''

    @property
    def Objects(self):
        # type: () -> List[DocumentObject]
        """Every object in the order of its making, the members of groups too."""
        return [self._object(item.id()) for item in self._host.state().items()]

    @property
    def RootObjects(self):
        # type: () -> List[DocumentObject]
        """The objects that are in no group."""
        return [self._object(item.id()) for item in self._host.state().roots()]

    @property
    def ActiveObject(self):
        # type: () -> Optional[DocumentObject]
        """The object that was added last."""
        return (self.RootObjects or [None])[-1]

    def getObject(self, name):
        # type: (str) -> Optional[DocumentObject]
        """The object with this Name, or None."""
        found = self._host.state().findByScriptName(wide(name))
        return self._object(found.get()) if found.isPresent() else None

    def getObjectsByLabel(self, label):
        # type: (str) -> List[DocumentObject]
        """The objects that the tree shows by this name."""
        return [self._object(item.id()) for item in self._host.state().items() if item.name() == wide(label)]

    def supportedTypes(self):
        # type: () -> List[str]
        """What addObject takes."""
        parts = [kind.label() for kind in Primitive.Kind.values()] + ['Equation', 'PlanarSet', 'Feature']
        results = [Literals.property(each.name()) for each in operations.declarations()]
        return ['Part::' + text(name) for name in parts] + ['Fatarc::' + text(name) for name in results]

    def _addition(self, type, values):
        # type: (str, Dict[str, Any]) -> Edit
        if type not in self.supportedTypes():
            raise ValueError('there is no type %r. There are %s' % (type, ', '.join(self.supportedTypes())))
        family, _, kind = type.partition('::')
        if family == 'Fatarc':
            name = next(each.name() for each in operations.declarations() if Literals.property(each.name()) == kind)
            return Edit.addResult(Recipe(name, [], {}))
        if kind in ('Equation', 'PlanarSet'):
            parse, usual = (Formulas.of, 'z = 0') if kind == 'Equation' else (Formulas.set, 'y > 0')
            formula, box, variables = values.pop('Formula', usual), values.pop('Box', None), values.pop('Vars', None)
            return Edit.addFormulas([call(parse, wide(formula), typed_box(box), typed_variables(variables))])
        if kind == 'Feature':
            return ScriptEdits.addFeature(kind)
        return Edit.addPrimitive(Primitive.Kind.valueOf(kind.upper()).ofSize(1), Placement.NONE)

    def addObject(self, type, name=None, **values):
        # type: (str, Optional[str], **Any) -> DocumentObject
        """Add an object such as 'Part::Sphere' or 'Fatarc::Intersect', and give it. Keywords set its properties."""
        id = self._host.state().nextId()
        self._host.beginDraft()
        try:
            self._add(id, type, name, values)
            call(self._host.keepDraft, u'Add ' + self._host.state().item(id).name())
        finally:
            self._host.endDraft()
        return self._object(id)

    def _add(self, id, type, name, values):
        # type: (Any, str, Optional[str], Dict[str, Any]) -> None
        call(self._host.apply, '', self._addition(type, values))
        if name:
            call(self._host.apply, '', ScriptEdits.christen(id, wide(name)))
        obj, content = self._object(id), self._host.state().item(id).content()
        is_result = isinstance(content, Recipe)
        inputs = properties.input_names(properties.declaration_of(content.operation())) if is_result else []
        # A cone may have one radius of zero, but never two.
        for key in sorted(values, key=lambda key: (inputs.index(key) if key in inputs else 0, values[key] == 0)):
            setattr(obj, key, values[key])

    def importFile(self, path):
        # type: (str) -> DocumentObject
        """Add a file's objects as a group, and give the group."""
        edit = call(self._host.importing, wide(path))
        id = self._host.state().nextId()
        call(self._host.apply, u'Import ' + wide(path).replace('\\', '/').rpartition('/')[2], edit)
        return self._object(id)

    def removeObject(self, name):
        # type: (str) -> None
        """Remove an object, with its members and the results that cannot do without it."""
        id = self._id_of(name)
        call(self._host.apply, u'Delete ' + self._host.state().item(id).name(), Edit.remove([id]))

    def moveObjects(self, objects, by):
        # type: (List[Any], Any) -> None
        """Move objects by a vector in model space, as dragging them does."""
        call(self._host.apply, 'Move', Edit.move([self._id_of(each) for each in objects], point(by)))

    def recompute(self):
        # type: () -> int
        """Wait until every result is up to date, and say how many were not."""
        return call(self._host.recompute)

    def openTransaction(self, name='Script'):
        # type: (str) -> None
        """Begin changes that undo takes as one."""
        self._host.openTransaction(wide(name))

    def commitTransaction(self):
        # type: () -> None
        """Keep the changes since openTransaction."""
        self._host.endTransaction(True)

    def abortTransaction(self):
        # type: () -> None
        """Take back the changes since openTransaction."""
        self._host.endTransaction(False)

    def undo(self):
        # type: () -> None
        """Go one step back."""
        self._host.document().undo()

    def redo(self):
        # type: () -> None
        """Go one step forward again."""
        self._host.document().redo()

    def save(self):
        # type: () -> None
        """Write the document to its FileName."""
        if not self.FileName:
            raise ValueError('the document has no file yet: use saveAs')
        self.saveAs(self.FileName)

    def saveAs(self, path):
        # type: (str) -> None
        """Write the document to a .fatarc file."""
        call(self._host.save, wide(path))

    def __getattr__(self, name):
        # type: (str) -> DocumentObject
        found = None if name == '_host' else self.getObject(name)
        if found is None:
            raise AttributeError('the document has no object or attribute %r' % name)
        return found

    def __dir__(self):
        # type: () -> List[str]
        return sorted(dir(type(self)) + [each.Name for each in self.Objects])

    def __repr__(self):
        # type: () -> str
        return str('<Document %s>' % self.Name)
