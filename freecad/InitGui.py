"""FreeCAD runs this file when its window opens."""

from fatarc_addon.workbench import install

install()
