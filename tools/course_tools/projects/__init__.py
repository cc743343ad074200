"""The projects: plain programs that a student builds whole. See docs/projects.md."""

import re


def is_project(word: str) -> bool:
    """Whether it has the form of a project's or a milestone's name, which no lesson's has."""
    return re.match(r"[Pp]\d", word.strip()) is not None
