"""What must hold of any plan and any suggestion."""

from dataclasses import replace

from settingsaudit.checks.audit import audit_study
from settingsaudit.fix.planner import plan_fix
from settingsaudit.fix.suggest import with_suggestions
from tests.support.studies import audit_of, verdict, with_values

_ORDER = ("error", "warning", "note")


def plan_of(text, *rules, from_scratch=False):
    return plan_fix(audit_of(text, *rules), text.encode(), from_scratch=from_scratch)


def new_values(plan):
    return {" ".join(change.setting.path[1:]): change.new_text for change in plan.changes}


def reasons(entry):
    """Those of a step or of what remains. They are worded in both languages, so that a bad template fails."""
    assert all(reason.text("id") for reason in entry.reasons)
    return " ".join(reason.text() for reason in entry.reasons)


def errors_only(audit):
    """The same audit, with each warning's threshold moved to the error's."""
    rules = {}
    for name, settings in audit.profile.rules.items():
        (error,) = (value for key, value in settings.parameters.items() if key.startswith("error"))
        rules[name] = replace(settings, parameters=dict.fromkeys(settings.parameters, error))
    return audit_study(audit.study, replace(audit.profile, rules=rules))


def _rank(result):
    return _ORDER.index(result.severity) if result and result.status == "fail" else len(_ORDER)


def assert_sound(plan):
    before = {result.key: result for result in plan.before.results}
    had_errors = any(verdict(result) == "error" for result in before.values())
    for result in plan.after.results:
        old = before.get(result.key)
        if _rank(result) < _rank(old) and result.rule != "stale-waiver":
            assert verdict(result) == "note" or (verdict(result) == "warning" and had_errors), result
        if old and old.status == "pass":
            assert result.status != "unchecked" or had_errors, result
        if verdict(result) == "error" and old.value is not None:
            worse_by = (result.value - old.value) * (1 if result.worse == "higher" else -1)
            assert worse_by < 1e-3, result
    assert not any(plan.before.study.devices[change.setting.device].locked for change in plan.changes)
    assert all(reasons(entry) for entry in (*plan.steps, *plan.remaining))
    assert plan_fix(plan.after).changes == ()


def assert_suggestions_agree(plan):
    """Each cures its finding alone, and no setting is sent both ways by them and the plan."""
    audit = with_suggestions(plan.before)
    after = {result.key: result for result in plan.after.results}
    moves = {(change.setting, change.new > change.old) for change in plan.changes}
    for result in audit.results:
        moves |= {(change.setting, change.new > change.old) for change in result.changes}
        if result.status == "fail" and result.severity != "note":
            assert bool(result.changes) == (_rank(after.get(result.key)) > _rank(result)), result
        if result.changes:
            study = with_values(audit.study, [(change.setting, change.new) for change in result.changes])
            again = {other.key: other for other in audit_study(study, audit.profile).results}.get(result.key)
            assert _rank(again) > _rank(result), result
            assert _rank(again) >= min(_rank(after.get(result.key)), 2), result
        elif result.advice:
            assert result.advice.text("en") and result.advice.text("id")
    assert len(moves) == len({setting for setting, _ in moves})
