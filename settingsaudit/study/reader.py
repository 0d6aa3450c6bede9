"""Reads a study file. Whatever is wrong with it is raised at once, as one InputError."""

import os
from dataclasses import replace
from hashlib import sha256
from os import PathLike
from pathlib import Path

from settingsaudit.catalog.lookup import Lookup
from settingsaudit.catalog.reader import parse_catalog
from settingsaudit.study.document import FORMAT, StudyDocument, parse_format
from settingsaudit.study.model import ELEMENT_SECTIONS, Study
from settingsaudit.study.recognition import is_study
from settingsaudit.study.references import SINGULAR, Names
from settingsaudit.study.resolve import resolve
from settingsaudit.study.stage_timing import check_stage_timing
from settingsaudit.text.decoding import SPREADSHEET_ADVICE, decode
from settingsaudit.text.document import Draft, in_order
from settingsaudit.text.files import read_bytes
from settingsaudit.text.names import fold, shown
from settingsaudit.text.problems import InputError, Problem

__all__ = ["is_study", "load_study", "parse_study"]

_SHEET_SUFFIXES = (".csv", ".tsv", ".xlsx", ".xlsm", ".xls", ".ods")


def load_study(path: str | PathLike[str]) -> Study:
    return parse_study(read_bytes(path), os.fspath(path))


def parse_study(data: bytes | str, path: str = "<study>") -> Study:
    """`path` names the file in messages, and is where its `catalog` paths start from."""
    draft = study_draft(data, path)
    names = Names(draft.root)
    _check_one_namespace(draft, names)
    check_stage_timing(draft)
    document = draft.validate(names)
    if document is None:
        raise in_order(draft.problems, path)
    catalogs = tuple(str(Path(path).parent / typed.replace("\\", "/")) for typed in document.catalog)
    study = resolve(draft, document, _catalog(draft, catalogs))
    draft.raise_problems()
    digest = sha256(data.encode() if isinstance(data, str) else data).hexdigest()
    return replace(
        study, path=path, sha256=digest, name=study.name or Path(path).stem, catalog_paths=catalogs
    )


def study_draft(data: bytes | str, path: str) -> Draft[StudyDocument]:
    """The file under canonical keys. One of another kind or format gets a single error."""
    if Path(path).suffix.lower() in _SHEET_SUFFIXES and not is_study(data):
        raise InputError([Problem(path, 1, 1, f"This is a spreadsheet, not a study. {SPREADSHEET_ADVICE}")])
    draft = Draft(decode(data, path), StudyDocument)
    top = draft.root.data
    if not isinstance(top, dict) or not top.keys() & {"settingsaudit", "buses", "devices"}:
        cause = f"This is not a study: a study starts with the line `settingsaudit: {FORMAT}`."
        raise draft.source.error(draft.root.node.start, cause)
    if isinstance(top.get("settingsaudit"), str):
        try:
            parse_format(top["settingsaudit"])
        except ValueError as error:
            raise InputError([draft.problem(("settingsaudit",), str(error))]) from None
    return draft


def _check_one_namespace(draft: Draft[StudyDocument], names: Names) -> None:
    first: dict[str, tuple[str, str]] = {}
    for section, name, _ in names.entries(draft.root):
        if (
            section in ELEMENT_SECTIONS
            and (other := first.setdefault(fold(name), (section, name)))[0] != section
        ):
            draft.complain(
                (section, name),
                f"{shown(name)} names a {SINGULAR[other[0]]} on line {draft.position(other).line} and a "
                f"{SINGULAR[section]} on line {draft.position((section, name)).line}: "
                "each element needs its own name.",
            )


def _catalog(draft: Draft[StudyDocument], paths: tuple[str, ...]) -> Lookup | None:
    """None where a catalogue cannot be read, so that its entries are not reported as unknown too."""
    own = []
    for index, path in enumerate(paths):
        try:
            own.append(parse_catalog(read_bytes(path), path))
        except InputError as error:
            if error.problems[0].line is None:
                draft.complain(("catalog", index), f"The catalogue cannot be used. {error}")
            else:
                draft.problems.extend(error.problems)
    return Lookup(own) if len(own) == len(paths) and not draft.is_faulty((), "catalog") else None
