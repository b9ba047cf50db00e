"""These fail if a library rewords a message that we match on."""

import io

import pytest
from hydra import compose, initialize_config_dir
from hydra.errors import HydraException
from matplotlib.figure import Figure

from eagle_exp.harness.library_messages import hydra_reason, is_missing_glyph
from eagle_exp.locations import CONF


@pytest.mark.parametrize(
    ("override", "expected"),
    [
        ("kk=3", "unknown option 'kk'"),
        ("k=3,4", "k=3,4 is a sweep; add -m"),
        ("method=eagel", "unknown method 'eagel'; choose from"),
        ("k=(", "cannot read the options"),
    ],
)
def test_hydras_errors(override, expected):
    with initialize_config_dir(str(CONF), version_base="1.3"), pytest.raises(HydraException) as got:
        compose("config", [override])
    assert hydra_reason(got.value).startswith(expected)


def test_matplotlibs_warning_of_missing_letters():
    figure = Figure()
    figure.text(0, 0, "\u9df2")
    with pytest.warns(UserWarning) as caught:
        figure.savefig(io.BytesIO())
    assert all(is_missing_glyph(warning.message) for warning in caught)
    assert not is_missing_glyph(UserWarning("dropped 2 self-loops"))
