"""`import --into`, with and without `--write`."""

import pytest

from tests.support.studies import ROOT
from tests.support.workbooks import SAMPLE, import_sheet

STUDY = (ROOT / "fixtures" / "gi_sengkaling.yaml").read_text("utf-8")
SHEET = SAMPLE.read_text("utf-8-sig")


@pytest.fixture
def merge(tmp_path):
    def merge(sheet, *options, study=STUDY, encoding="utf-8"):
        path = tmp_path / "study.yaml"
        path.write_bytes(study.encode(encoding))
        result = import_sheet(tmp_path, sheet, "--into", path, *options)
        return result, path.read_bytes().decode(encoding)

    return merge


def said(result):
    return " ".join(result.output.split())


def test_the_sample_agrees_with_its_study(merge):
    result, after = merge(SHEET, "--write")
    assert (result.exit_code, after) == (0, STUDY)
    assert "No difference in what was read: Junrejo (in the sheet: Jun Rejo)" in said(result)
    assert "not added: Pujon, Karang Ploso, Wastra Indah." in said(result)
    assert "not in the sheet: Incomer." in said(result)


def test_differences_are_shown_in_primary_values_and_not_written(merge):
    result, after = merge("Bay;I> (A sek)\nincomer;3")
    assert (result.exit_code, after) == (0, STUDY)
    assert "Incomer I> pickup 1000 A 1200 A" in said(result)


def test_only_the_values_change(merge):
    study = STUDY.replace("tms: 0.05}", "tms: '0,05'}   # é").replace("\n", "\r\n")
    sheet = SHEET.replace("320;0,05 SI", "360;0,1 SI")
    _, after = merge(sheet, "--write", study=study, encoding="utf-16")
    assert after == study.replace("320 A", "360 A").replace("'0,05'", "'0,1'")


@pytest.mark.parametrize(
    ("sheet", "changes"),
    [
        ("Bay;I> (A)\nIncomer;1200", {"0.5 In": "0.6 In"}),
        ("Bay;CT;I> (A)\nIncomer;1200/5;1000", {"0.5 In": "1000 A", "2000/5": "1200/5"}),
        ("Bay;CT;I> (A)\nIncomer;1000/5;1000", {"0.5 In": "1 In", "2000/5": "1000/5"}),
        ("Bay;CT;I> (xIn)\nIncomer;1000/5;0,5", {"2000/5": "1000/5"}),
        ("Bay;TMS I>\nIncomer;0,25", {"tms: 0.2}": "tms: 0.25}"}),
        ("Bay;t>\nIncomer;0,2 VI", {"SI, tms: 0.2}": "VI, tms: 0.2}"}),
        ("Bay;t>\nIncomer;700 ms", {"curve: SI, tms: 0.2}": "delay: 0.7 s}"}),
        ("Bay;t>>\nJunrejo;0,1 EI", {"delay: instant": "curve: EI, tms: 0.1"}),
        ("Bay;I>>\nJunrejo;off", {"{pickup: 2000 A, delay: instant}": "off"}),
        ("Bay;Io> (A primer);Arah\nJunrejo;2;mundur", {"0.3, direction: forward": "0.3, direction: reverse"}),
        (
            "Bay;Moment (A)\nIncomer;4000",
            {"tms: 0.2}\n": "tms: 0.2}\n    I>>: {pickup: 2 In, delay: instant}\n"},
        ),
    ],
)
def test_values_are_written_in_the_studys_units(merge, sheet, changes):
    expected = STUDY
    for old, new in changes.items():
        expected = expected.replace(old, new)
    result, after = merge(sheet, "--write")
    assert (result.exit_code, after) == (0, expected)


def test_a_new_ct_that_moves_a_pickup_is_a_warning(merge):
    result, _ = merge("Bay;CT\nIncomer;1000/5")
    assert "the new CT moves Incomer I> from 1000 A to 500 A" in said(result)


def test_a_locked_device_is_compared_but_not_written(merge):
    study = STUDY.replace("load: 629 A", "locked: true")
    result, after = merge("Bay;I> (A)\nIncomer;1200\nJunrejo;360", "--write", study=study)
    assert after == study.replace("320 A", "360 A")
    assert "1000 A 1200 A" in said(result)
    assert "Incomer is locked" in said(result)


@pytest.mark.parametrize(
    ("sheet", "cause"),
    [
        ("Bay;I> (A)\nJunreja;360", "None of its devices is in the study"),
        ("Bay;I> (A)\nJun Rejo;360\nJun-rejo;380", "each match `Junrejo`"),
        ("Bay;I> (A)\nJunrejo;360\nIncomer;3", "could be primary or secondary"),
        ("Bay;I>> (A)\nIncomer;4000", "The study has no I>>"),
        ("Bay;TMS I>>\nJunrejo;0,1", "lacks `curve`"),
    ],
)
def test_nothing_is_written_while_anything_is_in_doubt(merge, sheet, cause):
    result, after = merge(sheet, "--write")
    assert (result.exit_code, after) == (2, STUDY)
    assert cause in said(result)


def test_a_doubt_in_a_device_that_the_study_lacks_does_not_stop_the_rest(merge):
    result, after = merge("Bay;I> (A)\nJunrejo;360\nPujon;3", "--write")
    assert (result.exit_code, after) == (0, STUDY.replace("320 A", "360 A"))


def test_a_name_that_matches_two_devices_needs_the_flag(merge):
    study, sheet = STUDY.replace("Incomer:", "Jun-Rejo:"), "Bay;I> (A)\nJUN REJO;360"
    result, after = merge(sheet, "--write", study=study)
    assert (result.exit_code, after) == (2, study)
    result, after = merge(sheet, "--write", "--device", "jun rejo=junrejo", study=study)
    assert (result.exit_code, after) == (0, study.replace("320 A", "360 A"))


@pytest.mark.parametrize("pair", ["Pujon=Nowhere", "Nowhere=Incomer", "Pujon"])
def test_a_pair_must_name_a_device_on_each_side(merge, pair):
    assert merge(SHEET, "--device", pair)[0].exit_code == 2
