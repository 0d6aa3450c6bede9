"""Saves a figure as SVG that can stand inside a page beside many others."""

import re
from io import StringIO
from xml.etree import ElementTree

from markupsafe import Markup
from matplotlib.figure import Figure

from settingsaudit.report.terminal import harmless


def inline_svg(figure: Figure, identity: str, title: str) -> Markup:
    """Every id starts with `identity`. Of the artists' own ids, those that start with "curve" are kept."""
    stream = StringIO()
    figure.savefig(stream, format="svg", transparent=True, metadata={"Date": None})
    root = ElementTree.fromstring(stream.getvalue())
    for element in root.iter():
        _tidy(element, identity)
    root.attrib = {
        "viewBox": root.attrib["viewBox"],
        "class": "plot",
        "role": "img",
        "aria-label": harmless(title),
    }
    return Markup(re.sub(r">\s+<", "><", ElementTree.tostring(root, encoding="unicode")))


def _tidy(element: ElementTree.Element, identity: str) -> None:
    """Drops what only a file of its own needs, and leaves the font to the page."""
    element.tag = element.tag.rpartition("}")[2]
    element[:] = [child for child in element if not child.tag.endswith(("}metadata", "}style"))]
    attributes = {key.rpartition("}")[2]: value for key, value in element.attrib.items()}
    if element.tag == "g" and not attributes.get("id", "").startswith("curve"):
        attributes.pop("id", None)
    for key, value in attributes.items():
        if key in ("id", "href", "clip-path"):
            attributes[key] = re.sub(r"^(url\(#|#|)", rf"\g<1>{identity}-", value)
        elif key in ("d", "x", "y"):
            attributes[key] = " ".join(re.sub(r"(\.\d\d)\d+", r"\1", value).split())
        elif key == "style":
            attributes[key] = re.sub(r"font-family:[^;]*;? ?", "", value)
    if attributes.get("transform", "").startswith("rotate(-0 "):
        del attributes["transform"]
    element.attrib = attributes
