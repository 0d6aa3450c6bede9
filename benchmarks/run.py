"""Measures the speed and memory goals side by side: `python -m benchmarks.run`. It needs Linux or macOS."""

import compileall
import os
import platform
import subprocess
import sys
import tempfile
import time
from dataclasses import dataclass
from pathlib import Path
from statistics import median

from benchmarks.grid_model_feeder import feeder_seconds
from benchmarks.studies import branched_network, substation

HERE = Path(__file__).parent
AUDIT = [sys.executable, "-m", "settingsaudit"]
BARE_IMPORTS = [sys.executable, "-c", "import numpy, yaml, rich.console; from pydantic import BaseModel"]
MOST_MB = 500


@dataclass(frozen=True)
class Measure:
    seconds: float
    megabytes: float  # the peak of the largest process


def measure(command: list[str | Path]) -> Measure:
    start = time.perf_counter()
    process = subprocess.Popen(command, stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL)
    _, status, usage = os.wait4(process.pid, 0)
    process.returncode = os.waitstatus_to_exitcode(status)
    if process.returncode not in (0, 1):
        raise SystemExit(f"{command} ended with status {process.returncode}")
    return Measure(time.perf_counter() - start, usage.ru_maxrss / (1e6 if sys.platform == "darwin" else 1e3))


def side_by_side(rounds: int, *commands: list[str | Path]) -> list[Measure]:
    """Medians of commands that take turns, so that a busy moment slows them alike."""
    turns = [[measure(command) for command in commands] for _ in range(rounds)]
    return [
        Measure(median(m.seconds for m in own), max(m.megabytes for m in own))
        for own in zip(*turns, strict=True)
    ]


def row(work: str, measured: str, value: float, most: float, unit: str = "×") -> None:
    figure = f"{value:.3g}" if value < 100 else f"{value:.0f}"
    verdict = "yes" if value <= most else "NO"
    print(f"| {work} | {measured} | {figure} {unit} | {most:g} {unit} | {verdict} |", flush=True)


def against(ours: Measure, other: Measure) -> tuple[str, float]:
    return f"{ours.seconds:.2f} s against {other.seconds:.2f} s", ours.seconds / other.seconds


def written(path: Path, text: str) -> Path:
    path.parent.mkdir(exist_ok=True)
    path.write_text(text, encoding="utf-8")
    return path


def one_study() -> None:
    check = [*AUDIT, "check", HERE.parent / "fixtures" / "gi_majenang.yaml"]
    script = [sys.executable, HERE / "pandapower_feeder.py"]
    ours, quick, bare, pandapower = side_by_side(
        11, check, [*check, "--format", "concise"], BARE_IMPORTS, script
    )
    row("`check gi_majenang.yaml`, against the bare imports", *against(ours, bare), 2)
    row("With `--format concise`, against the bare imports", *against(quick, bare), 2)
    row("`check gi_majenang.yaml`, against pandapower's currents alone", *against(ours, pandapower), 0.25)


def fleet_turn(command: list[str | Path]) -> tuple[float, float]:
    return measure(command).seconds, median(feeder_seconds() for _ in range(15))


def fleets(scratch: Path) -> None:
    commands = []
    for count in (100, 2000):
        for seed in range(count):
            written(scratch / str(count) / f"gi_{seed}.yaml", substation(seed))
        commands.append([*AUDIT, "check", "--format", "concise", scratch / str(count)])
    # The small fleet and the yardstick take turns, on both sides of the long run.
    before = [fleet_turn(commands[0]) for _ in range(4)]
    large = measure(commands[1])
    turns = before + [fleet_turn(commands[0]) for _ in range(4)]
    small_s, yardstick_s = (median(column) for column in zip(*turns, strict=True))
    feeder_s = small_s / (100 * 10)
    measured = f"{1000 * feeder_s:.2f} ms against {1000 * yardstick_s:.1f} ms"
    row("100 substations, for each feeder, against power-grid-model", measured, feeder_s / yardstick_s, 0.1)
    row("2,000 substations, against 100", *against(large, Measure(small_s, 0)), 20)
    row("2,000 substations, memory", "the largest process", large.megabytes, MOST_MB, "MB")


def large_network(scratch: Path) -> None:
    paths = [written(scratch / f"{n}.yaml", branched_network(n, n // 50)) for n in (5000, 500)]
    large, small = side_by_side(3, *([*AUDIT, "check", path] for path in paths))
    row("5,000 buses and 100 devices, against a tenth of that", *against(large, small), 12)
    # Only the small network gets a plan of fixes, so they are also compared with no plan in either.
    quick = side_by_side(3, *([*AUDIT, "check", "--format", "concise", path] for path in paths))
    row("The same, with `--format concise`", *against(*quick), 12)
    row("5,000 buses, memory", "one process", large.megabytes, MOST_MB, "MB")


def fixing(scratch: Path) -> None:
    path = written(scratch / "fix.yaml", substation(1, devices_per_feeder=3))
    concise = [*AUDIT, "check", "--format", "concise", path]
    fix, check, quick = side_by_side(5, [*AUDIT, "fix", path], [*AUDIT, "check", path], concise)
    row("`fix` on 10 feeders and 31 devices, against `check`", *against(fix, check), 5)
    row("The same, against `check --format concise`", *against(fix, quick), 5)


if __name__ == "__main__":
    machine = f"{platform.system()} {platform.machine()}, {os.cpu_count()} cores"
    print(f"{machine}, Python {platform.python_version()}\n")
    print("| work | measured | result | goal, at most | holds |\n|---|---|---|---|---|")
    # As pip does when it installs, so that no run is timed compiling the source.
    compileall.compile_dir(HERE.parent / "settingsaudit", quiet=1)
    with tempfile.TemporaryDirectory() as folder:
        one_study()
        for benchmark in (fleets, large_network, fixing):
            benchmark(Path(folder))
