from support import ProgramTest


class Filtering(ProgramTest):
    def greys(self, preset):
        return len(self.picture(4, "--view=visibility", "--preset", preset).colors())

    def test_only_filtering_after_the_comparison_gives_grey(self):
        self.assertEqual(self.greys("nearest"), 2)
        self.assertEqual(self.greys("filter-first"), 2)
        self.assertGreater(self.greys("compare-first"), 50)

    def test_hardware_and_shader_agree_on_one_texel(self):
        flags = ["--view=visibility", "--set=filter=nearest"]
        manual = self.picture(4, *flags, "--set=compare=manual")
        self.assertLess(self.picture(4, *flags).share_different(manual), 0.001)
