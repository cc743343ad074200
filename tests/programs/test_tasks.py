"""The checks are tested: they pass what is right, fail what is not, and say why."""

import json
from pathlib import Path

from support import BUILD, Picture, ProgramTest, answers, chapters, lesson_under_test


class Tasks(ProgramTest):
    def setUp(self):
        super().setUp()
        self.lesson = lesson_under_test()
        self.ids = [task.id for task in self.lesson.tasks()]

    def grade(self, chosen, *flags):
        report = self.folder / "grades.json"
        result = answers.run_mixed(
            BUILD,
            self.lesson,
            chosen,
            [
                "--check",
                "--time-limit=120",
                f"--report={report}",
                f"--evidence-dir={self.folder}",
                *flags,
            ],
        )
        grades = json.loads(report.read_text("utf-8"))["tasks"]
        passed = sum(grade["passed"] for grade in grades)
        self.assertEqual(
            result.stdout.splitlines()[-1], f"{passed} passed, {len(grades) - passed} failed"
        )
        self.assertEqual(result.returncode, 0 if passed == len(grades) else 1)
        return grades

    def solved_up_to(self, count):
        return {task: answers.STARTER for task in self.ids[count:]}

    def draw(self, chosen, *flags):
        file = self.folder / "picture.png"
        result = answers.run_mixed(
            BUILD,
            self.lesson,
            chosen,
            [f"--screenshot={file}", "--size=160x120", "--samples=1", *flags],
        )
        self.assertEqual((result.returncode, result.stderr), (0, ""))
        return Picture(file)

    def test_with_the_first_k_solved_exactly_those_pass(self):
        for count in range(len(self.ids) + 1):
            with self.subTest(solved=count):
                grades = self.grade(self.solved_up_to(count))
                self.assertEqual([grade["id"] for grade in grades], self.ids)
                self.assertEqual(
                    [grade["id"] for grade in grades if grade["passed"]], self.ids[:count], grades
                )
                for grade in grades[count:]:
                    self.assertTrue(grade["measured"] and grade["cause"], grade)
                    self.assertTrue(Path(grade["picture"]).is_file(), grade)

    def test_the_starter_draws_something(self):
        for view in ("shaded", "steps"):
            self.assertGreater(len(self.draw(self.solved_up_to(0), "--view", view).colors()), 50)

    def test_each_task_changes_its_pane(self):
        for count, task in enumerate(self.ids):
            with self.subTest(task):
                before = self.draw(self.solved_up_to(count), "--preset", task)
                after = self.draw(self.solved_up_to(count + 1), "--preset", task)
                self.assertGreater(before.share_different(after, 2), 0.002)

    def test_wrong_answers_fail_with_their_diagnosis(self):
        wrong = [answer for answer in answers.load(self.lesson) if answer.kind == "wrong"]
        self.assertEqual({answer.task for answer in wrong}, set(self.ids))
        for answer in wrong:
            with self.subTest(f"{answer.task} {answer.name}"):
                [grade] = self.grade({answer.task: answer.name}, "--task", answer.task)
                self.assertFalse(grade["passed"])
                self.assertTrue(answer.diagnosis)
                self.assertIn(answer.diagnosis, f"{grade['measured']}: {grade['cause']}")

    def test_other_right_answers_pass(self):
        right = [answer for answer in answers.load(self.lesson) if answer.kind == "right"]
        self.assertTrue(right)
        while right:  # One for each task at a time.
            chosen = {answer.task: answer.name for answer in right}
            right = [answer for answer in right if chosen[answer.task] != answer.name]
            self.assertEqual(
                [grade for grade in self.grade(chosen) if not grade["passed"]], [], chosen
            )

    def test_code_checks_and_chapter_agree_on_the_tasks(self):
        self.assertIn(len(self.ids), range(3, 7))
        self.assertEqual(self.ids, [f"{self.lesson.number}.{n + 1}" for n in range(len(self.ids))])
        texts = chapters.task_texts(self.lesson)
        self.assertEqual(list(texts), self.ids)
        presets = self.succeed(self.lesson.name, "--list-presets").stdout
        for task, text in texts.items():
            self.assertIn(len(text.hints), (2, 3), task)
            self.assertIn(f"{task}  {text.title}\n", presets)
