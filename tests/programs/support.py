"""What the tests of the programs share. CTest names the build folder and the lesson."""

import json
import os
import shutil
import struct
import subprocess
import sys
import tempfile
import time
import unittest
import zlib
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]
BUILD = Path(os.environ.get("COURSE_BUILD", ROOT / "build"))
sys.path.insert(0, str(ROOT / "tools"))

from course_tools import answers, chapters, figures, markers  # noqa: E402,F401
from course_tools.judge.models import png  # noqa: E402
from course_tools.lessons import all_lessons, find_lesson  # noqa: E402
from course_tools.projects.catalogue import STARTER, all_projects  # noqa: E402

NO_DISPLAY = {name: value for name, value in os.environ.items() if "DISPLAY" not in name}
# GLFW 3.4 looks for Wayland's socket there, and Wayland complains if the variable is not set.
NO_DISPLAY["XDG_RUNTIME_DIR"] = "/nonexistent"


def lesson_under_test():
    return find_lesson(os.environ["COURSE_LESSON"])


def solution(lesson):
    return BUILD / "bin" / find_lesson(str(lesson)).program(True)


def settings(**values):
    return [f"--set={name}={value}" for name, value in values.items()]


def wrong_share(report):
    error = report["error"]
    return (error["wrong_lit"] + error["wrong_shadowed"]) / error["judged"]


def wait_for(condition, what, seconds=60):
    deadline = time.monotonic() + seconds
    while not (result := condition()):
        if time.monotonic() > deadline:
            raise AssertionError(f"waited in vain for {what}")
        time.sleep(0.05)
    return result


def copy_course(target):
    """A copy as a fresh clone has it, whatever the student has done to this one."""
    for name in (
        "assets",
        "cmake",
        "common",
        "docs",
        "lessons",
        "shaders",
        "solutions",
        "tests",
        "tools",
    ):
        shutil.copytree(ROOT / name, target / name, ignore=shutil.ignore_patterns("__pycache__"))
    for name in ("course", "CMakeLists.txt", "LICENSE", "README.md"):
        shutil.copy2(ROOT / name, target / name)
    for lesson in all_lessons():
        for file in lesson.task_files():
            (target / "lessons" / lesson.name / file.name).write_text(file.starter(), "utf-8")
    shutil.rmtree(target / "lessons" / "projects", ignore_errors=True)
    for project in all_projects():
        shutil.copytree(STARTER, target / project.folder.relative_to(ROOT))


def write_png(path, rows):
    """`rows` holds lists of (r, g, b, a), top row first."""
    path.write_bytes(png(rows))


def unfilter(kind, row, above):
    """Undoes one of PNG's filters. Both rows start with a pixel of zeros."""
    for i in range(3, len(row)) if kind else ():
        a, b = row[i - 3], above[i]
        if kind == 4:
            c = above[i - 3]
            to_a, to_b, to_c = abs(b - c), abs(a - c), abs(a + b - 2 * c)
            guess = a if to_a <= to_b and to_a <= to_c else b if to_b <= to_c else c
        else:
            guess = a if kind == 1 else b if kind == 2 else (a + b) // 2
        row[i] = (row[i] + guess) & 255


class Picture:
    """An RGB PNG as the programs write it. (0, 0) is the top left."""

    def __init__(self, path):
        data = Path(path).read_bytes()
        self.width, self.height = struct.unpack(">II", data[16:24])
        raw = zlib.decompress(data[data.index(b"IDAT") + 4 : -16])
        stride = 3 * self.width
        self.data = bytearray()
        above = bytearray(stride + 3)
        for start in range(0, len(raw), stride + 1):
            row = bytearray(3) + raw[start + 1 : start + 1 + stride]
            unfilter(raw[start], row, above)
            self.data += row[3:]
            above = row

    def red(self, x, y):
        return self.data[3 * (y * self.width + x)]

    def colors(self):
        return set(zip(self.data[0::3], self.data[1::3], self.data[2::3]))

    def share_different(self, other, tolerance=0):
        pairs = zip(self.data, other.data)
        return sum(abs(a - b) > tolerance for a, b in pairs) / len(self.data)


class ProgramTest(unittest.TestCase):
    def setUp(self):
        scratch = tempfile.TemporaryDirectory()
        self.addCleanup(scratch.cleanup)
        self.folder = Path(scratch.name)

    def start(self, lesson, *flags, env=None):
        """Runs a solution from the scratch folder, with no display."""
        return subprocess.run(
            [solution(lesson), *map(str, flags)],
            cwd=self.folder,
            text=True,
            env={**NO_DISPLAY, **(env or {})},
            capture_output=True,
            check=False,
        )

    def succeed(self, lesson, *flags):
        result = self.start(lesson, *flags)
        self.assertEqual(result.returncode, 0, result.stderr)
        return result

    def refuse(self, lesson, flags, *words, code=2, env=None):
        """The run must end with this code and one line that holds the words."""
        result = self.start(lesson, *flags, env=env)
        self.assertEqual(result.returncode, code, result.stderr)
        self.assertEqual(len(result.stderr.splitlines()), 1, result.stderr)
        for word in words:
            self.assertIn(word, result.stderr)

    def picture(self, lesson, *flags):
        self.succeed(lesson, "--size=160x120", "--samples=1", "--screenshot=picture.png", *flags)
        return Picture(self.folder / "picture.png")

    def report(self, lesson, *flags):
        self.succeed(lesson, "--size=320x180", "--frames=1", "--report=report.json", *flags)
        return json.loads((self.folder / "report.json").read_text("utf-8"))

    def scene(self, objects, **members):
        path = self.folder / "scene.json"
        path.write_text(json.dumps({"version": 1, "objects": objects, **members}), "utf-8")
        return f"--scene={path}"
