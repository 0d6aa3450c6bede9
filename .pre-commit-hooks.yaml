- id: settingsaudit
  name: settingsaudit
  description: Audits the relay settings in the studies that a commit affects.
  entry: settingsaudit check --changed
  language: python
  # JSON is for the baseline. Files that are not studies are passed over.
  files: (?i)\.(ya?ml|json)$
  # One process uses all the cores, checks each study once and gives one summary.
  require_serial: true
  # Warnings show on a passing commit too.
  verbose: true
