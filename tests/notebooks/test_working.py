"""Typeset working: the numbers as shown give the result as shown."""

import math

import numpy as np
import pytest
from calculator import lines, misses
from chapters import ALL, CHAPTERS, outputs
from hypothesis import assume, given
from hypothesis import strategies as st

from hydro_helpers.teaching import working as w
from hydro_helpers.working.lines import collected


def page(cells):
    return "".join(text for cell in cells for text in outputs(cell))


@pytest.mark.parametrize("name", ALL)
def test_every_line_of_the_book_can_be_keyed_in(name):
    assert list(misses(page(ALL[name]))) == []


@pytest.mark.parametrize("name", CHAPTERS)
def test_every_chapter_works_a_case_outside_its_exercises(name):
    text = page(cell for cell in CHAPTERS[name] if not cell.source.startswith("exercise("))
    assert sum(len(sides) >= 4 for sides in lines(text)) >= 5


def written(make):
    with collected() as html:
        make()
    return " = ".join(list(lines("".join(html)))[-1])


def darcy():
    f, length, bore, v = (
        w.known("f", 0.021, digits=3),
        w.known("L", 20),
        w.known("D", 0.05),
        w.known("V", 2.546),
    )
    return w.result("h_wall", f * (length / bore) * v**2 / (2 * w.g), "m")


def test_a_line_is_formula_then_numbers_then_result():
    assert written(darcy) == (
        r"h_{\mathrm{wall}} = f\,\frac{L}{D}\,\frac{V^{2}}{2\,g}"
        r" = 0.0210 \times \frac{20}{0.05} \times \frac{2.546^{2}}{2 \times 9.81} = \mathbf{2.78\ \mathbf{m}}"
    )


def test_the_calculator_catches_a_wrong_digit():
    with collected() as html:
        assert darcy() == 2.78
    assert not list(misses(html[0]))
    assert list(misses(html[0].replace("2.78", "2.77"))) and list(misses(html[0].replace("9.81", "9.91")))


@pytest.mark.parametrize(
    ("value", "digits", "text"),
    [
        (126816.688, None, "126800"),
        (1.003e-6, None, r"1.003 \times 10^{-6}"),
        (0.1 + 0.2, None, "0.3"),
        (0.125, 2, "0.13"),
        (9.9996, 4, "10.00"),
        (2.2e9, None, r"2.2 \times 10^{9}"),
        (-0.0, None, "0"),
    ],
)
def test_figures_and_powers_of_ten(value, digits, text):
    assert written(lambda: w.given("x", value, digits=digits)) == f"x = {text}"


def test_units_are_converted_in_view():
    assert written(lambda: w.given("Q", 30, "L/min", to="m³/s")) == (
        r"Q = 30\ \mathrm{L/min} = 0.0005\ \mathrm{m^{3}/s}"
    )


SIZES = st.sampled_from([-4e-7, -3.5, 0.02, 2, 7.25, 1.003e-6, 3.1e8]).map(lambda x: w.known("x", x))
FORMULAS = st.recursive(
    SIZES,
    lambda inner: st.builds(
        lambda a, b, how: how(a, b),
        inner,
        inner,
        st.sampled_from(
            [
                lambda a, b: a + b,
                lambda a, b: a - b,
                lambda a, b: a * b,
                lambda a, b: a / b if b else a,
                lambda a, b: -a * 2 - (-b),
                lambda a, b: a**2 + abs(b) ** (1 / 7),
                lambda a, b: w.sqrt(abs(a)) * w.log10(abs(b) + 2),
            ]
        ),
    ),
    max_leaves=8,
)


@given(FORMULAS)
def test_any_formula_is_bracketed_so_that_it_reads_as_it_was_computed(formula):
    assume(math.isfinite(formula))
    with collected() as html:
        w.result("y", formula + w.known("z", 1))
    assert list(misses(html[0])) == []


def test_a_term_is_a_plain_number_to_an_array():
    assert list(w.known("x", 2) * np.array([1, 2])) == [2, 4]


@pytest.mark.parametrize(
    ("make", "cause"),
    [
        (lambda: w.given("D", "wide"), "D must be one finite number"),
        (lambda: w.given("D", 5, "mm", to="s"), "cannot turn 'mm' into 's'"),
        (lambda: w.step("A", 2.0), "has no symbols"),
        (lambda: w.step("A", w.g * math.e), "has no symbol;"),
        (lambda: w.sqrt(-w.g), "sqrt of -9.81"),
        (lambda: (-w.g) ** 0.5, "negative"),
    ],
)
def test_bad_input_names_its_cause(make, cause):
    with pytest.raises(ValueError, match=cause):
        make()


@pytest.mark.parametrize(
    ("unit", "to", "value", "printed"),
    [
        ("l/s", "m3/s", 0.002, "m^{3}/s"),
        ("L/min", "m^3/s", 3.333e-5, "m^{3}/s"),
        ("m3/h", "m**3/s", 5.556e-4, "m^{3}/s"),
        ("gpm", "l/min", 7.571, "L/min"),
        ("mm", "um", 2000, r"\mu m"),
        ("cP", "Pa.s", 0.002, r"Pa{\cdot}s"),
        ("bar", "N/m2", 2e5, "N/m^{2}"),
        ("ft/s", "m s-1", 0.6096, r"m\ s^{-1}"),
        ("degC", "degF", 35.6, r"{}^\circ F"),
    ],
)
def test_the_usual_spellings_of_a_unit(unit, to, value, printed):
    with collected() as html:
        assert w.given("x", 2, unit, to=to) == value
    assert html.lines[0].sides[-1].endswith(rf"\mathrm{{{printed}}}")


def work(lines):
    """Run `lines`, in which a capital is in SI, and its small letter is as read from the instrument."""
    with collected():
        names = {name: getattr(w, name) for name in w.__all__}
        for name, value, unit, si in [
            ("Q", 0.4, "L/s", "m³/s"),
            ("D", 20, "mm", "m"),
            ("L", 150, "cm", "m"),
            ("P", 30, "kPa", "Pa"),
        ]:
            names[name] = w.given(name, value, unit, to=si)
            names[name.lower()] = w.given(name, value, unit)
        names |= {"V": w.given("V", 1.27, "m/s"), "f": w.given("f", 0.02), "C": w.given("C", 140)}
        exec(lines, names)


@pytest.mark.parametrize(
    ("lines", "cure"),
    [
        ('step("V", 4 * q / (pi * d**2), "m/s")', 'Q is in L/s: .*to="m³/s". D is in mm: .*to="m"'),
        ('step("A", 0.785 * d**2, "m2")', "not in m². D is in mm"),
        ('step("V", Q / step("A", pi * d**2 / 4, "mm²"), "m/s")', "A is in mm²"),
        ('step("V", Q / step("A", pi * d**2 / 4), "m/s")', "A is not in SI"),
        ('step("V", q / known("A", 3.14e-4), "m/s")', "Q is in L/s"),
        ('step("V", Q / known("b", d) ** 2, "m/s")', "b is in mm"),
        ('step("Re", V * d / given("ν", 1e-6, "m2/s"))', "D is in mm"),
        ('step("Re", V * d / known("ν", 1e-6))', "D is in mm"),
        ('result("Q", V * D**2, "L/s")', 'State the unit "m³/s", and add also="L/s"'),
        ('step("h", L + f * (L / d) * V**2 / (2 * g), "m")', "mixes units"),
        ('step("h", L + P, "m")', "L in m, P in Pa"),
        ('step("x", log10(d / D))', "mixes units"),
        ('step("h", p / (given("ρ", 998, "kg/m3") * g), "m")', 'to="Pa"'),
        ('step("h", f * (L / D) * V / (2 * g), "m")', "gives s, not m"),
        ('step("V", Q / D, "m/s")', "gives m²/s, not m/s"),
        ('step("h", 10.67 * L * q**1.852 / (C**1.852 * D**4.87), "m")', "Q is in L/s"),
        ('step("W", P * Q / given("η", 70, "%"), "W")', "η is in %"),
        ('step("η", D / L, "%")', 'also="%"'),
        ('step("h", given("V", 4, "ft/s") ** 2 / (2 * g), "ft")', "V is in ft/s"),
    ],
)
def test_a_unit_that_the_inputs_do_not_give_is_named_with_its_cure(lines, cure):
    with pytest.warns(UserWarning, match=f"Check the units of .*{cure}"):
        work(lines)


@pytest.mark.filterwarnings("error")
@pytest.mark.parametrize(
    "lines",
    [
        'step("V", 4 * Q / (pi * D**2), "m/s")',
        'step("V", 4 * (q / 1000) / (pi * (d / 1000) ** 2), "m/s")',
        'step("Q", 60000 * V * D**2, "L/min")',
        'step("r", given("ε", 0.05, "mm") / d)',
        'step("r", known("ε", 0.05) / d)',
        'step("η", 100 * D / L, "%")',
        'step("h", V**2 / 19.62, "m")',
        'step("h", 10.67 * L * Q**1.852 / (C**1.852 * D**4.87), "m")',
        'step("h", given("k", 3) * q**2, "m")',
        'step("H", L - 0.02 * q**2, "m")',
        'step("h", given("V", 4, "ft/s") ** 2 / (2 * given("g", 32.2, "ft/s2")), "ft")',
        'step("cost", L * given("c", 9, "dollars a metre"), "dollars")',
        'step("z", L * sin(given("θ", 30, "°")), "m")',
    ],
)
def test_sound_units_give_no_warning(lines):
    work(lines)
