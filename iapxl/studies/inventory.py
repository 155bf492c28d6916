"""The inventory study: every bridge of a line screened for a design speed, and ranked."""

import math
import re
import warnings
from collections.abc import Iterator
from contextlib import closing
from typing import Any

from iapxl.codes.iapf07 import resonance, screening, vertical
from iapxl.codes.iapf07.screening import Bridge, Screened
from iapxl.codes.iapf07.track import GAUGE, MATERIAL, TRACK
from iapxl.codes.iapf07.trains import HSLM_A_NAMES
from iapxl.core.choices import Choice, Option
from iapxl.core.errors import InputError
from iapxl.core.kinds import Kind, ListOf, Number, Words, is_empty
from iapxl.core.language import Joined, _, current_language, format_number, language
from iapxl.core.progress import report_progress
from iapxl.mechanics import utilisation
from iapxl.mechanics.beam_terms import SPAN, STIFFNESS
from iapxl.mechanics.dynamic_terms import DAMPING, MASS
from iapxl.mechanics.modes import HIGHEST, LOWEST
from iapxl.studies import cover, vehicle_inputs
from iapxl.studies.analysis import Reader
from iapxl.studies.description import (
    Column,
    Curve,
    Drawing,
    Example,
    Finding,
    Input,
    InputTable,
    Page,
    Section,
    Study,
    Tabulation,
    by_name,
    call,
)

MOST_BRIDGES = 10_000
# Fewer than this are done before other processes could start.
_FEWEST_IN_PARALLEL = 24
_MOST_DRAWN = 15
_CLAUSE = "IAPF-07 B.1.3.1"


class _SpanList(Kind):
    """One span, or those of a continuous deck as “30 + 40 + 30”."""

    unit = "m"

    def _read(self, value: object) -> Any:
        parts = re.split(r"[+;]", value) if isinstance(value, str) else [value]
        if is_empty(parts[-1]):
            raise InputError(_("“{text}” is not a number", text=str(value)[:80]))
        return _Spans(ListOf(SPAN).read(parts))

    def describe(self) -> str:
        return SPAN.describe()


class _Spans(tuple[float, ...]):
    def __str__(self) -> str:
        return " + ".join(format_number(span, 7) for span in self)


WHERE = Choice(
    "iapf_watched",
    Option("deck", "todo el tablero", english="whole deck"),
    Option("midspan", "centro de vano", "centro"),
)

LINE = Section(_("Line and track"))
gauge = LINE.add("gauge", _("Gauge"), GAUGE, _("It sets α (2.3.1.1)."))
speed = LINE.add("speed", _("Design speed"), screening.DESIGN_SPEED, _("The one that the line is to have."), "V")
where = LINE.add(
    "watched", _("Where to look"), WHERE, _("Midspan is quicker, and misses the second mode."), default="deck"
)

name = Input(
    "bridge_name",
    _("Bridge"),
    Words(),
    _("Its name or chainage."),
    other_names=("bridge", "name", "nombre", "estructura", "pk"),
)
spans = Input(
    "bridge_spans",
    _("Spans"),
    _SpanList(),
    _("One simple span, or a continuous deck as “30 + 40 + 30”."),
    "L",
    other_names=("spans", "span", "luz", "luces", "vano", "vanos"),
)
ei = Input(
    "bridge_ei",
    _("Bending stiffness"),
    STIFFNESS,
    _("Or, for a simple span, give its frequency."),
    "EI",
    optional=True,
    other_names=("stiffness", "rigidez"),
)
frequency = Input(
    "bridge_frequency",
    _("First bending frequency"),
    Number("Hz", least=LOWEST, most=HIGHEST),
    _("With the lower mass, in place of EI."),
    "f_0",
    optional=True,
    other_names=("frequency", "frecuencia", "f"),
)
lower = Input(
    "bridge_mass",
    _("Lower bound of the mass"),
    MASS,
    _("Or its only value."),
    "m_inf",
    other_names=("mass", "masa", "m", "lower mass", "masa inferior"),
)
upper = Input(
    "bridge_mass_upper",
    _("Upper bound of the mass"),
    MASS,
    _("Empty to run the lower alone."),
    "m_sup",
    optional=True,
    other_names=("upper mass", "masa superior"),
)
material = Input("bridge_material", _("Material"), MATERIAL, _("It sets the damping, by cuadro B.1."), optional=True)
damping = Input(
    "bridge_damping",
    _("Your own damping ratio"),
    DAMPING,
    _("In place of cuadro B.1: 0.02 or “2 %”."),
    "ζ",
    optional=True,
    other_names=("damping", "amortiguamiento", "zeta"),
)
track = Input(
    "bridge_track",
    _("Type of track"),
    TRACK,
    _("It sets the limit on acceleration (4.2.1.1.1)."),
    other_names=("track", "vía"),
)
_FOR_HSLM_B = _("Needed for a simple span under 7 m.")
count = Input(
    "bridge_hslm_b_axles", _("Axles of HSLM-B, from figure C.4"), screening.AXLE_COUNT, _FOR_HSLM_B, "N", optional=True
)
spacing = Input(
    "bridge_hslm_b_spacing",
    _("Their spacing, from figure C.3"),
    screening.AXLE_SPACING,
    _FOR_HSLM_B,
    "d",
    optional=True,
)
BRIDGES = InputTable(
    _("Bridges of the line"),
    (name, spans, ei, frequency, lower, upper, material, damping, track, count, spacing),
    required=True,
    blank_rows=MOST_BRIDGES,
    tab=_("Bridges"),
    key="bridges",
    goes_on=True,
)
PARTS = cover.COVER, LINE, BRIDGES, vehicle_inputs.REAL_TRAINS, vehicle_inputs.VEHICLES

page = Page("dynamic_data", _("Limits"), _("Range and limit of the analysis"))
page.heading(_("Data for the dynamic analysis"))
page.line("max_speed", _("Highest speed of the analysis"), call(resonance.highest_speed, speed), summary=True)
alpha = page.line("alpha", _("Classification factor"), call(vertical.classification, gauge))


def _bridge(read: Reader, row: int) -> Bridge:
    _name, lengths, stiffness, first, least, most, made_of, ratio, *rest = (read(item, row) for item in BRIDGES.columns)
    if (stiffness is None) == (first is None) or (first and len(lengths) > 1):
        raise InputError(_("give either EI or, for a simple span, the frequency"))
    if ratio is None and made_of is None:
        raise InputError(_("give the material, or your own damping"))
    if most is not None and most < least:
        raise InputError(_("the lower bound exceeds the upper"))
    stiffness = stiffness or (2 * first * lengths[0] ** 2 / math.pi) ** 2 * least / 1000
    masses = [(mass,) for mass in dict.fromkeys((least, most or least))]
    return Bridge(
        tuple(lengths),
        (stiffness,),
        masses,
        resonance.damping(made_of, max(lengths)) if ratio is None else ratio,
        *rest,
    )


def _screened(code: str, bridge: Bridge, *common: Any) -> Screened | str:
    """A bridge's results, or why it has none. This may run in another process."""
    with language(code):
        try:
            return screening.screen(bridge, *common)
        except InputError as error:
            return error.cause


def _screen_all(bridges: list[Bridge], *common: Any) -> Iterator[Screened | str]:
    from joblib import Parallel, delayed

    workers = Parallel(n_jobs=-1 if len(bridges) >= _FEWEST_IN_PARALLEL else 1, return_as="generator", batch_size=4)
    # Jobs are handed out by another thread, which has no language of its own.
    code = current_language()
    with (
        warnings.catch_warnings(action="ignore"),
        closing(workers(delayed(_screened)(code, bridge, *common) for bridge in bridges)) as found,
    ):
        for done, each in enumerate(found, 1):
            report_progress(done / len(bridges), _("Bridge {done} of {count}", done=done, count=len(bridges)))
            yield each


def analyse(read: Reader) -> Iterator[Page]:
    rows = list(range(read.row_count(BRIDGES)))
    outcomes: dict[int, Screened | str] = {row: fault for row in rows if (fault := read.fault_in(BRIDGES, row))}
    bridges = {}
    for row in (row for row in rows if row not in outcomes):
        try:
            bridges[row] = _bridge(read, row)
        except InputError as error:
            outcomes[row] = f"{read.place(name, row)}: {error.cause}"
    others = vehicle_inputs.code_trains(read) | vehicle_inputs.own_vehicles(read)
    for own in {*others} & {*HSLM_A_NAMES, "HSLM-B"} - {*read(vehicle_inputs.real_trains)}:
        read.refuse(_("“{name}” is also the name of a train of the code", name=own), vehicle_inputs.vehicle)
    found = _screen_all(list(bridges.values()), read(speed), read(alpha), others, read(where) == "midspan")
    for row, each in zip(bridges, list(found), strict=True):
        outcomes[row] = f"{read.place(name, row)}: {each}" if isinstance(each, str) else each
    names = {row: read.if_readable(name, row) or "?" for row in rows}
    done = {row: each for row in rows if isinstance(each := outcomes[row], Screened)}
    ranked = sorted(done, key=lambda row: -done[row].acceleration / done[row].limit)
    yield _summary(read, names, done, ranked)
    yield _table("ranking", _("Ranking"), _("The bridges, from the worst to the best"), ranked, names, outcomes, ranked)
    yield _table(
        "bridges", _("Every bridge"), _("The bridges, in the order of the list"), rows, names, outcomes, ranked
    )


def _summary(read: Reader, names: dict[int, str], done: dict[int, Screened], ranked: list[int]) -> Page:
    summary = Page("line", _("The line"), _("The line at {speed} km/h", speed=read(speed)))
    summary.heading(_("HSLM and your other trains, up to 1.2·V, with (1 + r·φ″)"))
    faulty, failing = len(names) - len(done), sum(each.acceleration > each.limit for each in done.values())
    of_all = _("of {count} rows", count=len(names))
    summary.add(
        Finding("bridges_screened", _("Bridges screened"), "", len(done), "", of_all, _CLAUSE),
        Finding("bridges_failing", _("Bridges that fail"), "", failing, "", of_all, _CLAUSE),
        Finding("bridges_faulty", _("Rows with a fault, not screened"), "", faulty, "", of_all, _CLAUSE),
    )
    if faulty:
        read.warnings.append(
            _("{count} rows have a fault and were not screened: each is reported in its place.", count=faulty)
        )
    summary.check(
        "rows_ok", _("Every row could be screened"), call(utilisation.passes, len(names) / max(len(done), 0.5))
    ).cites = _CLAUSE
    if ranked:
        slowest, uses = (
            min(done, key=lambda row: done[row].highest_speed),
            [done[row].acceleration / done[row].limit for row in ranked],
        )
        label = _("Highest design speed at which all screened bridges pass")
        summary.add(
            Finding(
                "highest_speed", label, "V", done[slowest].highest_speed, "km/h", Joined([names[slowest]]), _CLAUSE
            ),
            Finding(
                "utilisation",
                _("Greatest acceleration over its limit"),
                "u",
                uses[0],
                "",
                Joined([names[ranked[0]]]),
                "IAPF-07 4.2.1.1.1",
            ),
        )
        summary.check(
            "acceleration_ok", _("Acceleration of every screened bridge"), call(utilisation.passes, uses[0])
        ).cites = "IAPF-07 4.2.1.1.1"
        bars = Curve("u", [names[row] for row in ranked[:_MOST_DRAWN]], [round(use, 2) for use in uses[:_MOST_DRAWN]])
        summary.add(Drawing(_("The worst bridges"), _("Bridge"), "a / a_max", [bars], "bar"))
    return summary


def _table(
    key: str,
    tab: Any,
    title: Any,
    rows: list[int],
    names: dict[int, str],
    outcomes: dict[int, Screened | str],
    ranked: list[int],
) -> Page:
    columns = [
        Column(_("Bridge")),
        Column(_("Rank")),
        Column(_("f_0, lower mass [Hz]"), "0.00"),
        Column("a [m/s²]", "0.00"),
    ]
    columns += [Column("a_max [m/s²]", "0.00"), Column(_("Train")), Column("v [km/h]", "0.0"), Column("x [m]", "0.00")]
    columns += [
        Column("Φ", "0.00"),
        Column(_("Highest design speed [km/h]"), "0"),
        Column(_("Verdict")),
        Column(_("Fault")),
    ]
    ranks, cells = {row: rank for rank, row in enumerate(ranked, 1)}, []
    for row in rows:
        each = outcomes[row]
        results = (
            [*[None] * 10, each]
            if isinstance(each, str)
            else [ranks[row], *each, each.acceleration <= each.limit, None]
        )
        cells.append([names[row], *results])
    listed = Page(key, tab, title, (22, 7, *[10] * 9, 44 if len(rows) > len(ranked) else 8))
    listed.add(
        Tabulation(
            key, _("Φ is that of the dynamic analysis alone. Design speeds up to 350 km/h were tried."), columns, cells
        )
    )
    return listed


# Its data are invented.
LINE_EXAMPLE = Example(
    {"es": "inventario", "en": "line-inventory"},
    cover.of_example(_("Example: a line to be run at 250 km/h"), _("Eight bridges")) | by_name(
        PARTS, gauge="iberian", speed=250,
        bridge_name=["12+340", "18+905", "23+110", "31+760", "40+025", "47+480", "52+215", "60+870"],
        bridge_spans=[9, 12.5, 15, 18, 24, 30, "20 + 25 + 20", 36],
        bridge_ei=[None, None, 7.7e6, None, 6.5e7, 4.2e7, 5.5e7, 2.4e8],
        bridge_frequency=[13.5, 9.8, None, 7.9],
        bridge_mass=[14_000, 17_500, 15_000, 22_000, 26_000, 13_500, 24_000, 30_000],
        bridge_mass_upper=[15_500, 19_000],
        bridge_material=[*["concrete"] * 5, "composite", "concrete", "concrete"], bridge_track=["ballasted"] * 8,
    ),
)  # fmt: skip

INVENTORY = Study(
    kind="inventory",
    title=_("Screening of a line's bridges"),
    code="IAPF-07",
    inputs=PARTS,
    pages=(page,),
    examples=(LINE_EXAMPLE,),
    headline=(),
    other_names=("inventario",),
    left_out=_(
        "Each bridge is a uniform beam on rigid supports, without torsion or spread of the axles, and your own trains "
        "take no α. Study those that fail, or nearly do, with the dynamics template."
    ),
    analysis=analyse,
)
