"""One line for each finding, in the form that editors and build logs link to a place in a file."""

from settingsaudit.checks.audit import Audit
from settingsaudit.checks.results import Result
from settingsaudit.report.check.annotations import reported
from settingsaudit.report.findings import fix_in_words, level, sentences, waiver_in_words
from settingsaudit.report.terminal import harmless
from settingsaudit.study.model import Study
from settingsaudit.text.messages import Language


def render_concise(audit: Audit, language: Language = "en", *, show_all: bool = False) -> str:
    """The levels are English in either language, since tools match them."""
    shown = reported(audit.results, show_all)
    return "".join(f"{harmless(_line(audit.study, result, language))}\n" for result in shown)


def _line(study: Study, result: Result, language: Language) -> str:
    position = study.position(result.path)
    ending = waiver_in_words(result) or (fix_in_words(result) if result.changes else None)
    text = " ".join(sentence.text(language) for sentence in (*sentences(result), ending) if sentence)
    return f"{study.path}:{position.line}:{position.column}: {level(result)} {result.rule} {text}"
