"""Every colour of the figures and the pages."""

RED, INK, GREY, LIGHT = "#D7191C", "#222222", "#777777", "#CFCFCF"

# Five of Okabe and Ito's colours, then those farthest in CAM02-UCS from all before them, from
# red and from white, with normal vision and with each of the three dichromacies.
COLOURS = (
    *("#0072B2", "#E69F00", "#56B4E9", "#009E73", "#F0E442", "#552455", "#B6CEAA", "#9279FF"),
    *("#79556D", "#0031AA", "#92869E", "#92E7FF", "#86B66D", "#CEAAC2", "#B6FF9E", "#00493D"),
    *("#86DB6D", "#554979", "#556D55", "#E76DC2"),
)
SHADE = "#0000000A"  # inside an outline

# The pages' styles know these as variables: var(--ink), and so on.
PAGE_COLOURS = {
    "ink": "#1d2430",
    "soft": "#5d6675",
    "edge": "#9aa3b0",
    "border": "#c3cad4",
    "line": "#e0e4ea",
    "ground": "#f6f7f9",
    "accent": "#0b63a0",
    "wash": "#e9f2f9",
    "warning": "#fff6e5",
    "overlap": RED,
}

# The methods that come with the package have the same colours in every plot. The first six are from
# COLOURS. Each later one is the farthest in CAM02-UCS from all before it, with normal vision and
# with deuteranopia, among the colours that show as a thin line on white.
METHOD_COLOURS = (
    *("#0072B2", "#E76DC2", "#E69F00", "#009E73", "#552455", "#56B4E9", "#003300", "#BB0000"),
    *("#000088", "#664422", "#9966FF", "#BBAAAA", "#FF7766", "#AA2277", "#6600CC", "#335555"),
    *("#779900", "#997744", "#887799", "#332222", "#770033", "#334477"),
)


def colour(index: int) -> str:
    return COLOURS[index % len(COLOURS)]


def line_colour(index: int) -> str:
    """The same colour, darkened if a thin line of it would vanish on white."""
    shade = min(1.0, 0.45 / _luminance(colour(index))) ** (1 / 2.2)
    return "#" + bytes(round(shade * part) for part in bytes.fromhex(colour(index)[1:])).hex()


def ink_on(background: str) -> str:
    """Return black or white, whichever reads better on a colour "#rrggbb", or on "white"."""
    return "black" if background == "white" or _luminance(background) > 0.19 else "white"


def _luminance(colour: str) -> float:
    parts = zip(bytes.fromhex(colour[1:]), (0.2126, 0.7152, 0.0722), strict=True)
    return sum(weight * (part / 255) ** 2.2 for part, weight in parts)
