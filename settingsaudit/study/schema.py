"""Holds a study to its published schema, as an editor does."""

import json
import os
from functools import cache
from os import PathLike
from typing import Any

from settingsaudit.study.reader import study_draft
from settingsaudit.text.files import read_bytes
from settingsaudit.text.problems import InputError, Problem
from settingsaudit.text.resources import shipped

_LONGEST_MESSAGE = 200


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
