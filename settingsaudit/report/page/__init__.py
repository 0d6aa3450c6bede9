"""The HTML report: its templates, plots and single-line diagram."""
