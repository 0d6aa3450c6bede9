"""The report as Chromium shows and prints it."""

import re

import pytest

from tests.support.browser import CHROMIUM, LAYOUT_PROBLEMS, launch
from tests.support.page_studies import AWKWARD_NAMES, substation
from tests.support.pages import MESHED, report_of
from tests.support.studies import FIXTURES

pytestmark = pytest.mark.skipif(CHROMIUM is None, reason="no chromium or google-chrome is on PATH")

MAJENANG = FIXTURES / "gi_majenang.yaml"
AWKWARD = substation(AWKWARD_NAMES[::2], "</title><script>alert(1)</script>")
PRINTED_WIDTH_PX = round(180 / 25.4 * 96)  # A4 less its margins


@pytest.fixture(scope="module")
def browser():
    playwright = pytest.importorskip("playwright.sync_api")
    with playwright.sync_playwright() as driver:
        yield launch(driver)


@pytest.fixture
def opened(browser, tmp_path):
    """Opens a report from a file. Any message, dialog or further request fails the test."""
    page, events, file = browser.new_page(), [], tmp_path / "report.html"
    for event in ("console", "pageerror", "dialog"):
        page.on(event, lambda what: events.append(str(what)))
    page.on("request", lambda request: events.append(request.url))

    def open_report(html):
        file.write_text(html, encoding="utf-8")
        page.goto(file.as_uri())
        return page

    yield open_report
    page.close()
    assert events == [file.as_uri()]


def test_the_plots_appear_with_no_error_and_no_request(opened):
    page = opened(report_of(MAJENANG))
    curves = page.locator("#s1-curves ~ figure svg.plot")
    assert (curves.count(), page.locator("#s1-distance ~ figure svg.plot").count()) == (2, 1)
    for tag in "123":
        box = page.locator(f"[id^=s1c1-curve-{tag}-trip] path").bounding_box()
        assert min(box["width"], box["height"]) > 50
    assert page.locator("figure > svg.diagram .error .mark").count() == 2  # the two reclosers


@pytest.mark.parametrize(
    ("source", "language", "rules"),
    [
        (MAJENANG, "en", ()),
        (FIXTURES / "gi_kapal.yaml", "id", ()),
        (FIXTURES / "gi_sengkaling_proposed.yaml", "id", ()),
        (AWKWARD, "en", ("grading-margin",)),
        (MESHED, "id", ("motor-start", "transformer-inrush")),
    ],
    ids=["majenang", "kapal", "sengkaling", "awkward", "meshed"],
)
def test_no_label_overlaps_or_is_cut_off(opened, source, language, rules):
    page = opened(report_of(source, language, rules))
    assert page.evaluate(LAYOUT_PROBLEMS) == []
    page.set_viewport_size({"width": PRINTED_WIDTH_PX, "height": 1000})
    page.emulate_media(media="print")
    assert page.evaluate(LAYOUT_PROBLEMS) == []
    tallest_px = page.evaluate(
        "Math.max(...[...document.querySelectorAll('figure')].map(f => f.offsetHeight))"
    )
    assert tallest_px < 263 / 25.4 * 96


def test_the_layout_check_can_fail(opened):
    page = opened(report_of(MAJENANG).replace("</style>", "svg text { font-size: 20px !important }</style>"))
    assert {problem.split(":")[0] for problem in page.evaluate(LAYOUT_PROBLEMS)} >= {"overlap", "cut off"}


def test_names_stay_text(opened):
    page = opened(report_of(AWKWARD, "en", ("grading-margin",)))
    assert page.locator("script").count() == 0
    assert page.title().endswith("</title><script>alert(1)</script>")
    assert all(f"PMT {name}" in page.inner_text("main") for name in AWKWARD_NAMES[::2])


def test_it_prints_on_a4(opened):
    pdf = opened(report_of(MAJENANG)).pdf(prefer_css_page_size=True)
    sizes = set(re.findall(rb"/MediaBox \[0 0 (\d+)[.\d]* (\d+)", pdf))
    assert sizes and sizes <= {(b"594", b"841"), (b"595", b"841"), (b"595", b"842")}
