import os
import pty
import subprocess
import tempfile
import unittest
from pathlib import Path

from product import BUILD


class Terminal(unittest.TestCase):
    def test_long_work_is_shown_and_then_erased(self):
        with tempfile.TemporaryDirectory() as folder:
            # Reading takes until the status line has been seen, however fast the machine is.
            slow = Path(folder, "slow.puml")
            os.mkfifo(slow)
            screen, terminal = pty.openpty()
            inlay = subprocess.Popen([BUILD / "inlay", "export", slow.name, "-o", "out.svg"], cwd=folder,
                                     stderr=terminal, env={**os.environ, "TERM": "xterm"})
            os.close(terminal)
            shown = b""
            while b"\r" not in shown:
                shown += os.read(screen, 1000)
            self.assertRegex(shown, rb"slow\.puml: read \(\d+ s\)\r")
            slow.write_text("@startuml\nclass A\n@enduml\n")
            self.assertEqual(inlay.wait(), 0)
            self.assertTrue(os.read(screen, 100_000).endswith(b"\x1b[K"))
            os.close(screen)
