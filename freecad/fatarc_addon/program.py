"""Calls the fatarc program. Nothing here needs FreeCAD."""

import contextlib
import json
import os
import shutil
import signal
import subprocess
import sys
from dataclasses import dataclass
from pathlib import Path
from typing import Callable, List, Sequence, Tuple

Point = Tuple[float, float, float]

_COMPLETE = 0
_INCOMPLETE = 3
_POLL_SECONDS = 0.05


class Refused(Exception):
    """There is no result, for a reason that the user should read."""


class Cancelled(Exception):
    """The user stopped the work."""


@dataclass(frozen=True)
class Unresolved:
    """A box in which the answer is not known."""

    low: Point
    high: Point
    reason: str


@dataclass(frozen=True)
class Answer:
    """What a run says, apart from the shapes of its curves."""

    complete: bool
    curves: int
    widest_gap: float
    points: List[Point]
    unresolved: List[Unresolved]
    messages: List[str]


def command(program: str) -> List[str]:
    """The start of a command line, from the path of the launcher or of the host's jar."""
    path = os.path.expanduser(program.strip().strip('"')) or "fatarc"
    if path.lower().endswith(".jar") and os.path.isfile(path):
        home = os.environ.get("JAVA_HOME")
        return [os.path.join(home, "bin", "java") if home else "java", "-jar", os.path.abspath(path)]
    found = shutil.which(path)
    if found is None:
        raise Refused(f"Cannot find the program '{path}'. Give its path under Fatarc > Program.")
    return [os.path.abspath(found)]


def run(program: str, arguments: Sequence[str], folder: Path, keep_going: Callable[[], bool]) -> Answer:
    """Runs one job in a folder of its own, and asks every moment whether to go on."""
    line = [*command(program), *arguments, "--json"]
    # Files never fill up and stall the program, as pipes would.
    with open(folder / "out.json", "wb") as out, open(folder / "err.txt", "wb") as err:
        try:
            process = subprocess.Popen(
                line, cwd=folder, stdin=subprocess.DEVNULL, stdout=out, stderr=err, start_new_session=True)
        except OSError as error:
            raise Refused(f"Cannot start {line[0]}: {error.strerror}") from error
    status = _wait(process, keep_going)
    messages = (folder / "err.txt").read_text(encoding="utf-8", errors="replace").splitlines()
    if status not in (_COMPLETE, _INCOMPLETE):
        raise Refused("\n".join(messages) or f"{line[0]} ended with status {status}.")
    try:
        return _answer((folder / "out.json").read_text(encoding="utf-8"), status == _COMPLETE, messages)
    except (ValueError, KeyError, TypeError) as error:
        raise Refused(f"{line[0]} gave no result of Fatarc. Check its path under Fatarc > Program.") from error


def _wait(process: "subprocess.Popen[bytes]", keep_going: Callable[[], bool]) -> int:
    try:
        while keep_going():
            with contextlib.suppress(subprocess.TimeoutExpired):
                return process.wait(_POLL_SECONDS)
        raise Cancelled()
    finally:
        if process.poll() is None:
            _kill(process)


def _kill(process: "subprocess.Popen[bytes]") -> None:
    """The launcher may have started a build, which must end too."""
    if sys.platform == "win32":
        subprocess.run(["taskkill", "/F", "/T", "/PID", str(process.pid)], capture_output=True, check=False)
    else:
        with contextlib.suppress(ProcessLookupError):
            os.killpg(process.pid, signal.SIGKILL)
    process.wait()


def _answer(text: str, complete: bool, messages: List[str]) -> Answer:
    result = json.loads(text)
    if result["format"] != "fatarc-result":
        raise ValueError(result["format"])
    curves = result.get("curves", [])
    notes = [note for note in result.get("notes", []) if not any(note in message for message in messages)]
    return Answer(
        complete=complete,
        curves=len(curves),
        widest_gap=max((curve.get("gap", 0.0) for curve in curves), default=0.0),
        points=[_point(point["at"]) for point in result.get("points", [])],
        unresolved=[
            Unresolved(_point(box["min"]), _point(box["max"]), box["reason"]) for box in result.get("unresolved", [])
        ],
        messages=messages + notes,
    )


def _point(coordinates: Sequence[float]) -> Point:
    x, y, z = coordinates
    return float(x), float(y), float(z)
