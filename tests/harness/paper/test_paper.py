import sys

import pooch
import pytest
from reading_figures import assert_legible, texts

from eagle_exp.harness.paper import writing
from eagle_exp.harness.paper.claims import Claim, verdict
from eagle_exp.harness.paper.command import main

from helpers import dataset


@pytest.fixture
def eagle_paper(tmp_path_factory, monkeypatch):
    """The command without the two networks, giving its status."""

    def offline(*_, **__):
        raise ConnectionError

    def run(folder):
        monkeypatch.setattr(sys, "argv", ["eagle-paper", str(folder)])
        with pytest.raises(SystemExit) as ended:
            main()
        return ended.value.code

    monkeypatch.setattr(pooch, "retrieve", offline)
    monkeypatch.delenv("EAGLE_EXP_DATA", raising=False)
    monkeypatch.delenv("HYDRA_FULL_ERROR", raising=False)
    monkeypatch.setenv("EAGLE_EXP_CACHE", str(tmp_path_factory.mktemp("cache")))
    return run


@pytest.mark.parametrize("name", ["README.md", "figure1.pdf", "figure3c.png"])
def test_a_users_file_is_never_replaced(eagle_paper, tmp_path, name):
    (tmp_path / name).write_text("mine")
    for target in (tmp_path, tmp_path / name):
        assert f"{tmp_path / name} is in the way" in eagle_paper(target)
    assert {file.name: file.read_text() for file in tmp_path.iterdir()} == {name: "mine"}


def test_a_failure_leaves_the_earlier_folder_as_it_was(eagle_paper, tmp_path, monkeypatch):
    def full(figure, stem, dpi):
        stem.with_suffix(".png").write_text("half")
        raise OSError(28, "No space left on device")

    earlier = {"README.md": f"{writing.TITLE}\n", "figure1.png": "old"}
    for name, text in earlier.items():
        (tmp_path / name).write_text(text)
    monkeypatch.setattr(writing, "save", full)
    assert eagle_paper(tmp_path) == f"error: No space left on device: {tmp_path}"
    assert {file.name: file.read_text() for file in tmp_path.iterdir()} == earlier


def test_without_the_networks_two_figures_are_drawn(eagle_paper, tmp_path, capsys):
    (tmp_path / "README.md").write_text(f"{writing.TITLE}\n")
    (tmp_path / "figure1.png").write_text("old")
    assert eagle_paper(tmp_path) == 0
    assert (tmp_path / "figure1.png").read_bytes().startswith(b"\x89PNG")
    assert (tmp_path / "figure1.png").stat().st_size < 100_000
    assert {file.stem for file in tmp_path.glob("*.pdf")} == {"figure1", "figure2"}
    page, said = (tmp_path / "README.md").read_text(encoding="utf-8"), capsys.readouterr().err
    for name in ("word_association", "cond_mat"):
        assert f"Missing: `{name}`" in page and f"missing {name}" in said


@pytest.mark.parametrize(
    ("claim", "spread", "expected"),
    [
        (Claim("", 0.85, 0.853, 2), [0.9], "holds"),
        (Claim("", 26, 29), [23, 27], "within ties"),
        (Claim("", 100, 104), [101, 105], "close"),
        (Claim("", 17, 16), [16, 16], "**differs**"),
        (Claim("", True, False), [0, 0], "**differs**"),
    ],
)
def test_verdicts(claim, spread, expected):
    assert verdict(claim, spread) == expected


@pytest.mark.parametrize(
    ("name", "numbers"), [("word_association", "3a 6"), ("cond_mat", "3b 3c 4 5")]
)
def test_the_networks_figures_are_legible_and_only_the_largest_leave_names_out(name, numbers):
    *_, draw = writing.NETWORKS[name]
    drawn = list(draw(dataset(name)))
    assert [figure.number for figure in drawn] == numbers.split()
    for number, _, figure in drawn:
        assert texts(figure.axes[-1], "name")
        assert bool(texts(figure.axes[-1], "note")) == (number in ("3b", "4"))
        assert_legible(figure)
