from hypothesis import given, settings
from hypothesis import strategies as st
from pytest import approx

from settingsaudit.study.reader import parse_study
from settingsaudit.study.spelling import delay_text, pickup_text, rating_text, setting_key, tms_text
from settingsaudit.text.edits import apply_edits
from tests.support.typed_studies import EVERYTHING

DEVICES = parse_study(EVERYTHING).devices
INCOMER, FEEDER = DEVICES["Incomer"], DEVICES["Feeder"]


def test_values_come_back_in_the_users_units():
    assert [pickup_text(INCOMER, stage, 150) for stage in INCOMER.stages] == [
        "0.15 In",
        "0.15 kA",
        "1.5 A sec",
    ]
    assert [delay_text(stage, 0.1 + 0.2) for stage in INCOMER.stages[1:]] == ["300 ms", "0.3 s"]
    assert delay_text(INCOMER.stages[1], 0) == "instant"
    assert (setting_key(INCOMER.stages[0], "tms"), tms_text(INCOMER.stages[0], 0.1)) == ("t10", "0.297 s")
    assert (setting_key(FEEDER.stages[0], "tms"), tms_text(FEEDER.stages[0], 0.19)) == ("tms", "0.19")


def test_no_value_looks_like_thousands():
    assert pickup_text(FEEDER, FEEDER.stage("Io>"), 909.331) == "909.3310 A"
    assert (rating_text(3.125), rating_text(40.0)) == ("3.1250 A", "40 A")


@settings(derandomize=True, database=None, deadline=None, max_examples=40)
@given(st.floats(0.01, 999) | st.integers(10, 999_000).map(lambda count: count / 1000))
def test_what_is_written_reads_back(value):
    edits = {}
    for device in (INCOMER, FEEDER):
        for stage in device.stages:
            path = ("devices", device.name, stage.name)
            edits[*path, "pickup"] = pickup_text(device, stage, value)
            if stage.curve:
                edits[*path, setting_key(stage, "tms")] = tms_text(stage, value)
            else:
                edits[*path, "delay"] = delay_text(stage, value / 1000)
    devices = parse_study(apply_edits(EVERYTHING.encode(), "study.yaml", edits)).devices
    for stage in devices["Incomer"].stages + devices["Feeder"].stages:
        assert (stage.pickup_a, stage.tms or stage.delay_s * 1000) == approx((value, value), rel=1e-13)
