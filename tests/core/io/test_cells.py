from datetime import datetime

from hypothesis import given
from hypothesis import strategies as st

from heliotect.core.io.series.cells import parse_clock, parse_stamp, parse_value

FORMS = ["%Y-%m-%dT%H:%M:00", "%Y/%m/%d %H:%M", "%Y%m%d:%H%M", "%d %b %Y %H.%M", "%B %d, %Y %I:%M %p"]


@given(st.datetimes(datetime(1990, 1, 1), datetime(2090, 1, 1)), st.sampled_from(FORMS))
def test_a_time_is_read_however_it_is_written(time, form):
    expected = time.year, time.month, time.day, False, 3600 * time.hour + 60 * time.minute
    assert parse_stamp(time.strftime(form))[:5] == expected


@given(st.integers(-(10**9), 10**9), st.sampled_from([",.", ".,", " ,", "'."]))
def test_a_number_is_read_with_any_marks(cents, marks):
    text = f"{cents / 100:,.2f}".translate(str.maketrans(",.", marks))
    assert parse_value(text)[0] == cents / 100


@given(st.text("0123456789:/-+., TZapm²", max_size=24))
def test_any_text_is_a_time_within_its_day_or_none(text):
    stamp, clock = parse_stamp(text, serial=True), parse_clock(text)
    assert stamp is None or 0 <= stamp.clock <= 25 * 3600
    assert clock is None or 0 <= clock <= 25 * 3600
