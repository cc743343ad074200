import math
import re

from support import ROOT, ProgramTest, wrong_share

METHODS = ("moments", "evsm", "layered")
LIMITS = ["--set=method=evsm", "--set=positive_exponent=42", "--set=negative_exponent=42"]


class Bleeding(ProgramTest):
    def test_each_method_leaks_a_fifth_at_most_and_the_chapter_has_the_figures(self):
        grades = self.succeed(11, "--check", "--time-limit=120").stdout
        chapter = (ROOT / "docs" / "11_moments.md").read_text("utf-8")

        def assert_in_chapter(preset, leaks):
            row = re.search(rf"\| `--preset {preset}` \| ([\d.]+)% \| ([\d.]+)% \|", chapter)
            for printed, leak in zip(row.groups(), leaks):
                self.assertAlmostEqual(float(printed), leak, delta=0.01 + 0.1 * leak, msg=preset)

        for task, method in (("11.1", "layered"), ("11.3", "evsm"), ("11.5", "moments")):
            [line] = [line for line in grades.splitlines() if line.startswith(task)]
            sun, plain_sun, spot, plain_spot = map(float, re.findall(r"([\d.]+)%", line))
            self.assertLessEqual(sun, plain_sun / 5, method)
            self.assertLessEqual(spot, plain_spot / 5, method)
            assert_in_chapter(method, (sun, spot))
            assert_in_chapter("variance", (plain_sun, plain_spot))

    def test_the_defaults_hold_on_every_scene(self):
        for scene in ("pergola", "still_life", "garden"):
            for method in METHODS:
                report = self.report(11, "--scene", scene, f"--set=method={method}")
                self.assertLess(wrong_share(report), 0.02, (scene, method))

    def visibility(self, *flags):
        return self.picture(11, "--size=320x180", "--view=visibility", *flags)

    def specks(self, *flags):
        """The pixels that are far brighter, or far darker, than those above and below them."""
        picture = self.visibility(*flags)

        def is_speck(x, y):
            above, own, below = (picture.red(x, y + step) for step in (-1, 0, 1))
            return own > max(above, below) + 40 or own < min(above, below) - 40

        return {(x, y) for x in range(320) for y in range(1, 179) if is_speck(x, y)}

    def test_overlap_cures_the_seams_and_bias_the_rounding(self):
        outlines = self.specks("--preset=moments")
        for ill, cured in (("seams", "layered"), ("rounding", "moments-16")):
            before, after = (len(self.specks(f"--preset={p}") - outlines) for p in (ill, cured))
            self.assertGreater(before, 20, ill)
            self.assertLess(after, before / 3, cured)


class Pitfalls(ProgramTest):
    def test_exponents_at_their_limit(self):
        """NaN counts as wrong. The sheets lie on both planes, and leave some texels empty."""
        sheets = [
            {"shape": "sheet", "size": [8, 8], "rotation": [0, 20, 0]},
            {"shape": "sheet", "size": [2, 2], "position": [0, 2, 0], "rotation": [0, 0, 1]},
        ]
        view = [self.scene(sheets), "--camera=0,5,7,0,0,0", "--set=map_size=512", *LIMITS]
        for bits in (16, 32):
            for radius in (0, 15):
                for light in ("--light=sun:0,-1,0", "--light=spot:0,9,0,0,0,0,70"):
                    flags = [f"--set=bits={bits}", f"--set=radius={radius}", light]
                    self.assertLess(wrong_share(self.report(11, *view, *flags)), 0.005, flags)

    def test_exponents_above_the_limit_are_lowered_or_refused(self):
        def picture(exponent):
            exponents = [f"--set={side}_exponent={exponent}" for side in ("positive", "negative")]
            return self.picture(11, "--preset=evsm-16", "--view=visibility", *exponents)

        at_limit = picture(5.54)
        self.assertEqual(picture(42).share_different(at_limit), 0)
        self.assertGreater(picture(4).share_different(at_limit), 0)
        for side in ("positive", "negative"):
            self.refuse(11, ["--headless", f"--set={side}_exponent=43"], f"{side}_exponent", "42")

    def slivers(self):
        """A floor under a fan of tall triangles, which an upright sun sees almost edge-on."""
        corners = [(-4, 0, -4), (-4, 0, 4), (4, 0, 4), (-4, 0, -4), (4, 0, 4), (4, 0, -4)]
        for i in range(200):
            x, z = math.cos(0.37 * i), math.sin(0.37 * i)
            lean = 1e-5 * (1 + i % 20)
            corners += [(x, 2, z), (3 * x, 2, 3 * z), (2 * x - lean * z, 4, 2 * z + lean * x)]
        lines = [f"v {x:.7f} {y} {z:.7f}" for x, y, z in corners]
        lines += [f"f {i + 1} {i + 2} {i + 3}" for i in range(0, len(corners), 3)]
        (self.folder / "slivers.obj").write_text("\n".join(lines) + "\n", "utf-8")
        return "--scene=slivers.obj"

    def test_slivers_leave_no_squares(self):
        """They cover a texel here and there, and a blurred texel takes away little light."""
        view = [self.slivers(), "--camera=0,1.9,0.01,0,0,0", "--fov=110", "--view=visibility"]
        view += ["--size=120x120", "--set=map_size=256", "--set=radius=6"]
        for method in (["--set=method=moments"], ["--set=method=layered"], LIMITS):
            for bits in (16, 32):
                for tilt in (0, 0.0002, 0.0005):
                    flags = [*method, f"--set=bits={bits}", f"--light=sun:{tilt},-1,0"]
                    darkest = min(self.picture(11, *view, *flags).data)
                    self.assertIn(darkest, range(200, 255), flags)


class Memory(ProgramTest):
    def test_the_bytes_are_those_of_the_formats(self):
        for bits in (16, 32):
            two, four = 2 * bits // 8, 4 * bits // 8
            # The map, the depth buffer, and the blur's scratch texture.
            for method, texel_bytes in (
                ("variance", two + 4 + two),
                ("evsm", four + 4 + four),
                ("moments", four + 4 + four),
                ("layered", 4 + 3 * two + 4 + two),
            ):
                settings = [f"method={method}", f"bits={bits}", "map_size=64", "layers=3"]
                report = self.report(11, "--size=16x16", *(f"--set={s}" for s in settings))
                self.assertEqual(report["counters"]["shadow_bytes"], 64 * 64 * texel_bytes, method)
