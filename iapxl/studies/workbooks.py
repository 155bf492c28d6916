"""From file to file: writing a template, and running a filled one."""

import importlib
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from pathlib import Path

from iapxl.core.choices import folded
from iapxl.core.errors import InputError
from iapxl.core.language import LANGUAGES, _, current_language
from iapxl.sheets.files import file_error, write_whole
from iapxl.sheets.named import Names
from iapxl.sheets.reader import read_names
from iapxl.sheets.writer import workbook_bytes
from iapxl.studies.data import read_data, refusal_of
from iapxl.studies.deliverable import deliverable
from iapxl.studies.description import Example, Study
from iapxl.studies.evaluation import Results
from iapxl.studies.marks import DELIVERABLE, mark
from iapxl.studies.template import template

_KINDS = (
    *("road", "rail", "beam", "track", "dynamics", "footbridge", "inventory", "combinations"),
    *("assessment", "construction"),
)


class _Studies(Mapping[str, Study]):
    """Each is the constant of that name in the package of its kind. A run imports only its own."""

    def __getitem__(self, kind: str) -> Study:
        if kind not in _KINDS:
            raise KeyError(kind)
        study: Study = getattr(importlib.import_module(f"iapxl.studies.{kind}"), kind.upper())
        return study

    def __iter__(self) -> Iterator[str]:
        return iter(_KINDS)

    def __len__(self) -> int:
        return len(_KINDS)


STUDIES = _Studies()


@dataclass(frozen=True)
class Run:
    """A deliverable that was written, and its results."""

    path: Path
    results: Results


def find_study(kind: str) -> Study:
    for study in STUDIES.values():
        if folded(kind) in map(folded, (study.kind, *study.other_names)):
            return study
    raise InputError(_("there is no template “{name}”. The templates: {kinds}", name=kind, kinds=", ".join(STUDIES)))


def write_template(
    study: Study, path: Path, example: Example | None = None, rows: int = 0, force: bool = False
) -> None:
    """Write a template in the current language. A different file at that path is kept, unless `force` is set."""
    _require_xlsx(path)
    data = workbook_bytes(template(study, example.values if example else {}, rows))
    try:
        if not force and path.exists() and path.read_bytes() != data:
            raise InputError(_("{path} already exists: choose another name, or add --force to replace it", path=path))
    except OSError as error:
        raise file_error(path, error) from None
    write_whole(path, data)


def language_of(names: Names) -> str | None:
    """The language that a workbook was made in."""
    found = mark(names, "language")
    return found if isinstance(found, str) and found in LANGUAGES else None


def study_of(names: Names) -> Study:
    """The study that a workbook is a template of."""
    kind, version = mark(names, "kind"), mark(names, "format")
    if kind == DELIVERABLE:
        raise InputError(_("this workbook is a deliverable: run the template that it came from"))
    if not isinstance(kind, str) or not isinstance(version, int | float):
        raise InputError(_("this workbook is not an iapxl template: make one with “iapxl new”"))
    if kind not in STUDIES or version > STUDIES[kind].format:
        raise InputError(_("this workbook comes from a newer iapxl: upgrade to run it"))
    return STUDIES[kind]


def evaluate(names: Names, folder: Path | None = None) -> Results:
    """The results of a filled template. One refusal lists all of its faults."""
    study = study_of(names)
    results = Results(study, read_data(study, names, folder))
    if results.faults:
        raise refusal_of(results.faults)
    return results


def write_deliverable(names: Names, source: Path, target: Path | None = None) -> Run:
    """Run a template that was read from `source`, and write its annex in the current language."""
    results = evaluate(names, source.parent)
    suffix = {"es": "anejo", "en": "annex"}[current_language()]
    target = target or source.with_name(f"{source.stem}-{suffix}.xlsx")
    _require_xlsx(target)
    if _is_template(target):
        raise InputError(_("{path} is a template, and would be lost: choose another name for the annex", path=target))
    write_whole(target, workbook_bytes(deliverable(results)))
    return Run(target, results)


def write_examples(folder: Path, force: bool = False) -> Iterator[tuple[Path, Run]]:
    """Write every worked example and its annex, in the current language."""
    for study in STUDIES.values():
        for example in study.examples:
            path = folder / f"{example.stems[current_language()]}.xlsx"
            write_template(study, path, example, force=force)
            yield path, write_deliverable(read_names(path), path)


def _require_xlsx(path: Path) -> None:
    if path.suffix.lower() != ".xlsx":
        raise InputError(_("{path}: the name must end in .xlsx", path=path))


def _is_template(path: Path) -> bool:
    try:
        return mark(read_names(path, ("iapxl_kind",)), "kind") not in (None, DELIVERABLE)
    except InputError:
        return False
