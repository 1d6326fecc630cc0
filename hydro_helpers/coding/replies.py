"""What the checker says about the faults that any answer may have. No reply holds the reader's own text."""

import re

UNTOUCHED = "Not tried yet. Write your code in place of `...` in the cell above, and run it again."
UNREADABLE = (
    "Not checked. Our own solution cannot use your copy of the readings, in the folder `data`. "
    "Put its columns back as they were, or rename the file so that the book's copy is used."
)
NOT_A_FUNCTION = "the checker needs the function itself. Give it just the name, with no brackets after it"
SIGNATURE = "the function must take the arguments that it was given, in their order"
PRINTED = "your function prints, but returns nothing. The checker sees only what follows `return`"
NOTHING = "your function returns nothing. Every way through it must end in `return` and the result"
DOTS = "three dots, `...`, still stand where your code should be"
TEXT = "your function returns text. Return the number itself, with no unit and no quotation marks"
NOT_NUMBERS = "your function returns something that is not a number, or not an array of numbers"
COMPLEX = "the result is a complex number. That comes from a root or a power of a negative number"
NOT_FINITE = (
    "the result holds `nan` (not a number) or `inf` (infinity). Look for a division by zero, "
    "or for a root, power or logarithm of a negative number"
)
CONSTANT = (
    "your function returns the same result for every case. Does it work from its arguments? "
    "If so, look for a factor that is zero, or a search that always ends at the same place"
)
UNUSED = "your function never uses its argument `{}`, and the result depends on it"
CARET = "in Python a power is written `**`, not `^`"
TEN_E = "check the number that starts with `10e`. 10⁻⁶ is written `1e-6`, and `10e-6` is ten times as large"
SIGN = "the size is right, but the sign is not"
CLOSE = (
    "it is close, but not within {:g}%. Look for a rounded number, a small term left out, or an early stop"
)
OTHERWISE = "it is no mistake that we know. Work this case by hand, and compare each step with your code"

# Why the cell stopped before its function could be checked, or why it should not be.
SYNTAX = (
    "Not checked yet. Python cannot read this cell, so none of it has run. The message above points at or "
    "just after the place. Look for a missing bracket, colon or `*`, or a line that is indented wrongly."
)
RENAMED = (
    "Not checked yet. The name after `def` is not the one that `check_code` is given, in the cell's "
    "last line. Make both `{}`, and run the cell again."
)
STOPPED = "Not checked yet. The cell stopped with the error above. Read its last line first."

_IN_PLACE = {
    "list": "`.sort()`, `.append()` and `.pop()` change a list in place. Use `sorted({0})`, or `{0}.copy()`",
    "DataFrame": "A new column changes a table, as a new value does. Start with `{0} = {0}.copy()`",
    "ndarray": (
        "`+=`, `/=` and `[0] = ...` change an array in place, under any name that you give it. "
        "Start with `{0} = {0}.copy()`"
    ),
}

# The first pattern that is found in "TypeName: message" decides.
_ERRORS = {
    "^Endless": (
        "your function was still running after millions of lines, so we stopped it. If a loop never ends, "
        "check that each pass updates what its test looks at, and that the test allows a small difference. "
        "If it is a long search, use fewer trials"
    ),
    "^Asked": "your function asks for `input`. It should take all that it needs from its arguments",
    "^SystemExit": "your function calls `exit`. Leave a function with `return`, and a loop with `break`",
    "^RecursionError": "your function calls itself again and again, and never reaches a case that returns",
    "ellipsis": DOTS,
    "truth value of an? ": (
        "`if`, `while`, `and`, `or`, `min` and `max` need one value, and here they met a whole array. "
        "`np.where(test, a, b)` chooses for each element, and `np.all(test)` asks about them all"
    ),
    "arrays can be converted to Python scalars|cannot convert the series|not 'Series'|number, not Series": (
        "`float` and the functions of `math` take one number, and here they met a whole array. "
        "Use numpy's, such as `np.sqrt` and `np.log10`"
    ),
    r"for \^|bitwise_xor": CARET,
    "(float|int|float64|ndarray)' object is not callable": (
        "a number is followed by a bracket, as if it were a function. Is a `*` missing?"
    ),
    "math domain error|expected a (nonnegative|positive) input": (
        "your function takes the root or the logarithm of a number that is too small or negative"
    ),
    "^(NameError|UnboundLocalError)": (
        "a name has no value yet. Check its spelling, and that the line which sets or imports it has run"
    ),
    "^ZeroDivisionError": "your function divides by zero",
}


def about_error(text: str) -> str:
    known = (reply for pattern, reply in _ERRORS.items() if re.search(pattern, text))
    return next(known, "your function stopped with an error")


def about_change(name: str, argument: object) -> str:
    cure = _IN_PLACE[type(argument).__name__].format(name)
    return f"your function changes its argument `{name}`, which its caller may still need. {cure}"
