"""Keeps a user's text from being read as a formula by a spreadsheet."""

from settingsaudit.report.terminal import harmless


def looks_like_formula(text: str) -> bool:
    return text.lstrip().startswith(("=", "+", "-", "@"))


def csv_text(text: str | None) -> str:
    """An apostrophe marks it as text."""
    plain = harmless(text or "")
    return f"'{plain}" if looks_like_formula(plain) else plain
