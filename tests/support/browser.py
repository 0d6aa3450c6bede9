"""Headless Chromium for the HTML documents, and a script that finds what is wrong with their layout."""

import os
import shutil

CHROMIUM = next(filter(None, map(shutil.which, ("chromium", "chromium-browser", "google-chrome"))), None)
_ARGUMENTS = [
    "--disable-gpu",
    "--disable-quic",
    "--no-first-run",
    "--disable-background-networking",
    "--disable-component-update",
    "--disable-sync",
]

LAYOUT_PROBLEMS = """() => {
  const problems = [];
  const shared = (a, b, low, high) => Math.min(a[high], b[high]) - Math.max(a[low], b[low]);
  const meet = (a, b) => shared(a, b, "left", "right") > 0.5 && shared(a, b, "top", "bottom") > 0.5;
  for (const svg of document.querySelectorAll("figure > svg")) {
    const frame = svg.getBoundingClientRect();
    const boxes = selector => [...svg.querySelectorAll(selector)]
      .map(element => [element.textContent.trim(), element.getBoundingClientRect()]);
    const labels = boxes("text");
    labels.forEach(([text, box], index) => {
      if (shared(box, frame, "left", "right") < box.width - 0.5
          || shared(box, frame, "top", "bottom") < box.height - 0.5) problems.push(`cut off: ${text}`);
      for (const [other, otherBox] of labels.slice(index + 1))
        if (meet(box, otherBox)) problems.push(`overlap: ${text} | ${other}`);
    });
    if (!svg.matches(".diagram")) continue;
    const shapes = boxes(":scope > g, .bar");
    for (const [text, box] of boxes(":scope > text"))
      for (const [name, shape] of shapes) {
        const inked = {left: shape.left - 1, right: shape.right + 1, top: shape.top, bottom: shape.bottom};
        if (meet(box, inked)) problems.push(`over a symbol: ${text} | ${name}`);
      }
  }
  for (const element of document.querySelectorAll("main, section, td, th, p, li, h1, h3, dd, .finding"))
    if (element.scrollWidth > element.clientWidth + 1)
      problems.push(`too wide: ${element.tagName} ${element.textContent.trim().slice(0, 40)}`);
  return problems;
}"""


def launch(playwright):
    as_root = hasattr(os, "geteuid") and os.geteuid() == 0
    return playwright.chromium.launch(executable_path=CHROMIUM, args=_ARGUMENTS + ["--no-sandbox"] * as_root)
