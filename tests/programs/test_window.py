"""The real window, under Xvfb, worked with xdotool."""

import os
import re
import shutil
import struct
import subprocess
import time

from support import NO_DISPLAY, ProgramTest, find_lesson, solution, wait_for

PANEL = 340
SLIDER_GRAB = (61, 133, 224)


class Window(ProgramTest):
    def setUp(self):
        super().setUp()
        reader, writer = os.pipe()
        self.spawn(
            [
                "Xvfb",
                "-displayfd",
                str(writer),
                "-screen",
                "0",
                "1100x900x24",
                "-nolisten",
                "tcp",
                "-noreset",
                "-fbdir",
                self.folder,
            ],
            pass_fds=[writer],
            stderr=subprocess.DEVNULL,
        )
        os.close(writer)
        with os.fdopen(reader) as pipe:
            self.env = {**NO_DISPLAY, "DISPLAY": f":{pipe.readline().strip()}"}
        shutil.copytree(find_lesson("3").solution_folder, self.folder / "tasks")
        self.shader = self.folder / "tasks" / "acne.glsl"
        self.log = self.folder / "log"

    def spawn(self, command, **options):
        process = subprocess.Popen(command, **options)
        self.addCleanup(process.wait)
        self.addCleanup(process.terminate)
        return process

    def open(self, *flags):
        with self.log.open("w") as output:
            self.program = self.spawn(
                [
                    solution(3),
                    "--size=760x800",
                    "--samples=1",
                    "--set=map_size=256",
                    "--time-limit=120",
                    f"--task-dir={self.folder / 'tasks'}",
                    f"--evidence-dir={self.folder}",
                    *flags,
                ],
                env=self.env,
                stdout=output,
                stderr=output,
            )
        self.window = self.xdotool(
            "search", "--sync", "--onlyvisible", "--name", "03_acne"
        ).split()[0]
        self.xdotool(
            "windowmove", "--sync", self.window, 0, 0, "windowfocus", "--sync", self.window
        )
        self.xdotool("mousemove", 5, 795)
        wait_for(lambda: self.find(SLIDER_GRAB), "the panel")

    def xdotool(self, *words):
        return subprocess.run(
            ["xdotool", *map(str, words)],
            env=self.env,
            check=True,
            timeout=60,
            capture_output=True,
            text=True,
        ).stdout

    def screen(self, left, top, right, bottom):
        """The rows of a rectangle, as bytes of blue, green, red and padding."""
        data = (self.folder / "Xvfb_screen0").read_bytes()
        header = struct.unpack(">25I", data[:100])
        start, stride = header[0] + 12 * header[19], header[12]
        return [
            data[start + y * stride + 4 * left : start + y * stride + 4 * right]
            for y in range(top, bottom)
        ]

    def find(self, color, area=(0, 0, PANEL, 800), run=6):
        """The left end of the first run of this colour in each row that has one."""
        pattern = re.compile((re.escape(bytes(reversed(color))) + b".") * run, re.DOTALL)
        matches = enumerate(map(pattern.search, self.screen(*area)))
        return [(area[0] + match.start() // 4, area[1] + y) for y, match in matches if match]

    def picture_area(self):
        return self.screen(PANEL, 200, 760, 700)

    def flags(self):
        """Presses P. The answer also proves that all earlier input has been handled."""
        before = self.log.read_text().count("--scene")
        self.xdotool("key", "p")
        wait_for(lambda: self.log.read_text().count("--scene") > before, "the flags")
        return re.findall(r"--scene.*", self.log.read_text())[-1]

    def value(self, flag):
        return re.search(rf"{flag}[ =](\S+)", self.flags())[1]

    def drag(self, start, end, button=1):
        for step in (
            ("mousemove", *start),
            ("mousedown", button),
            ("mousemove", *end),
            ("mouseup", button),
        ):
            self.xdotool(*step)
            self.flags()

    def await_log(self, pattern):
        wait_for(lambda: re.search(pattern, self.log.read_text()), pattern)

    def tearDown(self):
        self.xdotool("key", "Escape")
        self.assertEqual(self.program.wait(60), 0, self.log.read_text())
        self.assertNotIn("OpenGL reported", self.log.read_text())

    def test_dragging_orbits_looks_zooms_flies_and_moves_the_light(self):
        self.open()
        picture, camera, light = self.picture_area(), self.value("--camera"), self.value("--light")
        self.drag((550, 500), (650, 480))
        orbited = self.value("--camera").split(",")
        self.assertNotEqual(orbited[:3], camera.split(",")[:3])
        self.assertEqual(orbited[3:], camera.split(",")[3:])
        self.assertNotEqual(self.picture_area(), picture)

        self.drag((550, 500), (560, 510), button=3)
        looked = self.value("--camera").split(",")
        self.assertEqual(looked[:3], orbited[:3])
        self.assertNotEqual(looked[3:], orbited[3:])
        self.xdotool("click", 4)
        zoomed = self.value("--camera")
        self.assertNotEqual(zoomed.split(",")[:3], looked[:3])
        self.xdotool("keydown", "w")
        self.flags()
        self.xdotool("keyup", "w")
        camera = self.value("--camera")
        self.assertNotEqual(camera, zoomed)
        self.assertEqual(self.value("--light"), light)

        x, y = self.find((255, 217, 51), (PANEL, 0, 760, 800), run=10)[0]
        self.drag((x + 5, y + 5), (550, 300))
        self.assertNotEqual(self.value("--light"), light)
        self.assertEqual(self.value("--camera"), camera)

    def test_sliders_scrub_the_animation_and_change_a_setting(self):
        self.open()
        rows = self.find(SLIDER_GRAB)
        grabs = [
            (x + 3, y + 5) for i, (x, y) in enumerate(rows) if i == 0 or y > rows[i - 1][1] + 1
        ]
        picture, camera = self.picture_area(), self.value("--camera")
        self.drag(grabs[1], (2, grabs[1][1]))
        self.assertEqual(self.value("map_size"), "16")
        self.assertNotEqual(self.picture_area(), picture)

        self.drag(grabs[0], (110, grabs[0][1]))
        self.assertAlmostEqual(float(self.value("--time")), 4, delta=1)
        self.assertEqual(self.value("--camera"), camera)
        self.xdotool("key", "space")
        self.assertNotEqual(self.value("--time"), self.value("--time"))
        self.xdotool("key", "space")
        self.assertEqual(self.value("--time"), self.value("--time"))

    def test_the_picture_follows_the_windows_size(self):
        self.open()
        corner = (1040, 860, 1050, 870)
        self.assertEqual(len(self.find((0, 0, 0), corner)), 10)
        self.xdotool("windowsize", "--sync", self.window, 2, 2)
        self.flags()
        self.xdotool("windowsize", "--sync", self.window, 1050, 870)
        wait_for(lambda: not self.find((0, 0, 0), corner), "the corner to be filled")

    def test_a_saved_shader_reloads_and_a_broken_one_leaves_the_picture(self):
        self.open("--view=visibility")
        good = self.shader.read_text()
        self.flags()
        picture = self.picture_area()
        heading = (0, 0, PANEL, 60)
        self.assertFalse(self.has_orange(heading))

        self.shader.write_text(good.replace("return position_ws +", "return oops +"))
        line = good[: good.index("return position_ws +")].count("\n") + 1
        self.await_log(rf"acne\.glsl:{line}: error")
        wait_for(lambda: self.has_orange(heading), "the error in the panel")
        self.assertEqual(self.picture_area(), picture)

        self.shader.write_text(good.replace("return position_ws +", "return position_ws + 0.1 +"))
        self.await_log("shaders reloaded")
        wait_for(lambda: self.picture_area() != picture, "the new shader's picture")

    def has_orange(self, area):
        return any(
            row[i + 2] > 150 and row[i] < 40
            for row in self.screen(*area)
            for i in range(0, len(row), 4)
        )

    def test_a_shader_that_is_broken_from_the_start_can_be_mended(self):
        good = self.shader.read_text()
        self.shader.write_text(good + "oops")
        self.open()
        self.await_log("acne.glsl")
        empty = self.picture_area()
        time.sleep(0.05)  # So that the file's time differs on any file system.
        self.shader.write_text(good)
        wait_for(lambda: self.picture_area() != empty, "a picture")

    def test_hovering_checking_and_the_error_view(self):
        self.open("--view=error", "--preset=acne")
        wait_for(lambda: self.find((0, 114, 178), (PANEL, 0, 760, 800), run=1), "acne in blue")
        strip = (PANEL, 765, 760, 795)
        before = self.screen(*strip)
        self.xdotool("mousemove", 550, 500)
        wait_for(lambda: self.screen(*strip) != before, "the line about the pixel")
        self.xdotool("key", "c")
        self.await_log(r"(?s)3\.1 PASS.*3\.5 PASS")
