"""The entry in FreeCAD's list of workbenches."""

from pathlib import Path

import FreeCADGui


class FatarcWorkbench(FreeCADGui.Workbench):  # type: ignore[misc]  # The base class has no stub.
    MenuText = "Fatarc"
    ToolTip = "Intersections, sections and isophotes"
    Icon = str(Path(__file__).with_name("fatarc.svg"))

    def Initialize(self) -> None:
        # Loading Part is slow, so it waits until the workbench is first chosen.
        from . import commands

        for name, command in commands.ALL.items():
            FreeCADGui.addCommand(name, command)
        self.appendToolbar("Fatarc", list(commands.OPERATIONS))
        self.appendMenu("Fatarc", list(commands.ALL))

    def GetClassName(self) -> str:
        return "Gui::PythonWorkbench"


def install() -> None:
    FreeCADGui.addWorkbench(FatarcWorkbench())
