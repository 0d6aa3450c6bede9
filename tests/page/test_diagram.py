import random
from itertools import combinations, pairwise

import pytest

from settingsaudit.report.page.diagram.rows import WIDTH_PT
from settingsaudit.report.page.diagram.sheets import draw_diagram
from settingsaudit.report.page.lettering import FONT_PT, shortened, text_width, wrapped
from settingsaudit.study.reader import is_study
from tests.support.page_studies import branching, many_reclosers, substation, tangle
from tests.support.pages import MESHED
from tests.support.studies import FIXTURES, study_of

DEVICES = ("relay", "recloser", "fuse")
SMALL = {
    **{path.stem: path for path in sorted(FIXTURES.glob("*.yaml")) if is_study(path.read_bytes())},
    "meshed": MESHED,
    "wide": substation([f"Feeder {n}" for n in range(30)]),
    "deep": branching(40, 1),
    "crowded": many_reclosers(14),
    **{f"tangle {seed}": tangle(random.Random(seed)) for seed in range(25)},
}


def drawn_devices(diagram):
    return [
        symbol.name for sheet in diagram.sheets for symbol, _, _ in sheet.symbols if symbol.kind in DEVICES
    ]


def box_of(text):
    width = text_width(text.text, bold="plain" not in text.style)
    left = text.x - width / 2 if "middle" in text.style else text.x
    return left, text.y - 0.9 * FONT_PT, left + width, text.y + 0.2 * FONT_PT


def meet(first, second):
    return first[0] < second[2] and second[0] < first[2] and first[1] < second[3] and second[1] < first[3]


def assert_legible(diagram):
    for sheet in diagram.sheets:
        assert sheet.width <= WIDTH_PT
        labels = [(text.text, box_of(text)) for text in sheet.texts]
        lines = [(x, top, x, bottom) for _, x, top, bottom in sheet.bars]
        for points, _ in sheet.wires:
            ends = pairwise(points)
            lines += [(*map(min, zip(a, b, strict=True)), *map(max, zip(a, b, strict=True))) for a, b in ends]
        for words, box in labels:
            assert 0 <= box[0] < box[2] <= sheet.width and 0 <= box[1] < box[3] <= sheet.height, words
            assert not any(meet(box, line) for line in lines), words
        assert not [(a, b) for (a, first), (b, second) in combinations(labels, 2) if meet(first, second)]


@pytest.mark.parametrize("name", SMALL)
def test_every_bus_and_device_is_drawn_and_no_label_is_crossed_or_cut_off(name):
    study = study_of(SMALL[name])
    diagram = draw_diagram(study, {}, "en")
    assert sorted(drawn_devices(diagram)) == sorted(study.devices)
    assert {bus for sheet in diagram.sheets for bus, *_ in sheet.bars} == set(study.buses)
    assert diagram.left_out is None
    assert_legible(diagram)


def test_devices_stand_in_their_order_from_the_source():
    (sheet,) = draw_diagram(study_of(FIXTURES / "indocement.yaml"), {}, "en").sheets
    across = {symbol.name: x for symbol, x, _ in sheet.symbols} | {bus: x for bus, x, *_ in sheet.bars}
    order = ["Generator", "Relay 1", "Generator bus", "Relay 2", "Relay 3", "Relay 4", "Fuse S1"]
    assert [across[name] for name in order] == sorted(across[name] for name in order)


def test_loops_are_closed_and_open_elements_are_dashed():
    diagram = draw_diagram(study_of(MESHED), {}, "en")
    loops = [closed for sheet in diagram.sheets for points, closed in sheet.wires if len(points) == 4]
    assert sorted(loops) == [False, False, True]  # the bus tie, the standby line and the ring
    assert "tie" not in diagram.kinds


def test_a_long_run_of_buses_is_joined_and_counted():
    study = study_of(branching(1000, 400))
    diagram = draw_diagram(study, {}, "en")
    assert drawn_devices(diagram) == ["Incomer", "R1", "R401", "R801"]
    assert "400 lines, 8.00 km" in [text.text for text in diagram.sheets[0].texts]
    assert "Buses left out: 996. Devices left out: 0," in diagram.left_out.text()
    assert_legible(diagram)


def test_a_failing_device_is_kept_where_others_must_go():
    study = study_of(branching(600, 2, fan=3))
    diagram = draw_diagram(study, {"R599": "error"}, "en")
    drawn = drawn_devices(diagram)
    assert "R599" in drawn
    assert f"Devices left out: {len(study.devices) - len(drawn)}, of which 0 " in diagram.left_out.text()
    assert_legible(diagram)


def test_long_names_keep_both_their_ends():
    assert wrapped("Penyulang Karang Ploso", 60) == ("Penyulang", "Karang Ploso")
    short = shortened("SUBSTATION_NORTH_FEEDER_07", 60)
    assert short.startswith("SUBS") and short.endswith("_07") and text_width(short) <= 60
