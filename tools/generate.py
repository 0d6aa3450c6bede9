"""Rewrites every file that is made from the code or from rules/: `python -m tools.generate`."""

from pathlib import Path

from settingsaudit.text.files import write_atomically
from tools.rule_reference import reference_pages
from tools.schemas import generated_schemas
from tools.surface import RECORD, record_text

_ROOT = Path(__file__).resolve().parents[1]


def outdated_files() -> dict[Path, str | None]:
    """What each file that is out of date should hold; None for the page of a rule that is gone."""
    wanted: dict[Path, str | None] = dict.fromkeys((_ROOT / "docs" / "rules").glob("*.md"))
    wanted |= {_ROOT / "docs" / name: text for name, text in reference_pages().items()}
    wanted |= {_ROOT / "schemas" / name: text for name, text in generated_schemas().items()}
    wanted[RECORD] = record_text()
    return {
        path: text
        for path, text in wanted.items()
        if not path.exists() or path.read_text(encoding="utf-8") != text
    }


def main() -> None:
    for path, text in outdated_files().items():
        if text is None:
            path.unlink()
        else:
            write_atomically(path, text.encode())
        print("removed" if text is None else "wrote", path.relative_to(_ROOT))


if __name__ == "__main__":
    main()
