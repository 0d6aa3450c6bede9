import pickle
from dataclasses import field, replace

from settingsaudit.text.records import record


@record
class Point:
    km: float
    tags: dict = field(default_factory=dict, hash=False)
    note: str = field(default="", compare=False, repr=False)


@record
class Other:
    km: float
    tags: dict


def test_it_compares_hashes_and_shows_as_a_dataclass_does():
    point = Point(2.0, {"a": 1}, "first")
    assert point == replace(point, note="second") == pickle.loads(pickle.dumps(point))
    assert point not in (Point(2.0), Point(3.0, {"a": 1}), Other(2.0, {"a": 1}), 2.0)
    assert hash(point) == hash(Point(2.0))
    assert repr(point) == "Point(km=2.0, tags={'a': 1})"
