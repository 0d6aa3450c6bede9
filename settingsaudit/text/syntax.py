"""Says what is wrong with a file that is not YAML, in the words of someone who typed it."""

import re

import yaml

from settingsaudit.text.decoding import SourceText
from settingsaudit.text.problems import InputError

_CONFLICT_MARK = re.compile(r"^(<{7}|>{7}) ", re.MULTILINE)
_NO_SPACE_AFTER_COLON = re.compile(r" *[^\s:#'\"{\[][^:#]*:(?=[{\[]|[^\s:](?!.*:( |$)))")
_SPACED_RATIO = r"(?i)ratio *: *[0-9][0-9 ]*a? *(:) "
_NO_COLON = re.compile(r" *([^\s:#-][^:#]*)(#|$)")
_MISSING_COLON = "A `:` is missing after this key. A name that holds ` #` needs quotes."
_INDENTATION = "The indentation does not match the lines above: keys of one entry start in the same column."
_ADVICE = {
    "mapping values are not allowed": "A key cannot start here. Check the indentation, or quote a text "
    "that holds `: `.",
    "could not find expected ':'": _MISSING_COLON,
    "unknown escape character": "A backslash in double quotes starts an escape: use single quotes.",
    "while scanning a quoted scalar": "This quotation mark is never closed.",
    "while parsing a flow mapping": "This `{` is not closed, or a comma is missing between its entries.",
    "while parsing a flow sequence": "This `[` is not closed, or a comma is missing between its items.",
    "cannot start any token": "A value cannot start with this character: put it in quotes.",
    "while parsing a block mapping": _INDENTATION
    + " A text that starts with a quote or a bracket ends there.",
    "while parsing a block collection": "The indentation does not match the `-` items above.",
}
_BLAMES_THE_OPENING = ("while scanning a quoted", "while scanning a simple key", "while parsing a flow ")


def syntax_error(source: SourceText, error: yaml.MarkedYAMLError) -> InputError:
    if conflict := _CONFLICT_MARK.search(source.text):
        return source.error(conflict.start(), "This is the mark of an unresolved merge conflict.")
    stopped = min(error.problem_mark.index if error.problem_mark else 0, len(source.text))
    start, end = source.line_at(stopped)
    line = source.text[start:end]
    if "\t" in line[: len(line) - len(line.lstrip(" \t-"))]:
        return source.error(start + line.index("\t"), "A tab is used as indentation: YAML needs spaces.")
    if found := re.search(_SPACED_RATIO, line[:500]):
        return source.error(start + found.start(1), "YAML takes `: ` for a key: type `600/5` or `600:5`.")
    previous = source.line_at(len(source.text[:start].rstrip()))
    for suspect in ((start, end), previous):
        if found := _NO_SPACE_AFTER_COLON.match(source.text, *suspect):
            return source.error(found.end() - 1, "A space is missing after this `:`.")
    said = f"{error.context or ''}, {error.problem or ''}".strip(", ")
    if said.startswith("mapping values") and (found := _NO_COLON.match(source.text, *previous)):
        return source.error(found.start(1), f"This is not valid YAML. {_MISSING_COLON}")
    if error.context_mark and said.startswith(_BLAMES_THE_OPENING):
        stopped = min(error.context_mark.index, stopped)
    for sign, advice in _ADVICE.items():
        if sign in said:
            return source.error(stopped, f"This is not valid YAML. {advice}")
    return source.error(stopped, f"This is not valid YAML: {said}.")
