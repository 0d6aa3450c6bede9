rule:
  en: "Rule"
  id: "Aturan"
severity:
  en: "Severity"
  id: "Tingkat"
title:
  en: "Title"
  id: "Judul"
profiles:
  en: "Profiles"
  id: "Profil"
source:
  en: "Source"
  id: "Sumber"
thresholds:
  en: "Thresholds"
  id: "Ambang"
all:
  en: "all"
  id: "semua"
none:
  en: "none"
  id: "tidak ada"
reason:
  en: "Why it matters"
  id: "Alasan (dalam bahasa Inggris)"
measures:
  en: "What it measures"
  id: "Yang diukur (dalam bahasa Inggris)"
basis:
  en: "Basis: {basis}."
  id: "Dasar: {basis}."
see_explain:
  en: "`settingsaudit explain RULE` gives a rule's reason and thresholds."
  id: "`settingsaudit explain RULE` menjelaskan alasan dan ambang suatu aturan."
