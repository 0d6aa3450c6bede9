from hypothesis import given, settings
from hypothesis import strategies as st

from settingsaudit.report.terminal import Screen, Terminal, encodable, harmless


def laid_out(text, width=80):
    terminal = Terminal(Screen(width))
    terminal.line(text, hang=2)
    return terminal.text()


def test_escape_codes_and_line_breaks_are_made_harmless():
    assert harmless("a\x1b[2J\r\nb\x9b\u202e") == "a\\x1b[2J b\\x9b\\u202e"
    assert laid_out("x\x1b]0;title\x07\nVerdict: fine") == "x\\x1b]0;title\\x07 Verdict: fine\n"


def test_signs_are_spelled_out_only_where_the_console_lacks_them():
    assert encodable("2 × 5 Ω ≥ é", "cp1252") == "2 × 5 ohm >= é"
    assert encodable("2 × 5 Ω ≥ é", "ascii") == "2 x 5 ohm >= e"


def test_a_number_keeps_its_unit_and_a_device_its_stage():
    assert laid_out("it operates only 0.181 s after Recloser 1 Io>", 23).splitlines() == [
        "it operates only",
        "  0.181 s after",
        "  Recloser 1 Io>",
    ]


@settings(derandomize=True, database=None, deadline=None, max_examples=150)
@given(st.text("ab1 A变.", max_size=200), st.integers(10, 60))
def test_wrapping_loses_nothing_and_keeps_to_the_width(text, width):
    wrapped = laid_out(text, width)
    assert "".join(wrapped.split()) == "".join(text.split())
    assert all(len(line) + line.count("变") <= width for line in wrapped.splitlines())


def test_a_table_wraps_between_words_before_it_cuts_one():
    terminal = Terminal(Screen(30))
    terminal.table([], [["instantaneous-overreach", "a b c d e"]], indent=0)
    assert terminal.text() == f"instantaneous-overreach  a b c\n{' ' * 25}d e\n"
