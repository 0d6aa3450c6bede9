"""JSON Schemas made from the models of users' files, for editors and other tools."""

import json
from typing import Any

from pydantic import BaseModel
from pydantic.json_schema import GenerateJsonSchema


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


def schema_text(model: type[BaseModel], title: str) -> str:
    schema = {"$schema": _ForEditors.schema_dialect, "title": title}
    return json.dumps(schema | model.model_json_schema(schema_generator=_ForEditors), indent=2) + "\n"
