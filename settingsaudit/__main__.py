"""`python -m settingsaudit` is the same program as `settingsaudit`."""

from settingsaudit.cli.main import main

if __name__ == "__main__":
    main(prog_name="settingsaudit")
