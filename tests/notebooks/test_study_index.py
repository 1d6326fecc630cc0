"""The page that lists every table and figure of the studies."""

import re

import nbformat
from study_runs import STUDY_NOTEBOOKS

from hydro_helpers._shared.files import NOTEBOOKS

TEXT = "\n".join(cell.source for cell in nbformat.read(NOTEBOOKS / "study_index.ipynb", 4).cells)
ROW = re.compile(r"^\| ((?:Tabel|Gambar|Lampiran) [\w.]+) \|.*\| (.+) \|$", re.MULTILINE)


def listed(study):
    (section,) = [part for part in TEXT.split("\n## ") if part.startswith(study)]
    return sorted(label for label, _ in ROW.findall(section))


def numbered(prefix, last):
    return [f"{prefix}{number}" for number in range(1, last + 1)]


def test_no_number_of_risal_or_antoni_is_missing():
    assert listed("Risal") == sorted(
        numbered("Tabel ", 12) + numbered("Gambar ", 109) + numbered("Lampiran ", 11)
    )
    last = {"Tabel 2.": 1, "Tabel 3.": 1, "Tabel 4.": 14, "Gambar 2.": 9, "Gambar 3.": 11, "Gambar 4.": 3}
    labels = [label for prefix in last for label in numbered(prefix, last[prefix])]
    assert listed("Antoni") == sorted(labels + numbered("Lampiran ", 12))


def test_a_search_of_the_linked_notebook_finds_the_number():
    links = [
        (label, name) for label, where in ROW.findall(TEXT) for name in re.findall(r"(study_\w+)", where)
    ]
    assert links
    for label, name in links:
        text = " ".join(cell.source for cell in STUDY_NOTEBOOKS[name].cells)
        assert re.search(rf"{re.escape(label)}(?!\.?\d)", text), (label, name)


def test_no_number_of_rahayu_cussons_or_nurcholis_is_missing():
    rahayu = numbered("Tabel ", 3) + numbered("Gambar ", 11) + numbered("Lampiran ", 3)
    assert listed("Rahayu") == sorted([*rahayu, "Gambar 4"])  # the paper uses that number twice
    last = {"Tabel 3.": 4, "Tabel 4.": 1, "Tabel A.": 12, "Gambar 2.": 17, "Gambar 3.": 6, "Gambar 4.": 7}
    assert listed("CUSSONS") == sorted(label for prefix in last for label in numbered(prefix, last[prefix]))
    assert listed("Nurcholis") == [*numbered("Gambar ", 4), "Tabel 1.1"]
