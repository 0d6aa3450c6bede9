"""The checklist as one HTML file, to print and fill in by hand."""

from settingsaudit.report.checklist.words import NUMBER_COLUMNS, ROLES, SETTING_COLUMNS, Wording
from settingsaudit.report.findings import level
from settingsaudit.report.page.templating import render_template


def render_checklist_html(words: Wording) -> bytes:
    page = render_template(
        "checklist.html",
        words.language,
        words=words,
        audit=words.checklist.audit,
        judgement=words.judgement,
        level=level,
        figures=NUMBER_COLUMNS,
        roles=[words.say(role) for role in ROLES],
        setting_columns=SETTING_COLUMNS,
    )
    return page.encode("utf-8", "backslashreplace")
