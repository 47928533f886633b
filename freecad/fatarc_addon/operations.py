"""The three operations. They need no window, so macros and FreeCADCmd can call them."""

import tempfile
from dataclasses import dataclass
from pathlib import Path
from typing import Callable, List, Optional, Sequence

import FreeCAD
import Part

from . import program, shapes
from .program import Answer, Point, Refused
from .shapes import Document, Feature, Pick

_PREFERENCES = "User parameter:BaseApp/Preferences/Mod/Fatarc"


def program_path() -> str:
    """The preferred path of fatarc. If it is empty, the program is looked for on the PATH."""
    return str(FreeCAD.ParamGet(_PREFERENCES).GetString("Program", ""))


def set_program_path(path: str) -> None:
    FreeCAD.ParamGet(_PREFERENCES).SetString("Program", path)


@dataclass(frozen=True)
class Job:
    """What to ask of fatarc. The title names the object that it makes."""

    title: str
    operation: str
    inputs: Sequence[Sequence[Pick]]
    options: Sequence[str] = ()


@dataclass(frozen=True)
class Outcome:
    answer: Answer
    features: List[Feature]

    def summary(self) -> str:
        answer = self.answer
        lines = [f"Curves: {answer.curves}. Points: {len(answer.points)}."]
        if answer.widest_gap > 0:
            lines.append(f"Gaps between faces were bridged; the widest is {answer.widest_gap:.3g} mm.")
        if answer.unresolved:
            reasons = ", ".join(sorted({box.reason for box in answer.unresolved}))
            lines.append(f"Unresolved boxes: {len(answer.unresolved)} ({reasons}). Curves may be missing in them.")
        if not answer.complete:
            lines.append("The result is not complete.")
        return "\n".join(lines + answer.messages)


def intersect(picks: Sequence[Pick]) -> Job:
    """Two faces or solids against each other, or the selected faces of one object against those of another."""
    sides = [[pick] for pick in picks] if len(picks) == 2 else shapes.by_owner(picks)
    if len(sides) != 2:
        raise Refused("Select two solids or faces, or several faces of exactly two objects.")
    return Job("Intersection", "intersect", sides)


def section(picks: Sequence[Pick], normal: Point, through: Point, count: int = 1, step: float = 1.0) -> Job:
    """Cuts with planes that are a step apart along their normal."""
    offset = sum(n * p for n, p in zip(normal, through))
    stack = ["--count", str(count), "--step", _numbers([step])] if count != 1 else []
    return Job("Section", "section", [picks], ["--plane", _numbers([*normal, offset]), *stack])


def isophotes(picks: Sequence[Pick], light: Point, cosines: Sequence[float]) -> Job:
    """The curves on which the angle between the outward normal and the light has these cosines."""
    return Job("Isophotes", "isophotes", [picks], ["--light", _numbers(light), "--cos", _numbers(cosines)])


def run(
    document: Document, job: Job, tolerance: Optional[float] = None, keep_going: Callable[[], bool] = lambda: True
) -> Outcome:
    """Adds the job's curves and points to the document. After Refused or Cancelled the document is as it was."""
    if not all(job.inputs):
        raise Refused("Select faces or solids first.")
    with tempfile.TemporaryDirectory(prefix="fatarc-") as name:
        folder = Path(name)
        files = [f"input{number + 1}.step" for number in range(len(job.inputs))]
        for picks, file in zip(job.inputs, files):
            shapes.write(picks, folder / file)
        accuracy = [] if tolerance is None else ["--tol", _numbers([tolerance])]
        arguments = [job.operation, *files, *job.options, *accuracy, "-o", "result.step"]
        answer = program.run(program_path(), arguments, folder, keep_going)
        curves = shapes.read_curves(folder / "result.step") if answer.curves else []
    if len(curves) < answer.curves:
        raise Refused(f"FreeCAD read only {len(curves)} of the {answer.curves} curves. Some may be too small for it.")
    found = curves + [Part.Vertex(*point) for point in answer.points]
    unknown = [shape for box in answer.unresolved for shape in shapes.outline(box)]
    return Outcome(answer, shapes.add(document, job.title, {job.title: found, "Unresolved": unknown}))


def _numbers(values: Sequence[float]) -> str:
    return ",".join(repr(float(value)) for value in values)
