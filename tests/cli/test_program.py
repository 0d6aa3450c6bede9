import subprocess
import sys

import pytest

import settingsaudit
from settingsaudit.cli.main import COMMANDS
from tests.support.program import COMMAND, MAJENANG, SENGKALING, run, run_apart, saved


def test_majenang_exits_1_and_sengkaling_0():
    assert (run("check", MAJENANG).exit_code, run("check", SENGKALING).exit_code) == (1, 0)


def test_help_and_version_import_nothing_heavy():
    script = (
        "import sys; from settingsaudit.cli.main import main\n"
        "for flag in ('--help', '--version'): main([flag], standalone_mode=False)\n"
        "print(sorted({'numpy', 'pydantic', 'rich'} & set(sys.modules)))"
    )
    output = subprocess.run([sys.executable, "-c", script], capture_output=True, text=True, check=True).stdout
    assert output.endswith(f"settingsaudit {settingsaudit.__version__}\n[]\n")
    assert "Exit status" in output


@pytest.mark.parametrize("command", COMMANDS)
def test_every_listed_command_has_help(command):
    result = run(command, "--help")
    assert result.exit_code == 0
    assert "--lang" in result.stdout


@pytest.mark.parametrize(
    ("arguments", "said"),
    [
        ([], "Usage"),
        (["chek"], "did you mean `check`?"),
        ([MAJENANG], "A command comes first"),
        (["check"], "Missing argument"),
        (["check", MAJENANG, "--select", "grading-marign"], "did you mean `grading-margin`?"),
        (["check", MAJENANG, "--lang", "fr"], "'fr' is not one of"),
        (["check", "nowhere.yaml"], "nowhere.yaml: No such file."),
        (["explain", "grading"], "did you mean `grading-margin`?"),
        (["rules", "--profile", "industrail"], "did you mean `industrial`?"),
    ],
)
def test_a_wrong_call_is_status_2_and_says_why_on_standard_error(arguments, said):
    result = run(*arguments)
    assert (result.exit_code, result.stdout) == (2, "")
    assert said in result.stderr


def test_the_language_may_stand_before_or_after_the_command():
    before, after = run("--lang", "id", "check", SENGKALING), run("check", SENGKALING, "--lang", "id")
    assert before.stdout == after.stdout
    assert "Kesimpulan" in before.stdout
    assert "Verdict" in run("--lang", "id", "check", SENGKALING, "--lang", "en").stdout


@pytest.fixture
def failing(monkeypatch):
    def install(error):
        def fail(_):
            raise error

        monkeypatch.setattr("settingsaudit.cli.faults.load_study", fail)

    return install


def test_an_unexpected_exception_is_one_line_and_status_2(failing):
    failing(KeyError("two\nlines"))
    result = run("faults", MAJENANG)
    assert result.exit_code == 2
    assert result.stderr.startswith("settingsaudit: internal error (KeyError")
    assert result.stderr.count("\n") == 1
    assert "Traceback" in run("faults", MAJENANG, SETTINGSAUDIT_DEBUG="1").stderr


def test_an_interrupt_is_not_taken_for_findings(failing):
    failing(KeyboardInterrupt())
    result = run("faults", MAJENANG)
    assert (result.exit_code, result.stderr) == (130, "Interrupted.\n")


def test_a_closed_pipe_ends_quietly():
    arguments = [*COMMAND, "faults", str(MAJENANG), "--step", "10m", "--format", "csv"]
    with subprocess.Popen(arguments, stdout=subprocess.PIPE, stderr=subprocess.PIPE) as process:
        assert process.stdout.readline().startswith(b"element,")
        process.stdout.close()
        assert (process.stderr.read(), process.wait()) == (b"", 141)


def test_json_is_the_same_utf_8_bytes_whatever_the_console_and_the_hash_seed():
    first, second = (
        run_apart(
            "check", MAJENANG, "--format", "json", PYTHONIOENCODING=encoding, PYTHONHASHSEED=seed
        ).stdout
        for encoding, seed in (("utf-8", "1"), ("cp437", "2"))
    )
    assert first == second
    assert "×".encode() in first


def test_output_goes_to_a_file_but_never_over_the_input(tmp_path):
    study, table = tmp_path / "study.yaml", tmp_path / "table.csv"
    study.write_bytes(MAJENANG.read_bytes())
    assert run("faults", study, "--format", "csv", "--output", table).stdout == ""
    assert table.read_bytes() == run("faults", study, "--format", "csv").stdout_bytes
    refused = run("faults", study, "--output", tmp_path / "." / "study.yaml")
    assert refused.exit_code == 2
    assert study.read_bytes() == MAJENANG.read_bytes()


def test_output_never_replaces_the_profile_that_a_study_names(tmp_path):
    profile = saved(tmp_path, "extends: industrial\n", "own.yaml")
    study = saved(tmp_path, MAJENANG.read_text(encoding="utf-8").replace("pln-distribution", "own.yaml"))
    assert run("check", study, "--select", "motor-start", "--output", profile).exit_code == 2
    assert profile.read_text() == "extends: industrial\n"
