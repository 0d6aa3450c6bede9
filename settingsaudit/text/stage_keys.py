"""Other spellings of the keys of a relay's stages, which the reader and the editor both accept."""

EARTH_STAGE_ALIASES = {
    f"{start}{'>' * count}": f"Io{'>' * count}" for start in ("I0", "Ie", "IN") for count in (1, 2, 3)
}
SETTING_ALIASES = {"T": "t10"}
