"""The checklist as one CSV table: the tests, then the settings, instructions, findings and sign-off."""

import csv
import io
from collections.abc import Iterator

from settingsaudit.report.cells import csv_text
from settingsaudit.report.checklist.words import ROLES, SIGN_LINES, Row, Wording
from settingsaudit.text.messages import message


def render_checklist_csv(words: Wording) -> bytes:
    """With the byte-order mark, separator and decimal mark that Excel expects in that language."""
    buffer, columns = io.StringIO(), words.sheet_columns
    writer = csv.writer(buffer, delimiter=";" if words.language == "id" else ",")
    writer.writerow(words.headings(columns))
    writer.writerows(
        [csv_text(words.text(row.get(column, ""))) for column in columns] for row in _rows(words)
    )
    return buffer.getvalue().encode("utf-8-sig")


def _rows(words: Wording) -> Iterator[Row]:
    for each in words.checklist.devices:
        yield from words.steps(each)
    for device in (each.device for each in words.checklist.devices):
        yield {"device": device.name, "action": words.description(device)}
        for row in words.settings(device):
            multiple = f"{words.text(row['multiple'])} × In" if row["multiple"] else ""
            parts = tuple(filter(None, (row["ct"] and f"CT {row['ct']}", multiple, row["timing"])))
            yield row | {"device": device.name, "action": words.say("setting_row", parts=parts)}
    for text in _notes(words):
        yield {"action": text}


def _notes(words: Wording) -> Iterator[str]:
    yield from words.provenance()
    yield from words.instructions()
    yield words.audit_summary()
    for row in map(words.finding, words.open_findings()):
        yield f"{words.say('findings')}, {row['level']} {row['rule']}: {row['finding']}"
    yield f"{words.say('equipment')}:"
    yield words.say("restored")
    lines = ", ".join(message(f"page.sign_{line}").text(words.language) for line in SIGN_LINES)
    yield from (f"{words.say(role)} ({lines}):" for role in ROLES)
