"""Typeset working: formula, numbers and result on one line, made by the expression that computes it.

    D = given("D", 50, "mm", to="m")
    A = step("A", pi * D**2 / 4, "m²")

Each result is rounded as it is shown, and later lines start from the rounded number. So a reader who keys
in any line gets exactly the result on it.

No library does this. handcalcs writes fixed decimals (ν becomes 0.000), latexify substitutes no numbers and
stops at Python 3.13, and sympy regroups a formula as it prints it.

Notebooks import it as `hydro_helpers.teaching.working`. It loads IPython only to show a line, and pint only
for an uncommon unit.
"""
