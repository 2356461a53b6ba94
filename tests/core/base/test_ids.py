from hypothesis import given
from hypothesis import strategies as st

from heliotect.core.base.ids import Ids


@given(
    st.lists(
        st.one_of(st.none(), st.integers(-3, 9), st.integers(2**31, 2**31 + 2), st.sampled_from(["a", "007"]))
    )
)
def test_rows_share_a_number_only_if_they_share_an_id(values):
    ids = Ids.of(values)
    for number, value in zip(ids.numbers, values):
        assert abs(number) < 2**31
        assert ids.numbers.count(number) == (1 if value is None else values.count(value))
        assert value is None or str(ids.given.get(number, number)) == str(value)
