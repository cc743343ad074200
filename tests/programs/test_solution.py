"""What every solution must do: all its views and presets, and the inputs that have broken other
renderers, under each kind of light that it teaches."""

import math

from support import ProgramTest, lesson_under_test, write_png

LESSON = lesson_under_test()
FLOOR = {"shape": "box", "size": [12, 0.2, 12], "position": [0, -0.1, 0]}
FROM_ABOVE = ["--camera=0,9,0,0,0,0", "--fov=40"]


def numbers(*values):
    return ",".join(f"{value:.6g}" for value in values)


def light(kind, position, target=(0, 0, 0), cone=70):
    if kind == "sun":
        return "--light=sun:" + numbers(*(t - p for p, t in zip(position, target)))
    if kind == "spot":
        return "--light=spot:" + numbers(*position, *target, cone)
    return "--light=point:" + numbers(*position, 10 * math.dist(position, target))


def sheet(size, position, **more):
    return {"shape": "sheet", "size": [size, size], "position": position, **more}


class Views(ProgramTest):
    def test_every_view_and_preset_draws_something(self):
        refusal = self.start(LESSON.name, "--view=?").stderr
        views = refusal.strip().split("choose from ")[1].split(", ")
        listing = self.succeed(LESSON.name, "--list-presets").stdout.splitlines()
        presets = [line.split()[0] for line in listing if not line[0].isdigit()]
        for flag in [f"--view={view}" for view in views] + [f"--preset={name}" for name in presets]:
            with self.subTest(flag):
                self.assertGreater(len(self.picture(LESSON.name, flag).colors()), 1)

    def test_the_overlays_show(self):
        plain = self.picture(LESSON.name, "--camera=wide", "--scene=still_life")
        for overlay in ("map", "frustum"):
            picture = self.picture(
                LESSON.name, "--camera=wide", "--scene=still_life", "--overlay", overlay
            )
            self.assertGreater(picture.share_different(plain, 8), 0.002, overlay)


class Pitfalls(ProgramTest):
    def kinds(self):
        """Lesson 1 draws no shadows yet; its checks try the six axes and the wide cone."""
        if LESSON.number == 1:
            self.skipTest("no shadows")
        if not hasattr(Pitfalls, "taught"):
            tiny = [self.scene([FLOOR]), "--size=8x8", "--frames=1"]
            Pitfalls.taught = [
                kind
                for kind in ("sun", "spot", "point")
                if "does not teach"
                not in self.start(LESSON.name, *tiny, light(kind, (1, 5, 1))).stderr
            ]
        return Pitfalls.taught

    def assert_shadows(self, *flags, tolerance=0.2):
        """There is a shadow, and the wrong pixels are few beside its area. Returns the picture."""
        truth = self.picture(LESSON.name, *flags, "--view=error")
        pixels = list(zip(truth.data[0::3], truth.data[1::3], truth.data[2::3]))
        wrong_lit, wrong_dark = pixels.count((230, 159, 0)), pixels.count((0, 114, 178))
        shadow = wrong_lit + sum(r == b and 70 < r < 150 for r, _, b in pixels)
        self.assertGreater(shadow, 150, flags)
        self.assertLess(wrong_lit, tolerance * shadow, flags)
        if LESSON.number > 2:  # Acne is lesson 2's result.
            self.assertLess(wrong_dark, tolerance * shadow, flags)

    def test_a_light_along_each_axis(self):
        turns = {
            (0, 1, 0): [0, 0, 0],
            (0, -1, 0): [180, 0, 0],
            (1, 0, 0): [0, 0, -90],
            (-1, 0, 0): [0, 0, 90],
            (0, 0, 1): [90, 0, 0],
            (0, 0, -1): [-90, 0, 0],
        }
        box = {"shape": "box", "size": [2, 1, 2], "position": [0, 2, 0]}
        for kind in self.kinds():
            for axis, turn in turns.items():
                scene = self.scene([{"rotation": turn, "children": [FLOOR, box]}])
                eye = [5 * a if a else 3.5 for a in axis]
                self.assert_shadows(
                    scene, light(kind, [8 * a for a in axis]), f"--camera={numbers(*eye)},0,0,0"
                )

    def test_a_caster_far_above_and_off_screen_while_the_camera_turns(self):
        for kind in self.kinds():
            scene = self.scene([sheet(1000, [0, 0, 0]), sheet(20, [0, 200, 0])])
            for target in ("0,0,0", "20,0,0", "-20,0,5"):
                self.assert_shadows(
                    scene, light(kind, (0, 500, 0), cone=40), f"--camera=0,40,50,{target}"
                )

    def test_a_camera_between_two_sheets(self):
        for kind in self.kinds():
            scene = self.scene([sheet(20, [0, 0, 0]), sheet(6, [0, 3, 0])])
            for target in ("5,0,0", "-3,0,4", "0,0,-5"):
                self.assert_shadows(
                    scene, light(kind, (1, 12, 2), cone=80), f"--camera=0,2,0,{target}"
                )

    def test_a_mirrored_mesh_casts_the_mirrored_shadow(self):
        def twin(side):
            slab = {
                "shape": "box",
                "size": [1.5, 0.3, 1],
                "position": [1.6, 1.5, 0],
                "rotation": [0, 30, 20],
            }
            return {"scale": [side, 1, 1], "children": [slab]}

        for kind in self.kinds():
            flags = [self.scene([FLOOR, twin(1), twin(-1)]), light(kind, (0, 7, 6)), *FROM_ABOVE]
            self.assert_shadows(*flags)
            if LESSON.number > 2:
                picture = self.picture(LESSON.name, *flags, "--view=visibility")
                unlike = sum(
                    abs(picture.red(x, y) - picture.red(159 - x, y)) > 128
                    for x in range(80)
                    for y in range(120)
                )
                self.assertLess(unlike, 30)

    def test_an_alpha_mask_casts_its_cut_out(self):
        solid, hole = (255, 255, 255, 255), (255, 255, 255, 0)
        write_png(
            self.folder / "mask.png",
            [[solid if (x < 12) == (y < 20) else hole for x in range(32)] for y in range(32)],
        )
        materials = {"mask": {"texture": "mask.png", "tile": 3, "alpha_cutoff": 0.5}}
        for kind in self.kinds():
            scene = self.scene([FLOOR, sheet(3, [-2, 2, 0], material="mask")], materials=materials)
            self.assert_shadows(scene, light(kind, (-8, 7, 0)), *FROM_ABOVE)

    def test_single_sheets_cast_whichever_way_they_face(self):
        for kind in self.kinds():
            scene = self.scene(
                [FLOOR, sheet(2, [-1.5, 2, 2]), sheet(2, [1.5, 2, 2], rotation=[180, 0, 0])]
            )
            self.assert_shadows(scene, light(kind, (0, 8, 9)), *FROM_ABOVE)

    def test_a_cone_of_170_degrees_works_and_one_of_180_is_refused(self):
        if "spot" not in self.kinds():
            self.skipTest("no spots")
        scene = self.scene([FLOOR, sheet(2, [1, 2, 0])])
        self.assert_shadows(scene, light("spot", (0, 4, 0), cone=170), *FROM_ABOVE, tolerance=0.3)
        self.refuse(
            LESSON.name, ["--headless", light("spot", (0, 4, 0), cone=180)], "180", "tangent"
        )

    def test_the_same_scene_in_other_units_gives_the_same_picture(self):
        things = [
            FLOOR,
            {"shape": "sphere", "radius": 1, "position": [1, 1, 0]},
            {"shape": "box", "size": [1, 2, 1], "position": [-2, 1, 1]},
        ]
        for kind in self.kinds() if LESSON.number > 2 else self.skipTest("acne follows rounding"):

            def picture(scale):
                return self.picture(
                    LESSON.name,
                    self.scene([{"scale": scale, "children": things}]),
                    "--view=visibility",
                    light(kind, (-5 * scale, 7 * scale, 4 * scale)),
                    f"--camera={numbers(2 * scale, 5 * scale, 7 * scale)},0,0,0",
                )

            usual = picture(1)
            for scale in (0.01, 100):
                self.assertLess(picture(scale).share_different(usual, 8), 0.002, (kind, scale))
