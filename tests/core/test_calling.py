import subprocess
import sys

import numpy as np
import pytest

import iapxl
from iapxl import InputError, cells
from iapxl.core.errors import CellError


def test_ranges_broadcast():
    assert np.allclose(cells.IAP_BRAKING([[100], [200]], [[3, 2.8]]), [[630, 612], [900, 864]])
    assert cells.IAP_BRAKING([100, "20000 cm"]) == [[630, 900]]
    assert cells.IAP_BRAKING(np.array([[100.0], [200.0]])) == [[630], [900]]
    assert cells.IAP_BRAKING([[100]]) == 630
    assert cells.IAP_BRAKING(100, [[None], [2.8]]) == [[630], [612]]
    assert cells.IAP_BRAKING(100, None, [["kN", "MN"]]) == [[630, 0.63]]
    assert cells.IAP_PSI([["tandem"], ["viento"]], [[0, 1]]) == [[0.75, 0.75], [0.6, 0.2]]


@pytest.mark.parametrize(
    ("args", "cause"),
    [
        (([[10], [None], [30]],), "row 2, column 1: a value is required"),
        (([[10, -1]],), "row 1, column 2: must be above 0 m"),
        (([[1], [True]],), "row 2, column 1: a number is expected"),
        (([[1], [2], [3]], [[3], [3]]), "3×1, 2×1"),
        (([[1, 2], [3]],), "not all of one length"),
        (([],), "required"),
        ((), "length: a value is required"),
        (("",), "required"),
        ((43, 3, "m"), "unit: “kN” cannot be converted to m"),
        ((43, 3, "kN", 1), "too many arguments"),
    ],
)
def test_refusals(args, cause):
    with pytest.raises(InputError, match=cause):
        cells.IAP_BRAKING(*args)


def test_a_refusal_inside_a_range_names_its_cell():
    with pytest.raises(InputError, match=r"row 2, column 1: table 4.4-a has no value"):
        cells.IAP_SNOW_GROUND(1, [[100], [1700]])


def test_lists():
    for spans in [30, 40], [[30], [40], [None], [""]], [[30, "4000 cm", None]], 70:
        assert cells.IAPXL_TOTAL_LENGTH(spans) == 70
    for spans, cause in ([30, None, 40], "item 2"), ([[1, 2], [3, 4]], "single row or column"), ([None], "required"):
        with pytest.raises(InputError, match=cause):
            cells.IAPXL_TOTAL_LENGTH(spans)


def test_arguments_added_later_go_after_unit():
    assert cells.IAP_CENTRIFUGAL(100, 4, "MN", [4]) == pytest.approx(0.2)


@pytest.mark.parametrize("args", [(CellError("#N/A"),), (43, CellError("#N/A")), ([[1], [CellError("#N/A")]],)])
def test_an_error_in_an_argument_stays_that_error(args):
    with pytest.raises(InputError) as refusal:
        cells.IAP_BRAKING(*args)
    assert refusal.value.cell_error == CellError("#N/A")


def test_out_of_scope_names_clause_and_limit():
    with pytest.raises(ValueError, match=r"pier_height: must be at most 20 m, not 25 m \(IAP-11 4.2.8\)") as refusal:
        cells.IAP_WIND_SIMPLIFIED("deck", "II", 26, 25)
    assert refusal.value.cell_error.code == "#NUM!"


@pytest.mark.parametrize("name", ["Hormigón armado", "HORMIGON_ARMADO", " reinforced-concrete ", "ReinforcedConcrete"])
def test_choices_in_any_spelling(name):
    assert cells.IAP_UNIT_WEIGHT(name) == 25


def test_a_wrong_choice_gets_the_nearest_and_the_list():
    with pytest.raises(InputError, match=r"nearest is “acero”.*glass"):
        cells.IAP_UNIT_WEIGHT("azero")


@pytest.mark.parametrize("terrain", [-1, 2.5, 0.1, "-2", "1.0.", True, 5])
def test_a_number_that_is_no_choice_is_refused(terrain):
    with pytest.raises(InputError):
        cells.IAP_WIND_CE(10, terrain)


def test_messages_are_spanish_unless_asked(monkeypatch):
    monkeypatch.delenv("IAPXL_LANG")
    with pytest.raises(InputError) as refusal:
        cells.IAP_BRAKING(-0.5)
    assert "−0,5 m" in str(refusal.value)
    assert "must" not in str(refusal.value)
    with iapxl.language("en"):
        assert "must be above 0 m, not −0.5 m" in str(refusal.value)


def test_a_plain_call_loads_no_heavy_library():
    code = "import sys; from iapxl import cells; cells.IAP_WIND_CE(10, 'II'); print(*sys.modules)"
    loaded = subprocess.run([sys.executable, "-c", code], capture_output=True, text=True, check=True).stdout.split()
    assert not {"pint", "scipy", "openpyxl", "xlwings", "babel"} & set(loaded)
