"""The format of a study's `devices` section."""

from typing import Annotated, Any, ClassVar, Literal, TypeAlias

from pydantic import Field, GetCoreSchemaHandler, GetJsonSchemaHandler
from pydantic_core import CoreSchema, core_schema

from settingsaudit.catalog.fields import Current, Duration, Noted, Time, fuse_points
from settingsaudit.study import values as v
from settingsaudit.study.devices import Direction
from settingsaudit.study.references import DeviceNames, ProtectedName
from settingsaudit.text.fields import Choice, Flag, Text
from settingsaudit.text.stage_keys import EARTH_STAGE_ALIASES, SETTING_ALIASES

_OFF = Choice({None: "off false no none disabled blok mati non_aktif tidak_aktif"}, ["string", "boolean"])
_DIRECTIONS = Choice(
    {"forward": "forward fwd maju", "reverse": "reverse rev mundur", None: "none non_directional"}
)
AbsolutePoints: TypeAlias = fuse_points(Current)  # type: ignore[valid-type]


class CtEntry(Noted):
    """A current transformer."""

    key_hints: ClassVar = {"rasio": "ratio", "kelas": "class", "accuracy": "class"}

    ratio: v.CtRatio = Field(description="The ratio in use, such as `600/5`.")
    accuracy: v.CtClass | None = Field(None, alias="class", description="The accuracy class: `5P10`.")
    rated_burden: v.RatedBurden | None = Field(None, description="The burden on its plate, in VA or ohm.")
    burden: v.Burden | None = Field(None, description="The connected burden, in VA or ohm.")
    resistance: v.Resistance | None = Field(None, description="The secondary winding's resistance.")


class StageEntry(Noted):
    """A stage has `pickup`, and either `curve` with `tms`, or `delay`."""

    key_aliases: ClassVar = SETTING_ALIASES
    key_hints: ClassVar = {
        **dict.fromkeys(("td", "tds", "dial", "time_dial", "tmd", "k"), "tms"),
        **dict.fromkeys(("iset", "is", "current", "arus"), "pickup"),
        **dict.fromkeys(("time", "waktu", "tunda"), "delay"),
        "kurva": "curve",
    }

    pickup: v.Pickup = Field(description="Such as `480 A` (primary), `4 A sec` or `0.8 In`.")
    curve: v.CurveOrDefinite | None = Field(None, description="The inverse-time curve, such as `SI`.")
    tms: v.Tms | None = Field(None, description="The time multiplier or dial, such as `0.15`.")
    t10: Duration | None = Field(None, description="In place of `tms`: the time at 10 × pickup.")
    delay: v.Delay | None = Field(None, description="A definite time, such as `0.3 s`, or `instant`.")
    direction: Annotated[Direction | None, _DIRECTIONS] | None = Field(
        None, description="Forward is from the bus into the element, or away from the line's `from`."
    )
    flat_above: v.FlatAbove | None = Field(
        None, description="The multiple of pickup where the curve flattens."
    )
    blocked_by: DeviceNames = Field((), description="The devices whose high-set start blocks this stage.")


class OrOff:
    """Marks a stage, for which `off` is the same as leaving it out."""

    def __get_pydantic_core_schema__(self, source: Any, handler: GetCoreSchemaHandler) -> CoreSchema:
        return core_schema.no_info_before_validator_function(
            lambda value: None if isinstance(value, str) and _OFF.matches(value) else value, handler(source)
        )

    def __get_pydantic_json_schema__(
        self, schema: CoreSchema, handler: GetJsonSchemaHandler
    ) -> dict[str, Any]:
        return {"anyOf": [*handler(schema)["anyOf"], {**_OFF.schema, "not": {"const": True}}]}


StageOrOff = Annotated[StageEntry | None, OrOff()]


class BreakerEntry(Noted):
    """The breaker that the device trips."""

    rating: Current | None = Field(None, description="Its breaking capacity, such as `25 kA`.")
    time: Time | None = Field(None, description="From the trip to the end of the current, such as `60 ms`.")


class BreakerFailureEntry(Noted):
    """What happens if the breaker does not open."""

    delay: Time = Field(description="The timer, such as `100 ms`.")
    trips: DeviceNames = Field(description="The device or devices that it then trips.")


class DeviceEntry(Noted):
    """A relay, a recloser or a fuse."""

    key_aliases: ClassVar = EARTH_STAGE_ALIASES
    key_hints: ClassVar = {
        "ocr": "I>",
        "gfr": "Io>",
        "dgr": "Io>",
        "beban": "load",
        "line": "element",
        "bus": "at",
    }

    element: ProtectedName = Field(description="The line, transformer, coupler or machine that it protects.")
    type: Annotated[
        Literal["relay", "recloser", "fuse"],
        Choice(
            {
                "relay": "relay rele relai",
                "recloser": "recloser pbo",
                "fuse": "fuse sekering sekring pelebur fco",
            }
        ),
    ] = Field("relay", description="`relay`, `recloser` or `fuse`.")
    at: Text | None = Field(None, description="The bus at that end, or on a line `11.5 km` or `35 %`.")
    model: Text | None = Field(None, description="Make and model. One in the catalogue brings its ranges.")
    ct: CtEntry | None = Field(None, description="The phase CTs.")
    earth_ct: CtEntry | None = Field(None, description="The CT of the earth stages, if they have their own.")
    load: v.CurrentOrZero | None = Field(None, description="The highest load current, such as `250 A`.")
    phase_1: StageOrOff = Field(None, alias="I>", description="The first phase stage.")
    phase_2: StageOrOff = Field(None, alias="I>>", description="The phase high-set.")
    phase_3: StageOrOff = Field(None, alias="I>>>", description="The second phase high-set.")
    earth_1: StageOrOff = Field(None, alias="Io>", description="The first earth stage. It measures 3·I0.")
    earth_2: StageOrOff = Field(None, alias="Io>>", description="The earth high-set.")
    earth_3: StageOrOff = Field(None, alias="Io>>>", description="The second earth high-set.")
    minimum_time: Time | None = Field(None, description="No stage is faster. Default: the model's, or 40 ms.")
    breaker: BreakerEntry | None = Field(None, description="The breaker's `rating` and `time`.")
    breaker_failure: BreakerFailureEntry | None = Field(None, description="`{delay: 100 ms, trips: Incomer}`")
    shots: v.Shots = Field(1, description="Trips before lockout.")
    locked: Flag = Field(
        False, description="`true` where the settings are someone else's: `fix` leaves them."
    )
    rating: Current | None = Field(None, description="A fuse's rated current, such as `40 A`.")
    curve: Text | None = Field(None, description="A fuse's curve from the catalogue, such as `K` or `T`.")
    points: AbsolutePoints | None = Field(None, description="A fuse's own [current, time] pairs.")

    @property
    def stages(self) -> tuple[StageEntry | None, ...]:
        """In the order of STAGE_NAMES."""
        return self.phase_1, self.phase_2, self.phase_3, self.earth_1, self.earth_2, self.earth_3
