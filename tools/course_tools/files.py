"""Where things are, and reading and writing them without loss."""

import codecs
import os
import shutil
import time
from dataclasses import dataclass
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]
BUILD = ROOT / "build"
STATE = ROOT / ".course"


def shown(path: Path) -> str:
    """The shortest way to name a path from the current directory."""
    return min(str(path), os.path.relpath(path), key=len)


@dataclass(frozen=True)
class TextFile:
    """A file's text with plain line ends, and what it takes to save it as it was saved before."""

    text: str
    encoding: str = "utf-8"
    mark: bytes = b""
    line_end: str = "\n"

    @staticmethod
    def read(path: Path) -> "TextFile":
        data = path.read_bytes()
        marks = {
            codecs.BOM_UTF8: "utf-8",
            codecs.BOM_UTF16_LE: "utf-16-le",
            codecs.BOM_UTF16_BE: "utf-16-be",
        }
        mark = next((mark for mark in marks if data.startswith(mark)), b"")
        encoding = marks.get(mark, "utf-8")
        try:
            text = data[len(mark) :].decode(encoding)
        except UnicodeDecodeError:
            encoding = "latin-1"  # Keeps every byte, whatever the code page really is.
            text = data[len(mark) :].decode(encoding)
        line_end = "\r\n" if "\r\n" in text else "\n"
        return TextFile(text.replace("\r\n", "\n"), encoding, mark, line_end)

    def encode(self, text: str) -> bytes:
        return self.mark + text.replace("\n", self.line_end).encode(self.encoding)


def read_text(path: Path) -> str:
    return TextFile.read(path).text


def write_file(path: Path, data: bytes) -> None:
    """Writes beside the file and renames, so that a failure never leaves half a file."""
    path = path.resolve()
    path.parent.mkdir(parents=True, exist_ok=True)
    draft = path.with_name(f"{path.name}.{os.getpid()}.part")
    try:
        draft.write_bytes(data)
        draft.replace(path)
    finally:
        draft.unlink(missing_ok=True)


def save_copy(path: Path) -> Path:
    """Keeps a file that is about to be replaced, under a name that nothing else has."""
    folder = STATE / "saved" / path.parent.name.lstrip(".")
    folder.mkdir(parents=True, exist_ok=True)
    stamp = time.strftime("%Y-%m-%d_%H%M%S")
    copy = folder / f"{stamp}_{path.name}"
    number = 1
    while copy.exists():
        number += 1
        copy = folder / f"{stamp}.{number}_{path.name}"
    shutil.copyfile(path, copy)
    return copy
