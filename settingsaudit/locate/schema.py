"""The published schema of the phasor file. `python -m settingsaudit.locate.schema` rewrites it."""

from settingsaudit.locate.phasor_file import PhasorDocument
from settingsaudit.text.files import write_atomically
from settingsaudit.text.resources import shipped
from settingsaudit.text.schemas import schema_text

SCHEMA = shipped("schemas") / "phasors.schema.json"


def generated_schema() -> str:
    return schema_text(PhasorDocument, "settingsaudit phasors")


if __name__ == "__main__":
    write_atomically(SCHEMA, generated_schema().encode())
