"""The menu's commands. FreeCAD prescribes the names of their methods."""

from typing import Callable, Dict, List, Union

import FreeCAD
import FreeCADGui

from . import dialogs, operations, shapes
from .dialogs import Values
from .operations import Job, Outcome
from .program import Cancelled, Refused
from .shapes import Pick

_TOLERANCE = "Tolerance (mm)"
_NORMAL = "Normal (x y z)"
_THROUGH = "Through (x y z, mm)"
_COUNT = "Number of planes"
_STEP = "Step (mm)"
_LIGHT = "Towards the light (x y z)"
_COSINES = "Cosines"
_RED = (0.8, 0.1, 0.1)
_VIOLET = (0.6, 0.2, 0.9)


def selection() -> List[Pick]:
    # Unresolved names start at the top of the tree, so that they pass every placement on the way down.
    chosen = FreeCADGui.Selection.getSelectionEx("", 0)
    return [Pick(item.Object, path) for item in chosen for path in item.SubElementNames or [""]]


class Operation:
    """Asks for an operation's values, runs it on the selection and tells how it went."""

    def __init__(self, title: str, tip: str, texts: Dict[str, str], job: Callable[[List[Pick], Values], Job]) -> None:
        self._title = title
        self._tip = tip
        self._texts = {**texts, _TOLERANCE: ""}
        self._job = job

    def GetResources(self) -> Dict[str, str]:
        return {"MenuText": self._title + "...", "ToolTip": self._tip}

    def IsActive(self) -> bool:
        return FreeCAD.ActiveDocument is not None and bool(FreeCADGui.Selection.getSelection())

    def Activated(self) -> None:
        document: shapes.Document = FreeCAD.ActiveDocument
        picks = selection()
        values = dialogs.ask(self._title, self._texts)
        if values is None:
            return
        self._texts = values.texts
        try:
            job = self._job(picks, values)
            tolerance = values.optional(_TOLERANCE)
            with dialogs.progress(self._title) as keep_going:
                outcome = operations.run(document, job, tolerance, keep_going)
        except Cancelled:
            FreeCAD.Console.PrintMessage("Fatarc: cancelled.\n")
        except Refused as refusal:
            dialogs.warn(str(refusal))
        else:
            _show(outcome)


def _show(outcome: Outcome) -> None:
    for feature in outcome.features:
        view = feature.ViewObject
        view.LineColor = view.PointColor = _VIOLET if feature.Name.startswith("Unresolved") else _RED
        view.LineWidth = 3
    FreeCAD.Console.PrintMessage(f"Fatarc: {outcome.summary()}\n")
    if not outcome.answer.complete or not outcome.features:
        dialogs.warn(outcome.summary())


class ChooseProgram:
    def GetResources(self) -> Dict[str, str]:
        return {"MenuText": "Program...", "ToolTip": "Choose the path of fatarc"}

    def Activated(self) -> None:
        path = dialogs.ask_for_program(operations.program_path())
        if path:
            operations.set_program_path(path)


OPERATIONS = {
    "Fatarc_Intersect": Operation(
        "Intersect",
        "The curves in which two selected solids or faces meet",
        {},
        lambda picks, values: operations.intersect(picks),
    ),
    "Fatarc_Section": Operation(
        "Section",
        "The curves in which planes cut the selected solids or faces",
        {_NORMAL: "0 0 1", _THROUGH: "0 0 0", _COUNT: "1", _STEP: "1"},
        lambda picks, values: operations.section(
            picks, values.point(_NORMAL), values.point(_THROUGH), values.whole(_COUNT), values.number(_STEP)),
    ),
    "Fatarc_Isophotes": Operation(
        "Isophotes",
        "Lines of equal brightness on the selected solids or faces",
        {_LIGHT: "0 0 1", _COSINES: "0.2 0.4 0.6 0.8"},
        lambda picks, values: operations.isophotes(picks, values.point(_LIGHT), values.numbers(_COSINES)),
    ),
}

ALL: Dict[str, Union[Operation, ChooseProgram]] = {**OPERATIONS, "Fatarc_Program": ChooseProgram()}
