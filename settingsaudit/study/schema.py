"""The published schemas of studies and catalogues. `python -m settingsaudit.study.schema` rewrites them."""

import json
import os
from functools import cache
from os import PathLike
from typing import Any

from settingsaudit.catalog.document import CatalogDocument
from settingsaudit.study.document import StudyDocument
from settingsaudit.study.reader import study_draft
from settingsaudit.text.files import read_bytes, write_atomically
from settingsaudit.text.problems import InputError, Problem
from settingsaudit.text.resources import shipped
from settingsaudit.text.schemas import schema_text

_LONGEST_MESSAGE = 200


def generated_schemas() -> dict[str, str]:
    """The text of each schema, by its file's name."""
    return {
        "study.schema.json": schema_text(StudyDocument, "settingsaudit study"),
        "catalog.schema.json": schema_text(CatalogDocument, "settingsaudit catalogue"),
    }


@cache
def _validator() -> Any:
    from jsonschema import Draft202012Validator

    return Draft202012Validator(json.loads((shipped("schemas") / "study.schema.json").read_bytes()))


def schema_problems(path: str | PathLike[str]) -> list[Problem]:
    """What the published schema finds in a study, once its keys are in their usual spelling."""
    from jsonschema.exceptions import best_match

    try:
        draft = study_draft(read_bytes(path), os.fspath(path))
    except InputError as error:
        return list(error.problems)
    for found in _validator().iter_errors(draft.root.data):
        cause = best_match([found])
        draft.complain(tuple(cause.absolute_path), f"The schema says: {cause.message[-_LONGEST_MESSAGE:]}.")
    return sorted(draft.problems, key=lambda problem: (problem.line or 0, problem.column or 0))


if __name__ == "__main__":
    for name, text in generated_schemas().items():
        write_atomically(shipped("schemas") / name, text.encode())
