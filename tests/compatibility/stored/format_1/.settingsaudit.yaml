profile: profile.yaml
fail_on: warning
exclude: [archive/]
baseline: baseline.json
lang: id
