"""A write that fails names the path that the user asked for, and leaves nothing behind."""

import errno
import os
import tempfile

import pytest

from eagle_exp import read_graph
from eagle_exp.atomic import whole_folder, write_text


@pytest.mark.parametrize("folder", [".", "new"])
def test_a_full_disk_names_the_file(tmp_path, monkeypatch, folder):
    def full(_):
        raise OSError(errno.ENOSPC, "No space left on device")

    monkeypatch.setattr(os, "fsync", full)
    with pytest.raises(OSError) as raised, whole_folder(tmp_path / folder, "a.txt") as draft:
        write_text(draft / "a.txt", "a")
    assert raised.value.filename == str(tmp_path / folder / "a.txt")
    assert not list(tmp_path.iterdir())


def test_a_missing_folder_names_the_file_and_not_its_draft(tmp_path):
    with pytest.raises(FileNotFoundError) as raised:
        write_text(tmp_path / "none" / "a.txt", "a")
    assert raised.value.filename == str(tmp_path / "none" / "a.txt")


def test_a_full_temporary_folder_is_named(write, monkeypatch):
    def full():
        raise OSError(errno.ENOSPC, "No space left on device")

    monkeypatch.setattr(tempfile, "TemporaryFile", full)
    with pytest.raises(OSError) as raised:
        read_graph(write("graph [ node [ id 1 ] ]", "one.gml"))
    assert raised.value.filename == tempfile.gettempdir()
