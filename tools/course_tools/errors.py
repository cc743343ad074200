"""Failures that the user is told about in one message."""

import sys
from typing import Callable

FAILED = 1
BAD_INPUT = 2


class CourseError(Exception):
    def __init__(self, message: str, exit_code: int = BAD_INPUT) -> None:
        super().__init__(message)
        self.exit_code = exit_code


def say(message: str) -> None:
    """Progress and notes go to standard error, which leaves standard output to the results."""
    print(message, file=sys.stderr, flush=True)


def exit_code_of(action: Callable[[], int]) -> int:
    try:
        return action()
    except CourseError as error:
        say(f"error: {error}")
        return error.exit_code
    except BrokenPipeError:
        return FAILED
    except OSError as error:
        say(f"error: {error}")
        return BAD_INPUT
    except KeyboardInterrupt:
        return 130
