"""What a heading says: the quantity, its unit, and every other word in it."""

import re
import unicodedata
from functools import lru_cache
from typing import NamedTuple

from ...constants import G
from .roles import FILLERS, LABELS, NARROWS, ROLES, TAGS, THINGS, WIDENS
from .units import Unit, parse_unit

_ALONE = {name: re.compile(role.names) for name, role in ROLES.items()}
_TAG_OF = {word: tag for tag, words in TAGS.items() for word in words.split("|")}
_GLUED = re.compile(f"(q|h[flm]?|dh|dp|f|t|v|p|re)({'|'.join(word for word in _TAG_OF if len(word) > 1)})")
_FILLERS = set(FILLERS.split("|"))
THING = re.compile(rf"\b(?:{THINGS}|{WIDENS}|{NARROWS})\b", re.IGNORECASE)
_INDEX = re.compile(r"\d+|[a-e]|i{1,3}|iv|v|ke|no|min|max|maks")
_BRACKETS = re.compile(r"[(\[{]([^()\[\]{}]*)[)\]}]")
_SCALE = re.compile(
    r"(?:[x×*/] ?|\b)10 ?(?:\^ ?([-+]?\d\d?)|(-\d\d?))|[x×*/] ?(10+)([1-9]?)\b|\be([-+]\d\d?)"
)
_STATED = re.compile(r"± ?(\d+(?:[.,]\d+)?) ?(%?)")
_FORMULA = re.compile(r"√|\b(?:log|ln|sqrt|akar)|\^|[a-z)] ?[/*·] ?[a-z(\dρ]|\d ?/ ?\d?g")

_WORKED = re.compile(
    r"water power|daya air|static head|head statis|(?:loss|drop|hf|kerugian) (?:per|tiap) "
    r"|power loss|rugi daya|\bshear\b|\bgeser\b|friction velocity|m\^?[26] ?/ ?s\^?2"
)


class Heading(NamedTuple):
    roles: tuple[str, ...] = ()  # all that its name could mean; the unit and the experiment decide
    unit: Unit | None = None
    unknown_unit: str = ""
    tags: frozenset[str] = frozenset()  # keys of TAGS
    number: str = ""  # the 2 of "t2"
    thing: str = ""  # the "bend 2" of "Δp bend 2"
    unknown: str = ""  # the words that are none of these
    scale: float | None = None  # the 1000 of "Q × 1000"
    stated: tuple[float, bool] | None = None  # the 0.5 of "± 0.5", and whether it is per cent


def tidy(text: str) -> str:
    text = re.sub("[⁻⁰¹²³⁴-⁹]+", lambda power: f"^{power[0]}", text)
    text = unicodedata.normalize("NFKC", text.replace("º", "°").replace("˚", "°")).casefold()
    return " ".join(re.sub(r"\+ ?/? ?-", "±", text.replace("−", "-")).split())


def _words(name: str) -> list[str]:
    name = re.sub(r"[δ∆△]|^\?", " delta ", name)  # Excel writes ? for Δ in a code page that lacks it
    name = re.sub(r"air raksa", "raksa", re.sub(r"rata\W*(rata|\^?2)", "rata", name))
    name = re.sub(r"\bh2o\b|darcy\W*(?=weisbach)", " ", name)
    plain = "".join(c for c in unicodedata.normalize("NFD", name) if not unicodedata.combining(c))
    words: list[str] = []
    for word in re.findall(r"[^\W\d_]+|\d+|±", plain)[:14]:
        glued = word not in _TAG_OF and _GLUED.fullmatch(word)
        words += glued.groups() if glued else [word]
    return words


@lru_cache(16384)
def _named(words: tuple[str, ...]) -> tuple[str, ...]:
    """The roles that these words name. Two names join only at a gap, or "hd" would be "h"."""
    whole = "".join(words)
    roles = [role for role, pattern in _ALONE.items() if pattern.fullmatch(whole)]
    if len(whole) > 40:
        return tuple(roles)
    for cut in range(1, len(words)):
        if first := _named(words[:cut]):
            roles += [role for role in first if role in _named(words[cut:]) and role not in roles]
    return tuple(roles)


def suits(role: str, unit: Unit | None) -> bool:
    if unit is None or role == "worked":
        return True
    return unit.kind in ROLES[role].kinds or (role == "setting" and unit.kind == "share")


def _name(words: list[str], unit: Unit | None) -> tuple[tuple[str, ...], list[str]]:
    """The roles of the longest run of words that names one, and the words left over."""
    things = [bool(THING.fullmatch(word)) or word == "uji" for word in words]
    letters = [i > 0 and things[i - 1] and bool(re.fullmatch(r"\d+|[a-c]", w)) for i, w in enumerate(words)]
    bare = [i for i in range(len(words)) if not things[i] and not letters[i]]
    best: tuple[tuple[bool, int, int], tuple[str, ...], list[int]] = ((False, 0, 0), (), [])
    for kept in (bare, list(range(len(words)))):
        for start in range(len(kept)):
            for end in range(start + 1, min(len(kept), start + 7) + 1):
                run = tuple(words[i] for i in kept[start:end])
                if all(letters[i] for i in kept[start:end]):
                    continue  # the A of "pipe A" is no area
                if roles := tuple(role for role in _named(run) if suits(role, unit)):
                    letters_in = len("".join(run))
                    telling = (letters_in > 1 and roles[0] not in LABELS) or len(run) > 1
                    rank = (telling, letters_in, roles[0] not in LABELS)
                    if rank > best[0]:
                        best = rank, roles, kept[start:end]
    return best[1], [word for i, word in enumerate(words) if i not in best[2]]


def _unit_at_the_end(name: str) -> tuple[str, Unit | None]:
    """As in flow_l_min, "Q, L/s", "head in mm" and "hf / mm"."""
    whole = _named(tuple(_words(name)))
    if whole and re.search(r"[^,][ _](in|a)$", name):
        return name, None  # "p in" is no inch
    for gap in re.finditer(r" (?:in|dalam) |[ _,/:-]+|(?=°)", name):
        before, unit = name[: gap.start()], parse_unit(name[gap.end() :])
        if (
            unit is None
            or (re.search(r"\b(?:per|tiap)$", before) and unit.kind == "length")
            or (THING.search(before.split()[-1] if before.split() else "") and name[gap.end() :] in "abc")
        ):
            continue
        roles = _name(
            [word for word in _words(before) if word not in _FILLERS and word not in _TAG_OF], unit
        )[0]
        if (roles and roles != ("worked",)) or (
            len(name) - gap.end() > 1 and not whole and "/" not in gap[0] and before
        ):
            return before, unit
    return name, None


def _scale(found: re.Match[str]) -> float:
    if found[3]:  # a 10⁴ that lost its superscript is 104
        return 10.0 ** int(found[4]) if found[4] else float(found[3][:16])
    return 10.0 ** int(found[1] or found[2] or found[5])


def _as_flow(found: re.Match[str]) -> str:
    """As in "Volume per minute (L)"."""
    unit = f"{found[2]}/{found[1]}"
    return f"flow ({unit})" if parse_unit(unit) else found[0]


@lru_cache(4096)
def read_heading(text: str) -> Heading:
    text = tidy(re.sub("(?<=[a-z])(?=[A-Z][a-z]{2})", " ", text[:200]))  # WaterTemp
    text = re.sub(
        r"\b(k?pa|bar|psi) ?\(([ag])\)", lambda m: f"({m[1]} {'abs' if m[2] == 'a' else 'g'})", text
    )
    text = re.sub(r"below atmospher\w+|di bawah atmosfer", "vacuum", text)
    text = re.sub(r"(?<=[p\d)]) ?/ ?(?:\(?ρ[ ·.]?g\)?|γ)", "", text)  # p/ρg is a head
    text = re.sub(r"^(?:volume|vol\.?) (?:per|tiap) ([a-z]+) ?\((\w+)\)$", _as_flow, text)
    if re.match("weight|berat", text):
        text = text.replace("(n)", f"({1 / G:.5g} kg)")
    tags: set[str] = set()
    stated = None
    if found := _STATED.search(text):
        stated, text = (float(found[1].replace(",", ".")), bool(found[2])), _STATED.sub(" ", text)
    found = re.match(r"[uσs] ?\((\w{1,3})\)(?= ?[(\[])|u_(?=\w)", text)  # u(Q) (L/min)
    if found and (not parse_unit(found[1] or "") or found[1] in ("h", "v")):
        text = f"± {found[1] or ''}{text[found.end() :]}"
    name, units, odd = _BRACKETS.sub(" ", text), [], []
    for inside in map(str.strip, _BRACKETS.findall(text)):
        qualified = re.fullmatch(r"(.+?)[ ,]+(abs|absolute?|gauge|gage|g|vacuum|vakum|vac)\.?", inside)
        if qualified and parse_unit(qualified[1]):
            inside, name = qualified[1], f"{name} {'gage' if qualified[2][0] == 'g' else qualified[2]}"
        if inside in ("gauge", "g") and re.search(r"\b(k?pa|bar|psi)\b", text):
            tags.add("gauge")
        elif unit := parse_unit(inside):
            units.append((unit, inside))
        elif inside.strip("-– "):
            odd.append(inside)
    unit = units[-1][0] if units else None
    if unit is None:
        name, unit = (
            ("", parse_unit(name))
            if len(name.strip()) > 2 and parse_unit(name)
            else _unit_at_the_end(name.strip())
        )
    odd += [inside for other, inside in units if other != unit]
    formula = bool(_FORMULA.search(_SCALE.sub(" ", name.partition("=")[0])))
    name = " ".join([name if formula else name.partition("=")[0], *odd])
    scale = _SCALE.search(name)
    words = _words(_SCALE.sub(" ", name))
    tags |= {_TAG_OF[word] for word in words if word in _TAG_OF}
    tags |= {"absolute"} if unit and unit.absolute else set()
    tags |= {"gauge"} if re.search(r"psig|barg|kpag", text) else set()
    core = [word for word in words if word not in _TAG_OF and word not in _FILLERS]
    formula = formula or bool(_WORKED.search(text))
    tags |= {"theory"} if "darcy" in core and unit and unit.kind in ("length", "pressure") else set()
    vacuum = [word for word in core if word in ("vacuum", "vakum", "vac")]
    roles, rest = _name([word for word in core if word not in vacuum], unit)
    if vacuum:
        roles, rest = (
            ("vacuum",),
            [
                word
                for word in rest
                if not _named((word,)) and word not in ("p", "pressure", "tekanan", "gauge")
            ],
        )
    if (
        "repeat" in tags
        and set(roles) & {"upstream", "downstream", "tap"}
        and re.search(f"(?:{TAGS['repeat']})\\W*(ke)?\\W*\\d+$", " ".join(words))
    ):
        roles, rest = _name(core[:-1], unit)  # "h, trial 1" is no tap
        rest.append(core[-1])
    if formula:
        return Heading(("worked",), unit)
    things = [word for word in rest if THING.fullmatch(word)]
    if not roles and unit is None and len(things) + sum(bool(_INDEX.fullmatch(w)) for w in rest) == len(rest):
        roles = (
            ("part",) if things else ("run",) if tags & {"repeat", "measured"} or words or text == "#" else ()
        )
    if not roles and not core and unit and unit.kind not in ("length", "pressure"):  # "L/min" names itself
        roles = tuple(role for role in ROLES if ROLES[role].kinds == (unit.kind,))[:1]
    if "mercury" in tags and unit and unit.kind == "length":
        unit = unit if unit.liquid else unit._replace(name=f"{unit.name} of mercury", liquid="mercury")
        roles = roles or (() if rest else ("loss",))
    elif (
        unit
        and unit.kind == "length"
        and not unit.liquid
        and re.search(r"\b(water|h2o|air)\b", text)
        and set(roles) & {"loss", "upstream", "downstream"}
    ):
        unit = unit._replace(name=f"{unit.name} of water", liquid="water")
    unknown = [
        word for word in rest if word not in (*things, "aliran", "uji", "test") and not _INDEX.fullmatch(word)
    ]
    strange_unit = next(
        (
            each
            for each in odd
            if unit is None
            and set(_words(each)) - set(_TAG_OF) - _FILLERS
            and set(_words(each)) & set(unknown)
        ),
        "",
    )
    return Heading(
        roles,
        unit,
        strange_unit,
        frozenset(tags),
        " ".join(word for word in rest if _INDEX.fullmatch(word)),
        " ".join(rest) if things else "",
        " ".join(word for word in unknown if word not in _words(strange_unit)),
        _scale(scale) if scale else None,
        stated,
    )
