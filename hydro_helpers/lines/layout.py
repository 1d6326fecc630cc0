"""How the parts of a line fit together: its two known sections, and whose velocity each part has."""

from collections.abc import Sequence

from .parts import Conduit, Fitting, Jet, Machine, Part, Point, Pump, Section, Tank


def changes_bore(part: Part) -> bool:
    return isinstance(part, Fitting) and part.named is not None and part.named.widens is not None


def is_named(part: Part, word: str) -> bool:
    return isinstance(part, Fitting) and part.named is not None and word in part.named.name


class Layout:
    """Parts are known by their places in the line.

    The energy equation is written from `first` to `last`, the two sections whose pressure is stated.
    `bore_of` gives, for each part that has a velocity, the part whose bore sets it. A change of bore is in
    `sides` too, with the parts that have the bores before and after it.
    """

    def __init__(self, parts: Sequence[Part]) -> None:
        self.parts = parts
        self._check_order()
        self.bores = [i for i, part in enumerate(parts) if "diameter" in part.si or "area" in part.si]
        self.first, self.last = self._stated_sections()
        self.bore_of = {i: i for i in self.bores}
        self.sides: dict[int, tuple[int, int]] = {}
        for i, part in enumerate(parts):
            if changes_bore(part):
                self.sides[i] = self._both_sides(i)
                self.bore_of[i] = self.sides[i][0 if part.named.widens else 1]  # type: ignore[attr-defined]
            elif i not in self.bore_of and isinstance(part, Fitting | Point | Jet):
                self.bore_of[i] = self._neighbour(i)

    def label(self, i: int) -> str:
        """A part as a sentence calls it: "the pump", "pipe 2", or by its own name."""
        part = self.parts[i]
        if part.name:
            return f"“{part.name}”"
        nouns = [self._noun(other) for other in self.parts]
        if nouns.count(nouns[i]) == 1:
            return f"the {nouns[i]}"
        return f"{nouns[i]} {nouns[: i + 1].count(nouns[i])}"

    @staticmethod
    def _noun(part: Part) -> str:
        return part.named.name if isinstance(part, Fitting) and part.named else type(part).__name__.lower()

    def _check_order(self) -> None:
        parts = self.parts
        for part in parts:
            if not isinstance(part, Part):
                raise ValueError(
                    f"a line is made of parts such as Tank and Pipe, one by one, but got {part!r}"
                )
        if len(parts) < 2 or not isinstance(parts[0], Tank | Point) or not isinstance(parts[-1], Section):
            raise ValueError("a line starts at a Tank or a Point, and ends at a Tank, a Point or a Jet")
        for part in parts[1:-1]:
            if isinstance(part, Tank | Jet):
                raise ValueError(f"a {type(part).__name__} can only end a line; make two lines, or a Network")

    def _stated_sections(self) -> tuple[int, int]:
        stated = [i for i, part in enumerate(self.parts) if isinstance(part, Jet) or "pressure" in part.si]
        if len(stated) != 2:
            cure = (
                "Leave out the pressure of every other Point, and it is found for you. If that pressure is "
                "given, as at a siphon's crest, take two lines: find the flow between the two sections that "
                "are fully known, then give that flow to a line that ends at the third"
            )
            raise ValueError(
                "the energy equation needs two sections with a pressure, given or UNKNOWN (a Tank or a Jet "
                f"has one), but this line has {len(stated)}. "
                f"{cure if stated[2:] else 'Give a Point its pressure'}"
            )
        return stated[0], stated[1]

    def _look(self, i: int, step: int) -> tuple[bool, int, int] | None:
        """The nearest bore one way: whether a machine is in between, how far off it is, and its place."""
        past_machine = False
        for j in range(i + step, len(self.parts) if step > 0 else -1, step):
            part = self.parts[j]
            if changes_bore(part):
                break
            past_machine = past_machine or isinstance(part, Machine)
            serves = isinstance(part, Conduit | Point) or (
                isinstance(part, Jet) and isinstance(self.parts[i], Fitting)
            )
            if serves and j in self.bores:
                return past_machine, abs(j - i), j
        return None

    def _neighbour(self, i: int) -> int:
        found = [bore for bore in (self._look(i, -1), self._look(i, 1)) if bore]
        if not found:
            raise ValueError(f"{self.label(i)} has no pipe beside it to set its velocity; give it a diameter")
        if is_named(self.parts[i], "entrance"):
            return found[-1][2]
        if isinstance(self.parts[i], Fitting):
            return min(found, key=lambda bore: bore[0])[2]
        return min(found)[2]

    def _both_sides(self, i: int) -> tuple[int, int]:
        before, after = self._look(i, -1), self._look(i, 1)
        if not before or not after or i in self.bores:
            raise ValueError(
                f"{self.label(i)} takes its bores from each side, so it needs a Pipe, or a Point with a "
                "diameter, before and after it, and no diameter of its own"
            )
        return before[2], after[2]

    def one_way_part(self) -> int | None:
        """The first part that does not let the flow run backwards, or that would then be another part."""
        for i, part in enumerate(self.parts):
            if isinstance(part, Jet | Machine) or (
                isinstance(part, Fitting) and part.named and part.named.one_way
            ):
                return i
        return None

    def pumps(self) -> list[Pump]:
        return [part for part in self.parts[self.first : self.last] if isinstance(part, Pump)]
