"""Any text in a form that pdflatex sets without packages, and the room that it takes."""

import re
import unicodedata
from functools import cache, lru_cache

_SYMBOLS = {
    "\\": r"\textbackslash{}",
    "~": r"\textasciitilde{}",
    "^": r"\textasciicircum{}",
    "<": r"\textless{}",
    ">": r"\textgreater{}",
    "|": r"\textbar{}",
    '"': r"\texttt{\char34}",
    "`": "{}`",
    "[": "{[}",
    "*": "{*}",
    **{mark: "\\" + mark for mark in "&%$#_{}"},
    **{"–": r"\textendash{}", "—": r"\textemdash{}", "‘": "{}`", "’": "'"},
    **{"“": r"\textquotedblleft{}", "”": r"\textquotedblright{}"},
    **{"ß": r"\ss{}", "æ": r"\ae{}", "Æ": r"\AE{}", "œ": r"\oe{}", "Œ": r"\OE{}"},
    **{"ø": r"\o{}", "Ø": r"\O{}", "ł": r"\l{}", "Ł": r"\L{}", "ı": r"\i{}", "…": r"\dots{}"},
    **{"±": r"$\pm$", "×": r"$\times$", "−": "$-$", "²": "$^2$", "µ": r"$\mu$"},
    **{"†": r"$\dagger$", "‡": r"$\ddagger$", "≤": r"$\le$", "≥": r"$\ge$"},
}
_ACCENTS = dict(
    zip(
        "\u0300\u0301\u0302\u0303\u0304\u0306\u0307\u0308\u030a\u030b\u030c\u0323\u0327",
        "`'^~=u.\"rHvdc",
        strict=True,
    )
)
for _letter in "αβγδεζηθικλμνξπρστυφχψωΓΔΘΛΞΠΣΥΦΨΩ":
    _name = unicodedata.name(_letter).split()[-1].replace("LAMDA", "LAMBDA")
    _SYMBOLS[_letter] = f"$\\{_name.title() if _letter.isupper() else _name.lower()}$"

# Widths in Computer Modern, in ems, rounded up. Any other character counts as 1.05.
_WIDTHS = {
    mark: width
    for width, marks in {
        0.28: "!',.:;[]`il",
        0.34: " fj-",
        0.40: "I()trs|",
        0.45: "cez_",
        0.50: "0123456789?$*/\\^ag{}~–†‡",
        0.56: 'JkoqvxySbdhnpu"',
        0.69: "ZLFEP",
        0.79: "BCTwRAHNUVXYD&+=@KOQG<>±−",
        0.84: "#%m",
        1.35: "…",
    }.items()
    for mark in marks
}


@lru_cache(maxsize=4096)
def escaped(text: str) -> str:
    text = "".join(map(_escaped, unicodedata.normalize("NFC", text)))
    text = re.sub(r"(\$\\[a-zA-Z]+)\$\$\^", r"\1^", text)  # one formula for a power, such as χ²
    return re.sub(r"([-'])(?=\1)", r"\1{}", text)  # two of these would join into another mark


@lru_cache(maxsize=4096)
def ems(text: str) -> float:
    """Return a bound on the width of the text."""
    return sum(map(_ems, unicodedata.normalize("NFC", text)))


def wrapped(text: str, most: float) -> list[str]:
    """Break text into lines of up to `most` ems: at a space, else punctuation, else anywhere."""
    lines = []
    while ems(text) > most and len(text) > 1:
        end = 1
        while ems(text[: end + 1]) <= most:
            end += 1
        space = text.rfind(" ", 1, end + 1)
        stops = (max(text.rfind(mark, 1, end) for mark in marks) + 1 for marks in ("=", "/._-,"))
        stop = next(filter(None, stops), 0)
        end = space if space > 0 else stop or end
        lines.append(text[:end])
        text = text[end:].lstrip()
    return [*lines, text]


@cache
def _escaped(mark: str) -> str:
    if mark in _SYMBOLS:
        return _SYMBOLS[mark]
    if " " <= mark <= "~":
        return mark
    letter, *accents = list(unicodedata.normalize("NFD", mark))
    if letter.isascii() and letter.isalpha() and len(accents) == 1 and accents[0] in _ACCENTS:
        dotless = letter == "i" and _ACCENTS[accents[0]] not in "dc"
        return "\\" + _ACCENTS[accents[0]] + (r"{\i}" if dotless else f"{{{letter}}}")
    return " " if mark.isspace() else "{[}" + _code(mark)


def _code(mark: str) -> str:
    """The standard fonts lack most of Unicode, and pdflatex stops at a letter that they lack."""
    return f"U+{ord(mark):04X}]"


@cache
def _ems(mark: str) -> float:
    if _escaped(mark).endswith(_code(mark)):
        return ems("[" + _code(mark))
    return _WIDTHS.get(unicodedata.normalize("NFD", mark)[0], 1.05) + 0.06 * (not mark.isascii())
