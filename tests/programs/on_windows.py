"""The programs for Windows, under Wine. tools/maintain system windows builds them and runs this."""

import json
import os
import shutil
import subprocess
from pathlib import Path
from unittest import mock

from desktop import PANEL, WindowTest
from support import BUILD, ROOT, Picture, all_lessons, find_lesson, markers, wait_for, write_png

from course_tools.projects.catalogue import all_projects

QUIET = {"WINEDEBUG": "-all", "WINEDLLOVERRIDES": "mscoree,mshtml="}


def program(name):
    return BUILD / "bin" / f"{name}.exe"


def launcher(exe):
    """Stands where the program would be on Linux, for the tools that start it."""
    script = exe.with_suffix("")
    script.write_text('#!/bin/sh\nexec wine "$0.exe" "$@"\n', "utf-8")
    script.chmod(0o755)
    return script


class Wine(WindowTest):
    def setUp(self):
        super().setUp()
        self.env.update(QUIET)
        self.addCleanup(subprocess.run, ["wineserver", "-k"], env=self.env, check=False)
        # Its services would otherwise hold the first program's output open.
        (Path.home() / ".wine").mkdir(exist_ok=True)
        subprocess.run(["wineserver", "-p"], env=self.env, check=False)
        subprocess.run(["wineboot"], env=self.env, stderr=subprocess.DEVNULL, check=True)

    def tearDown(self):
        if hasattr(self, "program"):
            super().tearDown()

    def wine(self, file, *flags, code=0):
        result = subprocess.run(
            ["wine", file, *flags],
            cwd=self.folder,
            env=self.env,
            capture_output=True,
            encoding="utf-8",
            timeout=1200,
            check=False,
        )
        self.assertEqual(result.returncode, code, result.stdout + result.stderr)
        return result.stdout + result.stderr

    def test_every_solution_passes_its_checks(self):
        self.assertRegex(self.wine(program("solution_03_acne"), "--list-system"), "platform: .*_NT")
        for lesson in all_lessons():
            with self.subTest(lesson.name):
                said = self.wine(program(lesson.program(True)), "--check", "--time-limit=300")
                self.assertIn(f"{len(lesson.tasks())} passed, 0 failed", said)

    def test_every_project_passes_its_milestones(self):
        for name in ("judge", "export_scene"):
            launcher(program(name))
        self.enterContext(mock.patch.dict(os.environ, self.env))
        for project in all_projects():
            renderer = launcher(BUILD / "projects" / project.name / "renderer.exe")
            for task in project.tasks():
                with self.subTest(task.id):
                    verdict = task.tried_on(renderer, self.folder)
                    self.assertTrue(verdict.passed, verdict.text)

    def test_an_answer_that_crashes_is_diagnosed(self):
        [file] = [each for each in find_lesson("3").task_files() if each.name == "acne.cpp"]
        self.addCleanup(file.student_path.write_bytes, file.student_path.read_bytes())
        for fault, words in (
            ("*static_cast<volatile int*>(nullptr) = 1;", "crashed (segmentation fault)"),
            ("std::abort();", "crashed (aborted)"),
            ("volatile int zero = 0; zero = 7 / zero;", "divided by zero"),
            ("std::exit(0);", "exit()"),
        ):
            text = markers.fill(
                file.solution_path.read_text("utf-8"),
                file.name,
                lambda task: [fault if task.id == "3.2" else "", *task.solution],
            )
            file.student_path.write_text(text, "utf-8")
            build = ["cmake", "--build", BUILD, "--target", "lesson_03_acne"]
            subprocess.run(build, stdout=subprocess.DEVNULL, check=True)
            said = self.wine(program("lesson_03_acne"), "--task=3.1", "--task=3.2", code=1)
            self.assertRegex(said, "3.1 PASS")
            self.assertIn(words, said)
            self.assertNotIn("the solution fails", said)

    def test_paths_may_have_accents(self):
        self.assertFalse(str(ROOT).isascii())
        folder = self.folder / "Šárka é 影"
        folder.mkdir()
        copy = shutil.copy(program("solution_04_hardware_compare"), folder)
        self.assertIn("5 passed", self.wine(copy, "--check", "--time-limit=300"))

        write_png(folder / "červená.png", [[(255, 0, 0, 255)]])
        (folder / "stěna.mtl").write_text("newmtl a\nKd 1 1 1\nmap_Kd červená.png\n", "utf-8")
        (folder / "stěna.obj").write_text(
            "mtllib stěna.mtl\nusemtl a\nv 0 0 0\nv 0 0 1\nv 1 0 0\nvt 0 0\nf 1/1 2/1 3/1\n",
            "utf-8",
        )
        flags = [
            f"--{flag}={folder.name}/{name}"
            for flag, name in (
                ("scene", "stěna.obj"),
                ("screenshot", "obrázek.png"),
                ("report", "zpráva.json"),
            )
        ]
        self.assertEqual(self.wine(copy, "--size=160x120", *flags), "")
        colors = Picture(folder / "obrázek.png").colors()
        self.assertTrue(any(red > 100 and green < 40 for red, green, _ in colors))
        self.assertIn("stěna", json.loads((folder / "zpráva.json").read_bytes())["scene"]["name"])

    def test_a_window_opens(self):
        self.launch(["wine", program("solution_04_hardware_compare"), "--size=880x560"], "04_hard")
        wait_for(lambda: len(set(self.screen(PANEL + 20, 50, 860, 500))) > 400, "the picture")
        self.assertIn("--scene", self.flags())
