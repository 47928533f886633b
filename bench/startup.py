#!/usr/bin/env python3
"""Times commands from start to exit, each in a new Java, as a person runs them."""

import argparse
import os
import statistics
import subprocess
import tempfile
import time
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent


def run(command: list[str], options: str = "") -> tuple[float, float]:
    """The seconds on the clock, and on all cores together."""
    environment = dict(os.environ, FATARC_OPTS=os.environ.get("FATARC_OPTS", "") + " " + options)
    before = os.times()
    started = time.perf_counter()
    subprocess.run(command, env=environment, stdout=subprocess.DEVNULL, check=True)
    wall = time.perf_counter() - started
    after = os.times()
    return wall, after.children_user + after.children_system - before.children_user - before.children_system


def classes(command: list[str], log: Path) -> str:
    run(command, f"-Xlog:class+load:file={log}::filecount=0")
    loaded = log.read_text().splitlines()
    return f"{len(loaded)} | {sum('shared objects file' not in line for line in loaded)}"


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--runs", type=int, default=11, help="runs of each command")
    parser.add_argument("--launcher", default=str(ROOT / "fatarc"), help="such as bin/fatarc of the zip")
    arguments = parser.parse_args()
    intersect = [arguments.launcher, "intersect", str(ROOT / "examples/torus.g2"), str(ROOT / "examples/wave.g2")]
    with tempfile.TemporaryDirectory() as folder:
        commands = {
            "--version": [arguments.launcher, "--version"],
            "intersect": intersect,
            "intersect -o picture.png": [*intersect, "-o", str(Path(folder, "picture.png"))],
        }
        print("| command | best, s | median, s | median CPU, s | classes | not from the archive |")
        print("|---|---|---|---|---|---|")
        for name, command in commands.items():
            # This untimed run also builds, and makes the archive.
            counts = classes(command, Path(folder, "classes.txt"))
            walls, cpus = zip(*(run(command) for _ in range(arguments.runs)))
            times = " | ".join(f"{t:.2f}" for t in (min(walls), statistics.median(walls), statistics.median(cpus)))
            print(f"| `{name}` | {times} | {counts} |", flush=True)


if __name__ == "__main__":
    main()
