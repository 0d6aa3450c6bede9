from settingsaudit.report.rule_reference import reference_pages
from tests.support.studies import ROOT


def test_the_reference_is_current():
    """`python -m settingsaudit.report.rule_reference` rewrites it."""
    docs = ROOT / "docs"
    paths = [docs / "rules.md", *(docs / "rules").glob("*.md")]
    written = {path.relative_to(docs).as_posix(): path.read_text(encoding="utf-8") for path in paths}
    assert written == reference_pages()


def test_a_page_gives_each_threshold_in_each_profile_with_its_basis():
    pages = reference_pages()
    assert "| `warning_below` | 0.3 s | 0.4 s | 0.4 s | published study |" in pages["rules/grading-margin.md"]
    assert "| `warning_above` | off | 0.4 s | off |" in pages["rules/operating-time.md"]
