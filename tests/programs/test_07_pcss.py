import math

from support import ProgramTest, wrong_share

FLOOR = {"shape": "sheet", "size": [12, 12]}
COLUMNS = 96


def edge_width(picture):
    """The columns that an upright edge takes from a tenth of the light to nine tenths."""
    rows = range(picture.height)
    means = [sum(picture.red(x, y) for y in rows) / 255 / len(rows) for x in range(picture.width)]
    return sum(0.1 < mean < 0.9 for mean in means)


class Penumbras(ProgramTest):
    """Every edge and light is in the plane x = 0, and so is the middle of every penumbra."""

    def widths(self, flags, z, strip):
        """Of the solution's penumbra and of the true one, in a strip of floor across x = 0."""
        height = 0.05
        fov = 2 * math.degrees(math.atan(strip / 2 * 16 / COLUMNS / height))
        camera = [f"--camera=0,{height},{z},0,0,{z}", f"--fov={fov}", f"--size={COLUMNS}x16"]
        return [
            edge_width(self.picture(7, *flags, *camera, f"--view={view}")) * strip / COLUMNS
            for view in ("visibility", "truth")
        ]

    def assert_true_width(self, flags, z, strip):
        found, true = self.widths(flags, z, strip)
        self.assertTrue(0.1 * strip < true < 0.7 * strip, (flags, z, true))
        self.assertAlmostEqual(found / true, 1, delta=0.25, msg=(flags, z))

    def test_sheets_at_three_heights(self):
        heights = {-2: 0.75, 0: 4, 2: 2}  # By the z of their shadows.
        for light in ("sun:0,-1,0", "spot:0,8,0,0,0,0,50"):
            sheets = []
            for z, height in heights.items():
                scale = 1 if "sun" in light else 1 - height / 8
                position = [-1, height, z * scale]
                sheets.append({"shape": "sheet", "size": [2, 1.5 * scale], "position": position})
            flags = [self.scene([FLOOR, *sheets]), f"--light={light}"]
            for z, height in heights.items():
                self.assert_true_width(flags, z, 0.15 * height)

    def tall_wall(self, lean):
        wall = {"shape": "box", "size": [3, 30, 0.02], "position": [-1.499, 15, 0]}
        return self.scene([FLOOR, {"rotation": [-lean, 0, 0], "children": [wall]}])

    def test_a_tall_caster_under_a_sun(self):
        flags = [self.tall_wall(0), "--light=sun:0,-1,1", "--set=map_size=4096"]
        for z in (1, 2.5, 5):
            self.assert_true_width(flags, z, 0.15 * z)
        self.assertLess(self.widths(flags, 0.05, 0.2)[0], 0.02)

    def test_a_tall_caster_through_a_spots_near_plane(self):
        """The wall rises past the spot: beside it, and leaning so that its box holds the spot."""
        for lean, spot_z in ((0, -1.5), (20, -5)):
            flags = [self.tall_wall(lean), f"--light=spot:0,8,{spot_z},0,0,1,80"]
            for z in (0.5, 1.5, 3):
                self.assert_true_width(flags, z, 0.6 * z)
            self.assertLess(self.widths(flags, 0.03, 0.2)[0], 0.02, lean)


class Artefacts(ProgramTest):
    def error(self, *flags):
        return self.report(7, *flags)["error"]["mean_abs"]

    def test_each_artefact_has_its_cure(self):
        cures = {
            "bands": ["filter_samples=32"],
            "noise": ["filter_samples=32"],
            "holes": ["search_samples=32"],
            "acne": ["follows_plane=true", "keeps_in_gap=true"],
            "one-search": ["searches_twice=true"],
            "corners": ["keeps_in_gap=true"],
            "unbounded": ["nearest_blocker=0.2"],
        }
        for preset, settings in cures.items():
            with self.subTest(preset):
                cured = self.error("--preset", preset, *(f"--set={s}" for s in settings))
                self.assertLess(cured, 0.8 * self.error("--preset", preset))

    def test_overlap_is_not_cured_by_samples_but_shrinks_with_the_light(self):
        def wrong(*settings):
            return wrong_share(
                self.report(7, "--preset=overlap", *(f"--set={s}" for s in settings))
            )

        usual = wrong()
        self.assertGreater(wrong("search_samples=128", "filter_samples=64"), 0.7 * usual)
        self.assertLess(wrong("light_size=0.53"), 0.5 * usual)


class Accuracy(ProgramTest):
    def test_the_defaults_hold_on_the_built_in_scenes(self):
        for scene in ("still_life", "pergola", "garden"):
            report = self.report(7, "--scene", scene)
            self.assertLess(wrong_share(report), 0.01, scene)
            self.assertLess(report["error"]["mean_abs"], 0.012, scene)

    def test_a_light_of_no_size_casts_hard_shadows(self):
        self.assertLess(wrong_share(self.report(7, "--preset=hard")), 0.005)

    def test_it_keeps_one_depth_map_and_nothing_else(self):
        counters = self.report(7, "--set=map_size=512", "--size=16x16")["counters"]
        self.assertEqual(counters["shadow_texels"], 512**2)
        self.assertEqual(counters["shadow_bytes"], 4 * 512**2)
