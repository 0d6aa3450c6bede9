"""Reads a COMTRADE record into the primary values of its three voltages and three currents."""

import io
import os
import re
from collections.abc import Iterator, Sequence
from os import PathLike
from pathlib import Path
from typing import Any

import comtrade
import numpy as np

from settingsaudit.locate.channels import Channel, choose_channels
from settingsaudit.locate.phasors import Measurement
from settingsaudit.locate.results import Site
from settingsaudit.locate.waveforms import Waveforms, measure
from settingsaudit.text.decoding import LINE_END, decode
from settingsaudit.text.files import read_bytes, unusable
from settingsaudit.text.names import shown
from settingsaudit.text.problems import InputError, Problem

_MAX_DATA_BYTES = 100_000_000
_PART = re.compile(rb"--- *file type: *([a-z]+)[^\r\n]*---\r?\n", re.IGNORECASE)
_VALUE = re.compile(r"([+-]?(\d+(\.\d*)?|\.\d+)([eE][+-]?\d+)?)?")
_LARGEST_VALUE = 1e9
_UNREADABLE = (ValueError, IndexError, TypeError, OverflowError, comtrade.ComtradeError)


def load_record(path: str | PathLike[str], site: Site, channels: Sequence[str] | None = None) -> Measurement:
    """`path` is a .cfg with its .dat beside it, or a .cff. `channels` names VA, VB, VC, IA, IB and IC."""
    config_path, data_path = files_of(Path(path))
    config, data = _contents(config_path, data_path)
    try:
        with np.errstate(over="ignore", invalid="ignore"):  # an absurd scale gives missing samples
            waveforms = _waveforms(_parse(str(config_path), config, str(data_path), data), site, channels)
        return measure(waveforms, str(config_path))
    except ValueError as error:
        raise unusable(path, str(error)) from None


def files_of(path: Path) -> tuple[Path, Path]:
    """The files that hold the configuration and the samples."""
    if path.suffix.lower() == ".cff":
        return path, path
    if not os.path.isfile(path):
        read_bytes(path)  # raises, with the cause
    return (_beside(path, ".cfg"), path) if path.suffix.lower() == ".dat" else (path, _beside(path, ".dat"))


def _contents(config_path: Path, data_path: Path) -> tuple[bytes, bytes]:
    data = read_bytes(data_path, _MAX_DATA_BYTES)
    if config_path != data_path:
        return read_bytes(config_path), data
    _, *pieces = _PART.split(data)
    parts = {kind.lower(): content for kind, content in zip(pieces[::2], pieces[1::2], strict=True)}
    if not {b"cfg", b"dat"} <= parts.keys():
        raise unusable(data_path, "This is not a COMTRADE .cff file: it needs a CFG part and a DAT part.")
    return parts[b"cfg"], parts[b"dat"]


def _beside(path: Path, suffix: str) -> Path:
    for spelling in (suffix, suffix.upper(), suffix.title()):
        if path.with_suffix(spelling).is_file():
            return path.with_suffix(spelling)
    raise unusable(path, f"A COMTRADE record is a .cfg and a .dat, but {path.stem}{suffix} is not beside it.")


def _lines(data: bytes, path: str) -> list[str]:
    return LINE_END.split(decode(data, path).text.strip())


def _parse(config_path: str, config: bytes, data_path: str, data: bytes) -> Any:
    text, declared = _config(config_path, config)
    is_text = declared.ft.upper() == "ASCII"
    rows = list(_rows(data, data_path, declared)) if is_text else []
    width = 4 if "32" in declared.ft else 2
    row_bytes = 8 + width * declared.analog_count + 2 * -(-declared.status_count // 16)
    present, expected = len(rows) if is_text else len(data) // row_bytes, declared.sample_rates[-1][1]
    if present < expected:
        raise unusable(data_path, f"The record is cut short: it has {present} of its {expected} samples.")
    record = comtrade.Comtrade(ignore_warnings=True, use_numpy_arrays=True, use_double_precision=True)
    try:
        record.read(text, "\n".join(rows) if is_text else data)
    except _UNREADABLE as error:
        raise unusable(data_path, f"The samples cannot be read: {error}.") from None
    return record


def _rows(data: bytes, path: str, declared: Any) -> Iterator[str]:
    """The samples of a text file, with an empty value marked as missing."""
    count = 2 + declared.analog_count + declared.status_count
    for number, line in enumerate(_lines(data, path), 1):
        values = "".join(line.split()).split(",")
        if values == [""]:
            continue
        wrong = next((value for value in values if not _VALUE.fullmatch(value)), None)
        if wrong is not None or len(values) < count or any(values[count:]):
            cause = f"A sample is {count} numbers with commas between them, not {shown(wrong or line)}."
            raise InputError([Problem(path, number, 1, cause)])
        missing = "" if declared.rev_year == "1991" else "99999"
        yield ",".join([*values[:2], *(value or missing for value in values[2:count])])


def _config(path: str, config: bytes) -> tuple[str, Any]:
    lines = _lines(config, path)
    counts = re.fullmatch(r"\d+,(\d{1,6})A,(\d{1,6})D,*", "".join(lines[1:2]).replace(" ", "").upper())
    if not counts or int(counts[1]) + int(counts[2]) > len(lines):
        cause = "This is not a COMTRADE .cfg file, whose second line counts its channels, as in `6,6A,0D`."
        raise InputError([Problem(path, min(2, len(lines)), 1, cause)])
    text = "\n".join(lines) + "\n"
    stream, declared = io.StringIO(text), comtrade.Cfg(ignore_warnings=True)
    try:
        declared.read(stream)
        if declared.sample_rates[-1][1] < 1:
            raise ValueError("it declares no samples")
    except _UNREADABLE as error:
        line = text.count("\n", 0, stream.tell())
        raise InputError(
            [Problem(path, line, 1, f"This is not valid in a COMTRADE .cfg: {error}.")]
        ) from None
    return text, declared


def _waveforms(record: Any, site: Site, named: Sequence[str] | None) -> Waveforms:
    declared = record.cfg.analog_channels
    channels = [Channel(channel.name, channel.ph, channel.uu) for channel in declared]
    chosen = choose_channels(channels, named)
    frequency_hz = site.study.frequency_hz
    if record.frequency and not abs(record.frequency / frequency_hz - 1) < 0.05:
        raise ValueError(
            f"The record is at {record.frequency:g} Hz, but the study is at {frequency_hz:g} Hz."
        )
    values = [
        record.analog[index] * (channels[index].factor * _to_primary(declared[index], site, row >= 3))
        for row, index in enumerate(chosen)
    ]
    skews_s = np.array([declared[index].skew * 1e-6 for index in chosen])
    plausible = np.where(np.abs(values) < _LARGEST_VALUE, values, np.nan)
    return Waveforms(np.array(record.time), plausible, skews_s, frequency_hz)


def _to_primary(channel: Any, site: Site, is_current: bool) -> float:
    if channel.pors.upper() != "S":
        return 1.0
    if channel.primary > channel.secondary > 0:
        return float(channel.primary / channel.secondary)
    if is_current and site.device.ct:
        return site.device.ct.primary_a / site.device.ct.secondary_a
    raise ValueError(
        f"The channel {shown(channel.name)} holds secondary values, but its ratio is {channel.primary:g}:"
        f"{channel.secondary:g}. Give its primary and secondary ratings in the .cfg, in one unit."
    )
