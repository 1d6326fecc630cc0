"""What a note says: the constants in it, such as "D = 16 mm", and words that call for a question."""

import re
from collections.abc import Iterator
from typing import NamedTuple

from .headings import THING, read_heading, tidy
from .roles import LABELS
from .units import Unit, parse_unit

_NUMBER = (
    r"(?:\d+ )?\d/\d{1,2}(?![\d/])"
    r"|-?(?:\d+(?:[.,]\d+)*|\.\d+)(?:e[-+]?\d\d?| ?[x×*·] ?10 ?\^? ?\^?[-+]?\d\d?)?"
)
_AMOUNT = re.compile(rf"(?<![^\s=:(±~≈ø|,;@x×])(?<!\d[.,])({_NUMBER})(?: ?± ?({_NUMBER}) ?(%?))?")
_AFTER = re.compile(r" ?(?:(bore|diameter|dia|id)|(long|apart))\b(?! ?[=:|]| \d)")
_TANK = re.compile(r"tank|tangki|\bbak\b|bucket|ember|wadah|reservoir")
_WARM = re.compile(r"°|deg|derajat|cel|fahr|kelv|\d ?oc|temp|suhu|water|\b(?:air|at|pada|tw?)\b")
_DATE = re.compile(r"\d{1,4}[-/.]\d\d?[-/.]\d{2,4}|\d\d?:\d\d(?::\d\d)?")
_GRAVITY = r"(?:specific gravity|relative density|berat jenis|\bsp\.? ?gr\w*|\bs\.?g\b)"
MERCURY = re.compile(
    r"mercury|raksa|merkuri|\b(?:[mc]m ?)?hg\b|\b13[., ]?[56]\d\d ?(?:\| )?kg"
    rf"|(?:{_GRAVITY}|density|massa jenis|\bs_?m?\b ?[=:])[^\d]{{0,40}}13[.,][56]"
)
SLOPE = "a sloping gauge or pipe"
THREE_PHASE = re.compile(r"\b(?:3|three|tiga)[ -]?(?:phase|ph|fasa|fase|φ)\b")
PREDICTED = re.compile(r"\b(?:predicted|simulated|simulasi|theoretical|theory|teori|teoritis|teoretis)\b")
DOUBTS = {
    "a liquid other than water or mercury": (
        r"\b(?:oil|oli|minyak|kerosene|paraffin|glycer\w+|gliser\w+|ccl4|tetrachloride|alcohol|alkohol"
        r"|ethanol|diesel|brine)\b"
        rf"|{_GRAVITY}[^\d]{{0,40}}(?!13[.,][56]|1(?:[.,]0+)?(?![.,]?\d)|0[.,]99)"
        r"\d\d?(?:[.,]\d{1,3})?(?![.,]?\d)(?! ?(?:\| )?k?n\b)"
        r"|(?:^|[|;,] ?)(?:(?:working|test|manometer|manometric|gauge|jenis) )?(?:fluid|liquid|fluida|cairan)"
        r"(?: (?:kerja|uji|manometer|used|type))? ?[=:|][ =:|]*"
        r"(?![^|;]*\b(?:water|air|h2o|a[qk]uades\w*|mercury|raksa|merkuri|hg)\b)[a-z]"
    ),
    SLOPE: (
        r"\b(?:inclined?|inclination|slop(?:ing|ed)|slant\w+|tilted|(?:di)?miring(?:kan)?|kemiringan|condong"
        r"|(?<!meter )verti[ck]al(?! (?:manometer|piezometer|scale)))\b"
    ),
    "a flow that is shared between pipes": (
        r"\b(?:[2-9]|two|three|dua|tiga) (?:\w+ )?(?:pipes|tubes|pipa)\b[^|;.]{0,30}\bparall?el"
        r"|\b(?:[2-9]|two|three) parallel (?:pipes|tubes)"
    ),
    "a factor or a correction to apply": (
        r"\b(?:multipl[yi]\w*|divided?(?! into)|dikali\w*|kalikan|dibagi(?! menjadi)"
        r"|subtract\w*|dikurangi|kurangi|doubled|double (?:it|the|each)|one (?:limb|leg)|satu kaki"
        r"|\d+ ?% (?:too )?(?:high|low|lebih (?:tinggi|rendah))"
        r"|(?:scale|correction|calibration) factor|faktor (?:skala|koreksi|kalibrasi|pengali))\b"
    ),
}
QUALIFIERS = {
    "absolute": r"\b(?:absolute?|abs|mutlak)\b(?! rough| visc)",
    "vacuum": r"\b(?:vacuum|vakum)\b",
    "cumulative": r"\b(?:cumulative|kumulatif|not reset|running total)\b",
}
_NUMERALS = {
    word: str(number)
    for words in (
        "two three four five six seven eight nine ten",
        "dua tiga empat lima enam tujuh delapan sembilan sepuluh",
    )
    for number, word in enumerate(words.split(), 2)
} | {"pair of": "2", "sepasang": "2"}
_PLURALS = "(?:elbows|bends|fittings|valves|tees)"
_NO_SIZE = r"(?!(?:[cm]m|in|inch|inci|deg\w*|derajat)\b)"  # "15 mm elbows" are not fifteen
_COUNT = re.compile(
    r"(?:^|[(:;|,] ?|\b(?:with|across|over|of) )(\d\d?|two|three|four)(?: ?[x×] ?| )"
    rf"{_NO_SIZE}(?!different|various)(?:\S+ )?{_PLURALS}\b|\b(\d\d?) (?:buah|pcs)\b"
)
_PERHAPS_COUNT = re.compile(
    rf"(?:\b({'|'.join(_NUMERALS)})"
    r"|(?:^|\b(?:in|for|through|with|across|over|of|pada|untuk|dengan|ada) )([2-9]|1\d))"
    rf" {_NO_SIZE}(?:(?:\S+ ){{0,3}}{_PLURALS}|(?:buah )?(?:elbow|belokan|siku|katup|sambungan|fitting))\b"
)
_TIMES = re.compile(r"\b(?:elbow|bend|valve|tee|belokan|siku|katup)s? ?\(?[x×] ?(\d\d?)(?= ?(?:[),;|]|$))")
_TWO_UNITS = re.compile(
    r"""(?<![\d.,/])(\d{1,4}) ?(ft|feet|foot|'|m|min|mins|minutes?|menit) ?(\d\d?(?:\.\d+)?) ?"""
    r"""(in|inch|inches|"|cm|s|sec|seconds|detik)(?![\w/])"""
)
_WALL = re.compile(r"\b(?:wall|thick|thickness|tebal|ketebalan)\b")
_NO_FLOW = re.compile(r"pump (?:is )?off|(?:no|zero) flow|pompa mati|tanpa aliran")


class Constant(NamedTuple):
    roles: tuple[str, ...]  # none if the note does not say what it is
    number: str
    unit: Unit | None
    tags: frozenset[str]
    stated: tuple[float, bool] | None  # its ±, and whether that is per cent
    sure: bool  # every word of its name was understood
    at: int  # how many cells of the note come before it
    text: str


def _unit_after(text: str) -> tuple[Unit | None, int]:
    """The longest unit that starts `text`, and where it ends."""
    ends = [word.end() for word in re.finditer(r"[^\s|,;()=:]+", text[:40])][:4]
    for end in reversed(ends):
        spelt = text[:end].strip(" |(.").replace("''", '"').replace("”", '"').replace("′′", '"')
        named = (
            re.match(r" ?[=:(]| ?\| ?-?\d", text[end:])
            and len(spelt) == 1
            and spelt not in 'm"'
            and "|" in text[:end]
        )
        if (
            not named
            and not re.search(r"[|,;=:]|^(?!10\^|10-)\d", spelt)
            and not re.match(r" ?=", text[end:])
            and (unit := parse_unit(spelt))
        ):
            return unit, end
    return None, 0


def _in_one_unit(found: re.Match[str]) -> str:
    """As in "4 ft 11 in" and "1 min 30 s"."""
    large, small = parse_unit(found[2].replace("'", "ft")), parse_unit(found[4])
    if not (large and small) or round(large.factor / small.factor, 6) not in (12, 60, 100):
        return found[0]
    return f"{int(found[1]) * large.factor / small.factor + float(found[3]):g} {found[4]}"


def _counts(text: str) -> Iterator[Constant]:
    """How many fittings there are. "Losses in three bends" is not sure: they may be three tests."""
    sure = list(_COUNT.finditer(text))
    for many in sure or [*_PERHAPS_COUNT.finditer(text), *_TIMES.finditer(text)]:
        number = _NUMERALS.get(many[1], many[1] or many[2])
        if int(number) <= 20 and THING.search(text):
            at = text.count("|", 0, many.end())
            yield Constant(
                ("count",), number, None, frozenset(), None, bool(sure), at, many[0].strip("(:;|, ")
            )


def constants(text: str) -> Iterator[Constant]:
    """Each number in a note that has a name or a unit. The note's cells are joined by " | "."""
    text = _DATE.sub(" ", tidy(text[:2000].replace("½", " 1/2").replace("¾", " 3/4").replace("¼", " 1/4")))
    text = re.sub(r"(\d) ?[x×] ?(?!10\b)(?=[\d.,]+ ?([cm]?m)\b)", r"\1 \2 x ", text)  # 30 x 40 cm
    text = _TWO_UNITS.sub(_in_one_unit, text)
    yield from _counts(text)
    start = 0
    for found in _AMOUNT.finditer(text):
        if found.start() < start:
            continue
        unit, length = _unit_after(text[found.end() :])
        before = text[start : found.start()]
        if unit and unit.kind == "temperature" and not _WARM.search(text[start : found.end() + length]):
            unit, length = None, 0  # "Class 4C" and "page 1 of 2"
        in_name = re.match(r" ?[=:]| ?(\(.*?\) ?)?[=:|] ?-?\d", text[found.end() :]) and re.search(
            r"[^\W\d] $", before
        )
        if (in_name and not unit) or (before.count("(") > before.count(")") and found[1] == "10"):
            continue  # the 1 of "pipe 1: 16 mm"
        end = found.end() + length
        stated = (
            (float(found[2].replace(",", ".")), bool(found[3]))
            if re.fullmatch(r"\d+([.,]\d+)?", found[2] or "")
            else None
        )
        if unit and (late := re.match(r" ?\(?± ?(\d+(?:[.,]\d+)?) ?(%?)", text[end:])):  # 16 mm ± 0.1 mm
            other, length = _unit_after(text[end + late.end() :])
            by = other.factor / unit.factor if other and other.kind == unit.kind else 1
            stated, end = (by * float(late[1].replace(",", ".")), bool(late[2])), end + late.end() + length
        clauses = [
            c
            for c in re.split(r"[|;:=]|[,.] |\bwith\b|\bdengan\b|\band\b|\bdan\b", before)
            if c.strip(" ()~≈")
        ]
        if (
            len(clauses) > 1
            and not unit
            and parse_unit(clauses[-1])
            and len(clauses[-1].strip()) > 1 + ("=" in before[-3:])
        ) or (len(clauses) > 1 and clauses[-1].strip() == "m"):
            clauses[-2:] = [f"{clauses[-2]} ({clauses[-1].strip(' ()')})"]  # Diameter | mm | 16
        heading = read_heading("")
        for name in (" ".join(clauses[-2:]), "".join(clauses[-1:])):  # Inside diameter | D | 16 | mm
            name = name.rpartition("(")[2] if name.count("(") > name.count(")") else name
            name = re.sub(r" of $", " ", name)  # "class of 2024" is not in °F
            name = re.sub(r"\((\w\d?)\)", r" \1 ", name) if unit else name
            spelt = (
                text[found.end() : found.end() + length].strip(" |(.")
                if unit and not stated
                else unit.name
                if unit
                else ""
            )
            heading = read_heading(f"{name} ({spelt if parse_unit(spelt) else unit.name})" if unit else name)
            if heading.roles and heading.roles[0] not in LABELS and not heading.unknown:
                break
        unit = unit or heading.unit
        roles, sure = heading.roles, not heading.unknown
        if (
            unit
            and unit.kind == "length"
            and (after := _AFTER.match(text, end))
            and (after[2] or not (roles and sure))
        ):
            roles, sure, end = ("diameter",) if after[1] else ("length",), True, after.end()
        elif not sure and re.search(r"(?:^|[ (])(?:d|l|id) ?= ?$", before):
            roles, sure = ("length" if before.rstrip(" =")[-1] == "l" else "diameter",), True
        elif unit and unit.kind == "temperature" and roles != ("worked",):
            roles, sure = ("temperature",), True
        elif (
            unit
            and unit.kind == "length"
            and not roles
            and (THING.search(before) or THING.match(text[end:].strip()) or not before.strip())
        ):
            roles, sure = ("size",), True
        if unit and unit.kind == "length" and not unit.liquid:
            tank = _TANK.search(" ".join(clauses[-2:])) or (
                before.strip() in ("x", "×") and _TANK.search(text)
            )
            if tank and "tank_rise" not in roles:
                roles, sure = ("tank_size",), True
            elif outside := re.compile(r" ?(?:o\.?d|outside)\b(?! ?[=:|]| \d| dia\w* ?[=:|\d])").match(
                text, end
            ):
                roles, sure, end = ("size",), True, outside.end()
            elif _WALL.search("".join(clauses[-1:])) or re.match(
                r" (?:wall|thick)\b(?! ?[=:|]| \d| thickness ?[=:|\d])", text[end:]
            ):
                roles, sure = ("wall",), True
            elif "discharge" in roles and re.match(r" (?:above|higher|lebih tinggi|di ?atas)", text[end:]):
                roles, sure = ("gauge_height",), True
            elif re.search("pip[ae]", before) and roles[:1] in (("suction",), ("discharge",)):
                roles = ("diameter",) if roles[0] == "suction" else ("outlet_diameter",)
        if (
            unit
            and unit.kind in ("length", "pressure")
            and _NO_FLOW.search(text)
            and "loss" in (roles or ("loss",))
        ):
            roles, sure = ("zero",), True
        if unit or (roles and sure and roles[0] not in LABELS and re.search(r"[=:|] ?$|\w{4} $", before)):
            said = text[start:end].strip(" |,;.)")
            yield Constant(
                roles, found[1], unit, heading.tags, stated, sure, text.count("|", 0, found.start()), said
            )
        start = end


def doubts(text: str) -> Iterator[str]:
    return (what for what, pattern in DOUBTS.items() if re.search(pattern, tidy(text[:2000])))
