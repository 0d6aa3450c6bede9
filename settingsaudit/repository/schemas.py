"""The schemas of a repository's own files. `python -m settingsaudit.repository.schemas` rewrites them."""

import json

from pydantic import TypeAdapter
from pydantic.json_schema import GenerateJsonSchema

from settingsaudit.repository.baseline_file import BaselineDocument
from settingsaudit.repository.config_document import ConfigDocument
from settingsaudit.text.files import write_atomically
from settingsaudit.text.resources import shipped
from settingsaudit.text.schemas import schema_text


def generated_schemas() -> dict[str, str]:
    """The text of each schema, by its file's name."""
    baseline = {"$schema": GenerateJsonSchema.schema_dialect, **TypeAdapter(BaselineDocument).json_schema()}
    return {
        "config.schema.json": schema_text(ConfigDocument, "settingsaudit config"),
        "baseline.schema.json": json.dumps(baseline | {"title": "settingsaudit baseline"}, indent=2) + "\n",
    }


if __name__ == "__main__":
    for name, text in generated_schemas().items():
        write_atomically(shipped("schemas") / name, text.encode())
