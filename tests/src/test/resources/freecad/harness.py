"""Runs the tests of the module that FATARC_TESTS names inside FreeCAD, which would ignore their exit status."""
import os
import sys
import unittest

sys.dont_write_bytecode = True
sys.path[:0] = [os.path.dirname(os.path.abspath(__file__)), os.environ["FATARC_ADDON"]]
tests = unittest.defaultTestLoader.loadTestsFromName(os.environ["FATARC_TESTS"])
result = unittest.TextTestRunner(stream=sys.__stderr__).run(tests)
sys.__stderr__.flush()
os._exit(42 if result.wasSuccessful() and result.testsRun else 1)
