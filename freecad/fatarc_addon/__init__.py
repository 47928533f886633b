"""Runs Fatarc on shapes of a FreeCAD document."""
