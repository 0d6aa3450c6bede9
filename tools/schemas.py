"""JSON Schemas made from the models of users' files, for editors and other tools."""

import json
from typing import Any

from pydantic import BaseModel, TypeAdapter
from pydantic.json_schema import GenerateJsonSchema

from settingsaudit.catalog.document import CatalogDocument
from settingsaudit.checks.library import describe_rule, rule_names
from settingsaudit.checks.profile_document import SWITCH, ProfileDocument, parameter_kind
from settingsaudit.checks.results import SEVERITIES
from settingsaudit.locate.phasor_file import PhasorDocument
from settingsaudit.repository.baseline_file import BaselineDocument
from settingsaudit.repository.config_document import ConfigDocument
from settingsaudit.study.document import StudyDocument
from settingsaudit.text.fields import NUMERIC, WITH_UNIT


class _ForEditors(GenerateJsonSchema):
    def field_title_should_be_set(self, schema: Any) -> bool:
        return False

    def default_schema(self, schema: Any) -> dict[str, Any]:
        """Defaults are held as resolved values, not as they are typed; the descriptions give them."""
        inner = self.generate_inner(schema["schema"])
        if schema.get("default", ()) not in ((), ""):
            return inner
        return {"anyOf": [*inner.get("anyOf", [inner]), {"type": "null"}]}

    def model_schema(self, schema: Any) -> dict[str, Any]:
        result = super().model_schema(schema)
        result.pop("title", None)
        return result | {"patternProperties": {"^[xX]-": {}}}

    def dict_schema(self, schema: Any) -> dict[str, Any]:
        return super().dict_schema(schema) | {"patternProperties": {"^x-": {}}}

    def tagged_union_schema(self, schema: Any) -> dict[str, Any]:
        return {"anyOf": [self.generate_inner(choice) for choice in schema["choices"].values()]}

    def get_defs_ref(self, core_mode_ref: Any) -> Any:
        """A generic model's name without its arguments, which hold addresses in memory."""
        reference, mode = core_mode_ref
        return super().get_defs_ref((reference.partition("[")[0], mode))


def generated_schemas() -> dict[str, str]:
    """The text of each schema, by its file's name. Those of the commands' output are not generated."""
    schemas = {
        "study": _for_editors(StudyDocument, "study"),
        "catalog": _for_editors(CatalogDocument, "catalogue"),
        "phasors": _for_editors(PhasorDocument, "phasors"),
        "config": _for_editors(ConfigDocument, "config"),
        "profile": _profile_schema(),
        "baseline": _baseline_schema(),
    }
    return {f"{name}.schema.json": json.dumps(schema, indent=2) + "\n" for name, schema in schemas.items()}


def _for_editors(model: type[BaseModel], noun: str) -> dict[str, Any]:
    head = {"$schema": _ForEditors.schema_dialect, "title": f"settingsaudit {noun}"}
    return head | model.model_json_schema(schema_generator=_ForEditors)


def _baseline_schema() -> dict[str, Any]:
    schema = TypeAdapter(BaselineDocument).json_schema()
    return {"$schema": GenerateJsonSchema.schema_dialect, **schema} | {"title": "settingsaudit baseline"}


def _profile_schema() -> dict[str, Any]:
    schema = _for_editors(ProfileDocument, "profile")
    schema["properties"]["rules"] |= {
        "properties": {rule: _typed_rule_schema(rule) for rule in rule_names()},
        "additionalProperties": False,
    }
    return schema


def _typed_rule_schema(name: str) -> dict[str, Any]:
    rule = describe_rule(name)
    properties: dict[str, Any] = {"enabled": SWITCH.schema, "severity": {"enum": list(SEVERITIES)}}
    for key, parameter in rule.parameters.items():
        value = NUMERIC if "" in parameter_kind(parameter).units else WITH_UNIT
        typed = {"type": "object"} if isinstance(parameter.default, dict) else value
        properties[key] = {**typed, "description": parameter.description}
    changes = {"type": "object", "properties": properties, "additionalProperties": False}
    words = [SWITCH.schema, {"enum": list(SEVERITIES)}]
    return {"description": rule.title["en"], "anyOf": [*words, changes | {"patternProperties": {"^x-": {}}}]}
