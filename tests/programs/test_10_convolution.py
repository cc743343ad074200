import re

from support import ProgramTest, wrong_share

SMALL = "--set=map_size=256"
UNCUT = ["--view=visibility", "--set=bleed_cutoff=0"]
DOWN = "--light=sun:0,-1,0"


def sheet(size, position, **more):
    return {"shape": "sheet", "size": [size, size], "position": position, **more}


def greys(picture):
    return picture.data[0::3]


def spread(values):
    return max(values) - min(values)


class Accuracy(ProgramTest):
    def test_the_defaults_hold_on_the_built_in_scenes(self):
        for scene, limit in (("pergola", 0.012), ("still_life", 0.012), ("garden", 0.02)):
            self.assertLess(wrong_share(self.report(10, "--scene", scene)), limit, scene)

    def test_more_terms_shorten_the_contact_leak_and_more_texels_do_not(self):
        def leaked(*flags):
            return self.report(10, "--preset=leak", *flags)["error"]["wrong_lit"]

        short = leaked()
        self.assertLess(leaked("--set=terms=16"), 0.5 * short)
        self.assertGreater(leaked("--set=map_size=1024"), 0.9 * short)

    def test_xcsm_is_far_from_wide_pcf_and_its_shadows_grow(self):
        grade = self.succeed(10, "--check", "--task=10.5", "--time-limit=120").stdout
        found = re.search(r"is ([\d.]+) from wide PCF, and XCSM's is ([\d.]+)", grade)
        self.assertGreater(float(found[2]), 5 * float(found[1]))
        soft, xcsm = (self.report(10, f"--preset={name}")["error"] for name in ("soft", "xcsm"))
        self.assertGreater(xcsm["wrong_shadowed"], 5 * soft["wrong_shadowed"])

    def test_eight_bits_are_nearly_sixteen(self):
        eight, sixteen = (self.picture(10, SMALL, *UNCUT, f"--set=bits={n}") for n in (8, 16))
        self.assertGreater(eight.share_different(sixteen), 0.01)
        self.assertEqual(eight.share_different(sixteen, 10), 0)

    def test_mipmaps_smooth_what_is_finer_than_a_pixel(self):
        slats = {"shape": "sheet", "size": [0.04, 8], "position": [-4, 3, 0]}
        slats["repeat"] = {"count": 100, "position": [0.08, 0, 0]}
        flags = [self.scene([sheet(8, [0, 0, 0]), slats]), DOWN, *UNCUT, "--size=32x24"]
        flags += ["--camera=0,2.9,0,0,0,0", "--fov=80", "--set=map_size=512", "--set=radius=0"]
        plain, smooth = (
            greys(self.picture(10, *flags, f"--set=mipmaps={on}")) for on in ("false", "true")
        )
        self.assertGreater(spread(plain), 200)
        self.assertLess(spread(smooth), spread(plain) / 2)

    def test_the_plotted_step_narrows_as_terms_are_added(self):
        def columns_on_the_slope(terms):
            picture = self.picture(10, "--preset=step-4", "--size=480x120", f"--set=terms={terms}")
            orange = [
                index
                for index, color in enumerate(zip(*(picture.data[c::3] for c in range(3))))
                if color[0] > 200 and color[2] < 20
            ]
            return len({index % 480 for index in orange if 35 < index // 480 < 85})

        self.assertGreater(columns_on_the_slope(16), 0)
        self.assertGreater(columns_on_the_slope(4), 2.5 * columns_on_the_slope(16))


class DeepShadow(ProgramTest):
    """The camera is under the casters, and sees only floor that is in full shadow."""

    def floor(self, casters, *flags):
        scene = self.scene([sheet(12, [0, 0, 0]), *casters])
        camera = ["--camera=0,1.2,0,0,0,0", "--fov=70"]
        return greys(self.picture(10, scene, DOWN, SMALL, *UNCUT, *camera, *flags))

    def test_damping_cures_ringing(self):
        ramp = [sheet(6, [0, 2.5, 0], rotation=[0, 0, 35])]
        flags = ["--set=terms=8", "--set=bits=16"]
        ringing = spread(self.floor(ramp, *flags, "--set=damping=0"))
        self.assertGreater(ringing, 8)
        self.assertLess(spread(self.floor(ramp, *flags, "--set=damping=2")), ringing / 3)

    def test_a_far_edge_does_not_bleed_through_a_near_caster(self):
        self.assertLess(max(self.floor([sheet(6, [0, 1.5, 0]), sheet(6, [3, 9, 0])])), 12)

    def test_the_series_does_not_wrap_round_between_the_planes(self):
        for terms in (4, 8, 16):
            self.assertLess(max(self.floor([sheet(6, [0, 9, 0])], f"--set=terms={terms}")), 25)


class Pitfalls(ProgramTest):
    def test_a_sliver_under_a_blurred_map_leaves_no_squares(self):
        """It is a fifth of a texel wide and nearly edge-on, and creeps across one texel. At worst
        it fills one row of the kernel. NaN would show as black."""
        darkest = []
        for step in range(8):
            x = step * 8 / 128 / 8
            (self.folder / "sliver.obj").write_text(
                f"v {x} 2 -3\nv {x + 0.012} 4 -3\nv {x + 0.02} 3 3\nf 1 2 3\n", "utf-8"
            )
            scene = self.scene([sheet(8, [0, 0, 0]), {"model": "sliver.obj"}])
            flags = [scene, DOWN, *UNCUT, "--set=map_size=128", "--set=radius=3"]
            darkest.append(
                min(greys(self.picture(10, *flags, "--camera=0,1.9,0,0,0,0", "--fov=110")))
            )
        self.assertGreater(min(darkest), 0.6 * 255, darkest)
        self.assertLess(min(darkest), 0.9 * 255, "the sliver never reached the map")


class Memory(ProgramTest):
    def test_the_bytes_are_those_of_the_formats(self):
        texels = 64 * 64
        with_mipmaps = sum(4**level for level in range(7))
        depth = 4 * texels
        for settings, expected in (
            ([], depth + (8 * 4 + 4) * texels),
            (["bits=16"], depth + (8 * 8 + 8) * texels),
            (["terms=5", "radius=0"], depth + 3 * 4 * texels),
            (["bits=16", "mipmaps=true"], depth + 8 * 8 * with_mipmaps + 8 * texels),
            (["xcsm=true"], depth + (4 + 4) * texels),
            (["xcsm=true", "mipmaps=true"], depth + 4 * with_mipmaps + 4 * texels),
        ):
            flags = [f"--set={setting}" for setting in ["map_size=64", *settings]]
            report = self.report(10, "--size=32x18", *flags)
            self.assertEqual(report["counters"]["shadow_bytes"], expected, settings)
