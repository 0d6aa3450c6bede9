import pytest

from settingsaudit.network.engine import Network
from settingsaudit.study.reader import parse_study


@pytest.fixture(autouse=True)
def no_numpy_warnings(recwarn):
    yield
    assert not [w for w in recwarn if w.category is RuntimeWarning and "settingsaudit" in w.filename]


@pytest.fixture
def substation():
    """A 150/20 kV substation whose source and transformer are j0.2 and j1.8 ohm at 20 kV."""

    def build(extra="", *, group="Dyn11", transformer="", source="", buses="", second="", scenario=None):
        text = f"""
settingsaudit: 1
buses: {{HV: {{voltage: 150 kV}}, MV: &mv {{voltage: 20 kV}}, A: *mv, B: *mv, {buses}}}
sources:
  Grid: {{bus: HV, fault_level: 2000 MVA, {source}}}
transformers:
  T: {{hv: HV, lv: MV, rating: 20 MVA, impedance: 9 %, vector_group: {group}, {transformer}}}
  {second}
{extra}
"""
        return Network(parse_study(text, "study.yaml"), scenario)

    return build
