"""Shapes on their way out of a document and back into it."""

import itertools
from dataclasses import dataclass
from pathlib import Path
from typing import Any, Dict, List, Sequence, Tuple

import FreeCAD
import Part

from .program import Refused, Unresolved

# FreeCAD's own types have no stubs.
Document = Any
Feature = Any
Shape = Any

_SHORTEST_EDGE = 1e-6


@dataclass(frozen=True)
class Pick:
    """One selected thing: a top-level object and the way down from it, such as 'Body.Pad.Face3'."""

    top: Feature
    path: str = ""

    def owner(self) -> Tuple[str, str]:
        """The same for all faces of one placed object."""
        return self.top.FullName, self.path.rpartition(".")[0]

    def shape(self) -> Shape:
        """Its shape, moved by the placements of all the parts and links above it."""
        shape = Part.getShape(self.top, self.path, needSubElement=True)
        if shape.isNull() or not shape.Faces:
            raise Refused(f"{self.path or self.top.Label} has no face. Select faces or solids.")
        return shape


def by_owner(picks: Sequence[Pick]) -> List[List[Pick]]:
    groups: Dict[Tuple[str, str], List[Pick]] = {}
    for pick in picks:
        groups.setdefault(pick.owner(), []).append(pick)
    return list(groups.values())


def write(picks: Sequence[Pick], file: Path) -> None:
    """Writes STEP in millimetres, which are the document's own numbers, whatever the user's export unit."""
    bodies = []
    for group in by_owner(picks):
        shapes = [pick.shape() for pick in group]
        # Curves are joined across the faces of a shell only.
        faces = [shape for shape in shapes if shape.ShapeType == "Face"]
        bodies += [Part.Shell(faces)] if len(faces) > 1 else faces
        bodies += [shape for shape in shapes if shape.ShapeType != "Face"]
    unit = Part.exportUnits()["write.step.unit"]
    Part.setStaticValue("write.step.unit", "MM")
    try:
        Part.Compound(bodies).exportStep(str(file))
    finally:
        Part.setStaticValue("write.step.unit", unit)


def read_curves(file: Path) -> List[Shape]:
    """A wire or an edge for each curve of the file."""
    shape = Part.Shape()
    shape.read(str(file))
    return _curves(shape)


def _curves(shape: Shape) -> List[Shape]:
    if shape.isNull():
        return []
    if shape.ShapeType == "Compound":
        return [curve for child in shape.childShapes() for curve in _curves(child)]
    return [] if shape.ShapeType == "Vertex" else [shape]


def outline(box: Unresolved) -> List[Shape]:
    """The corners and edges of a box, which may be flat or a point."""
    corners = sorted(set(itertools.product(*zip(box.low, box.high))))
    shapes = [Part.Vertex(*corner) for corner in corners]
    for a, b in itertools.combinations(corners, 2):
        start, end = FreeCAD.Vector(*a), FreeCAD.Vector(*b)
        if sum(p != q for p, q in zip(a, b)) == 1 and start.distanceToPoint(end) > _SHORTEST_EDGE:
            shapes.append(Part.makeLine(start, end))
    return shapes


def add(document: Document, title: str, named: Dict[str, List[Shape]]) -> List[Feature]:
    """Adds an object for each list that is not empty, all in one undo step."""
    compounds = {name: Part.Compound(shapes) for name, shapes in named.items() if shapes}
    features = []
    document.openTransaction(title)
    try:
        for name, compound in compounds.items():
            feature = document.addObject("Part::Feature", name)
            feature.Shape = compound
            feature.purgeTouched()
            features.append(feature)
    except BaseException:
        document.abortTransaction()
        raise
    document.commitTransaction()
    return features
