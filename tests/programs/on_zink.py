"""Every solution on Zink over lavapipe. tools/maintain system zink runs this."""

import os
import re
from unittest import mock

from drivers import DriverTest
from support import BUILD, all_lessons

from course_tools.projects import workshop
from course_tools.projects.catalogue import all_projects

ZINK = {"LIBGL_ALWAYS_SOFTWARE": "1", "GALLIUM_DRIVER": "zink"}
# What the validation layer finds is printed, and leaves the exit code as it is.
VALIDATED = {
    **ZINK,
    "VK_INSTANCE_LAYERS": "VK_LAYER_KHRONOS_validation",
    "VK_KHRONOS_VALIDATION_VALIDATE_SYNC": "true",
    "VK_KHRONOS_VALIDATION_REPORT_FLAGS": "error",
    "ZINK_DESCRIPTORS": "lazy",
}

# Zink stores a depth buffer that it has declared read-only. No call of OpenGL's could order that.
ZINKS_OWN = re.compile(
    r"Validation Error: \[ SYNC-HAZARD-WRITE-AFTER-WRITE .*\n.* vkCmdEndRendering .*\n"
    r".* allows VK_ACCESS_2_DEPTH_STENCIL_ATTACHMENT_READ_BIT .*\n(.+\n)*\n"
)


class Zink(DriverTest):
    def test_it_is_zink_unless_software_is_asked_for(self):
        self.assertIn("driver: zink", self.start(1, "--list-system", env=ZINK).stdout)
        said = self.start(1, "--list-system", "--software", env=ZINK).stdout
        self.assertIn("driver: llvmpipe", said)

    def test_every_solution_passes_its_checks(self):
        for lesson in all_lessons():
            with self.subTest(lesson.name):
                self.assert_passes(lesson, ZINK)

    # With its default descriptors, Zink 25.0 denies P4's casters the texels of their mask.
    @mock.patch.dict(os.environ, ZINK, ZINK_DESCRIPTORS="lazy")
    def test_every_project_passes_its_milestones(self):
        for project in all_projects():
            with workshop.solution(project, main_build=BUILD) as program:
                for task in project.tasks():
                    with self.subTest(task.id):
                        verdict = task.tried_on(program, self.folder)
                        self.assertTrue(verdict.passed, verdict.text)

    def test_every_default_picture_is_valid_vulkan_and_agrees_with_llvmpipes(self):
        for lesson in all_lessons():
            with self.subTest(lesson.name):
                said = self.assert_agrees_with_llvmpipe(lesson, VALIDATED)
                self.assertEqual(ZINKS_OWN.sub("", said), "")
