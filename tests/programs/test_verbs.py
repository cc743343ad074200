"""The verbs of ./course that need no build, on a copy of the course."""

import json
import os
import pty
import subprocess
import sys
import unittest
from unittest import mock

from support import NO_DISPLAY, ProgramTest, copy_course, find_lesson, markers

from course_tools import running


class CopyTest(ProgramTest):
    def setUp(self):
        super().setUp()
        copy_course(self.folder)
        self.file = self.folder / "lessons" / "03_acne" / "acne.cpp"
        self.starter = self.file.read_text()

    def course(self, *words, code=0, script="course", **options):
        options = {"env": NO_DISPLAY, "stdin": subprocess.DEVNULL, **options}
        result = subprocess.run(
            [sys.executable, self.folder / script, *words],
            cwd=self.folder / "docs",
            capture_output=True,
            text=True,
            check=False,
            **options,
        )
        self.assertEqual(result.returncode, code, result.stderr)
        self.assertNotIn("Traceback", result.stderr)
        return result.stdout + result.stderr

    def saved(self):
        return [path.read_bytes() for path in (self.folder / ".course" / "saved").rglob("*.*")]


class Studying(CopyTest):
    def edit(self, text="return my_answer;"):
        edited = self.starter.replace("return map_from_world;", text).replace(
            "return {0.001f", "return {0.5f"
        )
        self.file.write_text(edited)
        return edited

    def test_a_lesson_has_four_names(self):
        self.assertEqual(
            len({self.course("list", name) for name in ("3", "03", "03_acne", "acne")}), 1
        )

    def test_the_fields_abbreviations_find_their_lessons(self):
        for word, name in (("vsm", "08_variance"), ("ESM", "09_exponential"), ("bvh", "19_ray")):
            self.assertTrue(self.course("list", word).startswith(name), word)
        self.assertIn("13_cascades or 10_convolution", self.course("run", "csm", code=2))

    def test_mistakes_are_named(self):
        for words, message in [
            (["lst"], "did you mean 'list'"),
            (["run", "99"], "'99'"),
            (["run", "acme"], "did you mean 'acne'"),
            (["run"], "needs a lesson"),
            (["hint", "3.9"], "3.1 to 3.5"),
            (["diff", "3"], "such as 3.2"),
            (["reset"], "one argument"),
        ]:
            self.assertIn(message, self.course(*words, code=2))

    def test_list_tells_untouched_from_edited(self):
        self.edit()
        listing = self.course("list")
        self.assertRegex(listing, r"3\.2 +unchecked")
        self.assertRegex(listing, r"3\.3 +to do")

    def test_hints_come_one_at_a_time(self):
        self.assertNotIn("hint 2", self.course("hint", "3.2"))
        self.assertNotIn("hint 1", self.course("hint", "3.2"))
        self.assertIn("hint 1", self.course("hint", "3.3"))
        self.assertIn("./course diff 3.2", self.course("hint", "3.2"))

    def test_diff_sets_the_answer_beside_the_solution(self):
        self.edit()
        self.assertRegex(self.course("diff", "3.2"), r"my_answer; +\| .*toward_light")

    def test_reset_of_one_task_keeps_the_others_and_saves_every_version(self):
        first = self.edit()
        self.course("reset", "3.2")
        self.assertEqual(
            self.file.read_text(), self.starter.replace("return {0.001f", "return {0.5f")
        )
        second = self.edit("return second_try;")
        self.course("reset", "3")
        self.assertEqual(self.file.read_text(), self.starter)
        self.course("reset", "3")
        self.assertCountEqual(self.saved(), [first.encode(), second.encode()])

    def test_reset_keeps_the_way_the_file_was_saved(self):
        for encoding in ("utf-8-sig", "utf-16", "cp1250"):

            def saved(text):
                return ("// Čech\n" + text).replace("\n", "\r\n").encode(encoding)

            self.file.write_bytes(
                saved(self.starter.replace("return map_from_world;", "return 1;"))
            )
            self.course("reset", "3.2")
            self.assertEqual(self.file.read_bytes(), saved(self.starter))

    def test_lost_markers_change_nothing(self):
        damaged = self.starter.replace("// END", "", 1)
        self.file.write_text(damaged)
        self.assertIn("./course reset 3", self.course("reset", "3.1", code=2))
        self.assertEqual(self.file.read_text(), damaged)

    def test_a_deleted_file_comes_back(self):
        self.file.unlink()
        self.course("list")
        self.course("reset", "3.2")
        self.assertEqual(self.file.read_text(), self.starter)

    def test_progress_that_is_damaged_or_newer_is_never_lost(self):
        progress = self.folder / ".course" / "progress.json"
        progress.parent.mkdir()
        progress.write_text(json.dumps({"version": 2}))
        self.assertIn("version 2", self.course("hint", "3.1", code=2))
        self.assertEqual(json.loads(progress.read_text()), {"version": 2})
        progress.write_text('{"version": 1, "tas')
        self.assertIn("damaged", self.course("hint", "3.1"))
        self.assertEqual(self.saved(), [b'{"version": 1, "tas'])

    def test_the_drift_check_sees_an_edit_and_leaves_it(self):
        self.course("starters", "--check", script="tools/maintain")
        edited = self.edit()
        self.assertIn(
            "acne.cpp", self.course("starters", "--check", script="tools/maintain", code=1)
        )
        self.assertEqual(self.file.read_text(), edited)


class Installing(CopyTest):
    """The package manager is a set of scripts that only write down how they were called."""

    def fake_path(self, **scripts):
        folder = self.folder / "fake"
        folder.mkdir()
        for name, body in scripts.items():
            script = folder / name.replace("_", "-")
            script.write_text(f"#!/bin/sh\n{body}\n")
            script.chmod(0o755)
        return {"PATH": str(folder)}

    def debian_without_glm(self):
        self.log = self.folder / "apt.log"
        return self.fake_path(
            dpkg_query='for name; do [ "$name" = libglm-dev ] || echo "$name installed"; done',
            apt_get=f'echo "$@" >> "{self.log}"',
            env='shift; "$@"',
            sudo='[ "$1" = env ] || shift; "$@"',
        )

    def answer(self, text):
        keyboard, terminal = pty.openpty()
        self.addCleanup(os.close, keyboard)
        self.addCleanup(os.close, terminal)
        os.write(keyboard, text)
        return self.course("run", "1", code=2, env=self.debian_without_glm(), stdin=terminal)

    def test_only_what_is_missing_is_named_and_installed(self):
        self.assertIn(
            "missing: libglm-dev\n", self.course("run", "1", code=2, env=self.debian_without_glm())
        )
        self.assertRegex(self.log.read_text(), r"update\n.* install .*-recommends libglm-dev\n$")

    def test_a_terminal_is_asked_and_may_say_no(self):
        self.assertIn("nothing was installed", self.answer(b"n\n"))
        self.assertFalse(self.log.exists())

    def test_a_terminal_may_say_yes(self):
        self.assertIn("[Y/n]", self.answer(b"\n"))
        self.assertIn("libglm-dev", self.log.read_text())

    def test_elsewhere_there_is_a_list(self):
        said = self.course("run", "1", code=2, env=self.fake_path())
        for words in ("Embree 3 or 4", "dnf install", "pacman -S", "ucrt-x86_64-embree", "vcpkg"):
            self.assertIn(words, said)

    def test_the_package_manager_that_is_there_is_the_one_named(self):
        env = self.fake_path(dnf="", pacman="")
        (self.folder / "fake" / "pacman").unlink()
        said = self.course("run", "1", code=2, env=env)
        self.assertRegex(said, "dnf install .* embree-devel")
        self.assertNotIn("pacman", said)
        env["MINGW_PACKAGE_PREFIX"] = "mingw-w64-clang-x86_64"
        self.assertIn(" mingw-w64-clang-x86_64-embree ", self.course("run", "1", code=2, env=env))

    def configured_with(self, **variables):
        """On a Debian that lacks a package, and whose CMake only prints its arguments."""
        env = {**self.debian_without_glm(), **variables}
        cmake = self.folder / "fake" / "cmake"
        cmake.write_text('#!/bin/sh\nprintf "<%s>" "$@" >&2; exit 1\n')
        cmake.chmod(0o755)
        return self.course("run", "1", code=2, env=env)

    def test_vcpkg_gets_its_toolchain_and_apt_is_left_alone(self):
        toolchain = self.folder / "my vcpkg" / "scripts" / "buildsystems" / "vcpkg.cmake"
        toolchain.parent.mkdir(parents=True)
        toolchain.touch()
        said = self.configured_with(VCPKG_ROOT=str(toolchain.parents[2]))
        self.assertIn(f"<-DCMAKE_TOOLCHAIN_FILE={toolchain}>", said)
        self.assertFalse(self.log.exists())

    def test_a_wrong_vcpkg_root_is_named(self):
        self.assertIn("VCPKG_ROOT is set", self.configured_with(VCPKG_ROOT=str(self.folder)))

    def test_our_conda_environment_takes_the_place_of_apt(self):
        (self.folder / "conda-meta").mkdir()
        (self.folder / "conda-meta" / "embree-4.4.1-0.json").touch()
        said = self.configured_with(CONDA_PREFIX=str(self.folder), COURSE_CMAKE_ARGS="'-DA=b c'")
        self.assertIn(f"<-DCMAKE_PREFIX_PATH={self.folder}>", said)
        self.assertIn("<-DA=b c>", said)
        self.assertFalse(self.log.exists())

    def test_another_conda_environment_changes_nothing(self):
        self.assertNotIn("PREFIX_PATH", self.configured_with(CONDA_PREFIX=str(self.folder)))
        self.assertTrue(self.log.exists())

    def test_the_doctor_reports_even_if_nothing_builds(self):
        said = self.course("doctor", code=1, env=self.fake_path())
        self.assertIn("does not build here", said)
        report = (self.folder / "build" / "doctor.md").read_text()
        self.assertRegex(
            report, "(?s)## System.*CMake: there is no cmake.*## Build.*there is no cmake"
        )


class Starting(CopyTest):
    def test_a_lessons_verb_does_not_wait_for_the_judge_to_be_imported(self):
        command = [sys.executable, "-X", "importtime", self.folder / "course", "hint", "3.2"]
        imports = subprocess.run(command, capture_output=True, text=True, check=True).stderr
        self.assertIn("course_tools.studying", imports)
        self.assertNotIn("course_tools.judge", imports)


class Markers(ProgramTest):
    TASK = "a\n  // TASK 1.1: Do\n  // it.\n  // SOLUTION\n  x;\n  // STARTER y;\n  // END\nb"

    def test_a_starter_keeps_the_statement_and_nothing_of_the_solution(self):
        self.assertEqual(
            markers.make_starter(self.TASK, "f"),
            "a\n  // TASK 1.1: Do\n  // it.\n  y;\n  // END\nb",
        )

    def test_a_solution_with_a_marker_missing_is_refused(self):
        for marker in ("// TASK 1.1:", "// SOLUTION", "// END"):
            with self.assertRaisesRegex(markers.CourseError, r"^f:\d+:"):
                markers.make_starter(self.TASK.replace(marker, "//"), "f")


class Lectures(unittest.TestCase):
    def test_a_lecture_leads_with_the_solution_and_builds_both_programs(self):
        for flags, opened in (
            (["--lecture"], "solution_06_pcf"),
            (["--lecture", "--yours"], "lesson_06_pcf"),
        ):
            with mock.patch.object(running.build, "build_program", side_effect=str) as build:
                with mock.patch.object(running, "show") as show:
                    running.run(find_lesson("6"), False, flags)
            self.assertEqual(show.call_args.args[:2], (opened, ["--lecture"]))
            built = {call.args[0] for call in build.call_args_list}
            self.assertEqual(built, {"solution_06_pcf", "lesson_06_pcf"})
