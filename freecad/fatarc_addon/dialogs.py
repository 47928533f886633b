"""The small windows of the commands."""

import contextlib
import math
import re
from typing import Callable, Dict, Iterator, List, Optional

import FreeCADGui
from PySide import QtCore, QtGui

from .program import Point, Refused


class Values:
    """The texts of a form, by their labels."""

    def __init__(self, texts: Dict[str, str]) -> None:
        self.texts = texts

    def numbers(self, label: str) -> List[float]:
        """Spaces or semicolons separate numbers, so a comma between two digits can be a decimal comma."""
        words = re.split(r",?[;\s]+", self.texts[label].replace("\N{MINUS SIGN}", "-").strip())
        try:
            numbers = [float(word.replace(",", ".")) for word in words]
        except ValueError:
            numbers = [math.nan]
        if not all(map(math.isfinite, numbers)):
            raise Refused(f"{label}: expected numbers with spaces between them, not '{self.texts[label]}'.")
        return numbers

    def point(self, label: str) -> Point:
        x, y, z = self._exactly(3, label)
        return x, y, z

    def number(self, label: str) -> float:
        return self._exactly(1, label)[0]

    def optional(self, label: str) -> Optional[float]:
        return self.number(label) if self.texts[label].strip() else None

    def whole(self, label: str) -> int:
        number = self.number(label)
        if not number.is_integer():
            raise Refused(f"{label}: expected a whole number.")
        return int(number)

    def _exactly(self, count: int, label: str) -> List[float]:
        numbers = self.numbers(label)
        if len(numbers) != count:
            raise Refused(f"{label}: expected {count} number{'s' if count > 1 else ''}, not {len(numbers)}.")
        return numbers


def ask(title: str, texts: Dict[str, str]) -> Optional[Values]:
    """Shows a field for each label. Gives None if the user cancels."""
    dialog = QtGui.QDialog(FreeCADGui.getMainWindow())
    dialog.setWindowTitle(title)
    layout = QtGui.QFormLayout(dialog)
    fields = {label: QtGui.QLineEdit(text) for label, text in texts.items()}
    for label, field in fields.items():
        field.setMinimumWidth(240)
        field.setPlaceholderText("" if texts[label] else "automatic")
        layout.addRow(label, field)
    buttons = QtGui.QDialogButtonBox(QtGui.QDialogButtonBox.Ok | QtGui.QDialogButtonBox.Cancel)
    buttons.accepted.connect(dialog.accept)
    buttons.rejected.connect(dialog.reject)
    layout.addRow(buttons)
    values = Values({label: field.text() for label, field in fields.items()}) if dialog.exec_() else None
    dialog.deleteLater()
    return values


def ask_for_program(current: str) -> str:
    """The chosen file, or an empty text."""
    title = "Choose fatarc, fatarc.cmd or fatarc-host.jar"
    return str(QtGui.QFileDialog.getOpenFileName(FreeCADGui.getMainWindow(), title, current)[0])


def warn(text: str) -> None:
    box = QtGui.QMessageBox(FreeCADGui.getMainWindow())
    box.setWindowTitle("Fatarc")
    box.setIcon(QtGui.QMessageBox.Warning)
    # Messages quote the user's labels, which must not be taken for markup.
    box.setTextFormat(QtCore.Qt.PlainText)
    box.setText(text)
    box.exec_()
    box.deleteLater()


@contextlib.contextmanager
def progress(title: str) -> Iterator[Callable[[], bool]]:
    """Shows a Cancel button, and gives a function that keeps the window alive and tells whether to go on."""
    dialog = QtGui.QProgressDialog("Fatarc is working.", "Cancel", 0, 0, FreeCADGui.getMainWindow())
    dialog.setWindowTitle(title)
    dialog.setWindowModality(QtCore.Qt.ApplicationModal)
    dialog.show()

    def keep_going() -> bool:
        QtGui.QApplication.processEvents()
        return not dialog.wasCanceled()

    try:
        yield keep_going
    finally:
        dialog.close()
        dialog.deleteLater()
