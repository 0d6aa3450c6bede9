"""The words and levels that the formats for CI share."""

from typing import Literal

from settingsaudit.checks.results import Result
from settingsaudit.report.findings import fix_in_words, level, ordered, sentences, waiver_in_words
from settingsaudit.report.terminal import harmless
from settingsaudit.text.messages import Language

UNUSABLE_FILE = "unusable-file"
"""Stands where a format wants a rule's name for a file that could not be audited."""


def reported(results: tuple[Result, ...], show_all: bool) -> list[Result]:
    return ordered(result for result in results if show_all or result.status != "pass")


def annotation_level(result: Result) -> Literal["error", "warning", "note"]:
    """What is waived or unchecked stays visible, without marking a review as failed."""
    kind = level(result)
    return "error" if kind == "error" else "warning" if kind == "warning" else "note"


def annotation_text(result: Result, language: Language) -> str:
    """All that there is to say of a result, on one line."""
    words = (*sentences(result), waiver_in_words(result) or fix_in_words(result))
    return harmless(" ".join(sentence.text(language) for sentence in words if sentence))
