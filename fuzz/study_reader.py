"""Coverage-guided fuzzing of the study reader: any bytes give a study or a located error.

A study that is read must also take an edit. Needs atheris:

    python fuzz/study_reader.py CORPUS_FOLDER fixtures tests/study -max_total_time=600
"""

import sys

import atheris

with atheris.instrument_imports(include=["settingsaudit"]):
    from settingsaudit.study.reader import is_study, parse_study
    from settingsaudit.text.edits import apply_edits
    from settingsaudit.text.problems import InputError


def read(data: bytes) -> None:
    recognised = is_study(data)
    try:
        study = parse_study(data)
    except InputError as error:
        assert error.problems
        assert all(problem.line and problem.column for problem in error.problems)
        return
    assert recognised
    for device in list(study.devices.values())[:2]:
        for stage in device.stages[:1]:
            edited = apply_edits(data, "", {("devices", device.name, stage.name, "pickup"): "123 A"})
            assert parse_study(edited).devices[device.name].stages[0].pickup_a == 123


if __name__ == "__main__":
    atheris.Setup(sys.argv, read)
    atheris.Fuzz()
