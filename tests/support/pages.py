"""Writes the HTML report, and reads it back as a person would: text, and points against a plot's own axes."""

import re
from functools import cache
from html import unescape
from xml.etree import ElementTree

import numpy as np

from settingsaudit.report.page.document import render_report
from settingsaudit.report.page.lettering import FONT_PT
from settingsaudit.report.page.study_page import PageWriter
from tests.support.studies import DATA, audit_of

MESHED = DATA / "page" / "meshed.yaml"


def report_of(source, language="en", rules=()):
    """With only these rules, if any are named. Tests share each report."""
    return _report(source, language, rules)


@cache
def _report(source, language, rules):
    audit = audit_of(source, *rules)
    return render_report([PageWriter(language, (audit.study.path,))(audit)], [], language)


def visible_text(html):
    body = re.sub(r"<(style|title)>.*?</\1>", "", html, flags=re.DOTALL)
    return " ".join(unescape(re.sub(r"<[^>]*>", " ", body)).split())


def section(html, key):
    return re.search(rf'<h2 id="s1-{key}">.*?</section>', html, re.DOTALL)[0]


class Plot:
    """A time-current plot's SVG. Its scales come from where its axes' figures are printed."""

    def __init__(self, svg):
        self._root = ElementTree.fromstring(svg)
        texts = [(text.text, text.attrib) for text in self._root.iter("text")]
        self.labels = [words for words, _ in texts]
        figures = [
            (float(words), float(at["x"]), float(at["y"]), at["style"])
            for words, at in texts
            if re.fullmatch(r"[\d.]+", words) and "x" in at and "font-weight" not in at["style"]
        ]
        across = [(x, value) for value, x, _, style in figures if "anchor: middle" in style]
        up = [(y - 0.35 * FONT_PT, value) for value, _, y, style in figures if "anchor: end" in style]
        self._scales = [
            np.polyfit([at for at, _ in ticks], np.log([v for _, v in ticks]), 1) for ticks in (across, up)
        ]

    def points(self, name):
        """The currents and times of the corners of the curve whose id holds `name`."""
        group = next(group for group in self._root.iter("g") if f"-curve-{name}" in group.get("id", ""))
        corners = np.array(re.findall(r"-?[\d.]+", group.find("path").get("d")), dtype=float).reshape(-1, 2)
        return [
            np.exp(np.polyval(scale, column)) for scale, column in zip(self._scales, corners.T, strict=True)
        ]


def plots_in(html):
    return [Plot(svg) for svg in re.findall(r'<svg [^>]*class="plot".*?</svg>', html, re.DOTALL)]
