from unittest.mock import patch

from hypothesis import given
from hypothesis import strategies as st

from eagle_exp.core.results import spelling
from eagle_exp.core.structures.sets import Sets


@given(
    st.lists(
        st.sampled_from(["", "a", "bc,", "é\n", "\0", "\ud800", "🦅"]), min_size=3, max_size=3
    ),
    st.lists(st.lists(st.integers(0, 2), max_size=4), max_size=4),
    st.sampled_from([" ", ", "]),
)
def test_the_kernel_joins_as_python_does(texts, lists, separator):
    expected = [separator.join(texts[v] for v in members) for members in lists]
    assert spelling.joined(texts, Sets.from_lists(lists), separator) == expected
    with patch.object(spelling, "MANY", 1):
        assert spelling.joined(texts, Sets.from_lists(lists), separator) == expected


@given(st.lists(st.lists(st.sampled_from([0, 1, 9, 10, 99, 100, 101, 1000, 2345]), max_size=4)))
def test_the_kernel_writes_numbers_as_python_does(lists):
    expected = [",".join(map(str, members)) for members in lists]
    assert spelling.numerals(Sets.from_lists(lists)) == expected
    with patch.object(spelling, "MANY", 1):
        assert spelling.numerals(Sets.from_lists(lists)) == expected
