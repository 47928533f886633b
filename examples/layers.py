"""Slicing for 3D printing."""
import math

import fatarc

MYPY = False
if MYPY:
    from typing import Any, Iterator  # noqa: F401

__version__ = '1.0'


@fatarc.operation(
    part=fatarc.Param('surface', 'The surfaces or meshes to print'),
    height=fatarc.Param(float, 'The thickness of a layer', min=1e-6),
    speed=fatarc.Param(float, 'The length that the nozzle draws in a second', min=1e-6))
def layers(part, height=0.2, speed=40.0):
    # type: (fatarc.Shape, float, float) -> Iterator[Any]
    """Slice a part into layers, and estimate the time to print their walls."""
    bottom, top = part.min[2], part.max[2]
    count = int(math.floor((top - bottom) / height + 0.5))
    if count < 1:
        raise ValueError('the part is thinner than half a layer')
    length, gaps = 0.0, []
    for layer in range(count):
        # The middle of a layer stands for all of it.
        z = bottom + (layer + 0.5) * height
        walls = fatarc.section(part, plane=(0, 0, 1, z))
        length += sum(wall.length for wall in walls.curves)
        if not all(wall.closed for wall in walls.curves):
            gaps.append(z)
        # What has been yielded is kept if the user cancels.
        yield walls
    yield {'layers': count, 'wall_length': length, 'print_seconds': length / speed, 'open_at': gaps}
