from tools.generate import outdated_files
from tools.rule_reference import reference_pages


def test_the_generated_files_are_current():
    assert list(outdated_files()) == [], "run python -m tools.generate"


def test_a_page_gives_each_threshold_in_each_profile_with_its_basis():
    pages = reference_pages()
    assert "| `warning_below` | 0.3 s | 0.4 s | 0.4 s | published study |" in pages["rules/grading-margin.md"]
    assert "| `warning_above` | off | 0.4 s | off |" in pages["rules/operating-time.md"]
