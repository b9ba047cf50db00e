"""Recognising a file's format: from its content, and then from its ending."""

import re

from ...errors import InputError, option
from ..source import Source
from ..tables.options import Options
from .adjacency_lists import is_lgl, is_metis
from .gdf_tgf import is_tgf
from .matrix_market import has_size_line

_ASIDES = r"(?:\s|//.*|#.*|/\*(?s:.*?)\*/)*+"
_SIGNATURES = {
    "mtx": r"\A\s*%+[ \t]*MatrixMarket",
    "dot": rf'\A{_ASIDES}(strict\s+)?(di)?graph\b{_ASIDES}("[^"]*"|[^\s{{\[]*+){_ASIDES}'
    r"\{(?!\}\s*\n\s*\w|'\w+':)",
    "json": r'\A\s*(\{\s*["}]|\[\s*[\[{])',
    "gdf": r"^[ \t]*nodedef[ \t]*>",
    "dl": r"\A\s*dl[\s,]+(n[rcm]?\s*=|n\s+\d+\s+(?s:.*)\bdata\s*:|format\s*=)",
    "pajek": r"^[ \t]*\*(vertices[ \t]*(\d|$)|network\b|(edges|arcs)list\b"
    r"|(edges|arcs|links)[ \t]+\d+[ \t]*$)",
    "gml": r"(^|\"\s)[ \t]*graph\s*\[",
}
_XML_ROOT = re.compile(
    r"(?:\s|<\?.*?\?>|<!--.*?-->|<!DOCTYPE[^\[>]*+(?:\[.*?\]\s*)?>)*+<(?:\w+:)?([\w.-]+)[\s>/]",
    re.DOTALL | re.IGNORECASE,
)
_XML = {"graphml": "graphml", "gexf": "gexf", "graph": "xgmml"}
_OTHER_XML = {
    "html": "an HTML page",
    "gxl": "GXL",
    "pathway": "KGML or GPML",
    "sbml": "SBML",
    "rdf": "RDF, such as BioPAX",
    "entryset": "PSI-MI XML",
    "dynamicnetwork": "DyNetML",
    "svg": "an SVG image",
}
_UNREAD = {
    "DIMACS": r"\A(c\b.*\n|\s)*+p[ \t]+(edges?|col|sp|max|min|asn|tw|td|cep|ds)[ \t]+\d+[ \t]+\d",
    "gSpan or another list of v and e lines": r"^[vn] \d+\b.*\n[vn] \d+\b.*\n+e \d+ \d+",
    "Prolog facts": r"\A(\w+\(.*\)\.\n){2}",
    "Tulip's TLP": r"\A\s*\(tlp\b",
    "NetDraw's VNA": r"^\*(node|tie) (data|properties)\b",
    "Network Workbench's NWB": r"^\*nodes\b.*\n\s*id\*int",
    "JavaScript, or JSON with comments": rf"\A{_ASIDES}(```\w*\n|((var|let|const) )?\w+ *= *)?"
    r'[\[{]\s*(\{\s*)?"?\w+"?\s*:',
    "LEDA": r"^LEDA\.GRAPH\b",
    "graph6 or sparse6": r"\A>>((di)?graph|sparse)6<<",
    "RDF": r"^@(prefix|base)\s.*<\w+:|\A(<\w+:\S+>|_:\S+) <\w+:\S+> .* \.$",
    "OBO": r"\Aformat-version: |^\[Term\]\nid: ",
    "ARFF": r"^@relation\s(?s:.*)^@attribute\s",
    "YAML": r"\A%YAML|^(nodes|edges|links):[ \t]*\n\s*- |!!python/",
    "Mermaid": r"\A\s*(graph|flowchart) (TD|TB|LR|RL|BT)\b(?s:.*)--[->]",
    "TSPLIB": r"^(NODE_COORD|EDGE_WEIGHT|EDGE_DATA)_SECTION",
    "SteinLib's STP": r"\A33D32945|^SECTION Graph\s*\nNodes \d",
    "GFA": r"\AH\tVN:Z:",
    "MCL's matrix format": r"^\(mclheader\b",
    "NEXUS": r"\A#NEXUS\b",
    "Harwell-Boeing": r"\A.*\n[ \d]+\n[RCPI][SUHZR][AE] +\d+ +\d+ +\d+.*\n *\(\d",
}
_UNREAD_ENDINGS = {
    **dict.fromkeys((".g6", ".s6", ".d6"), "graph6 or sparse6"),
    **dict.fromkeys((".nwk", ".newick"), "a Newick tree"),
    **dict.fromkeys((".yaml", ".yml"), "YAML"),
    **dict.fromkeys((".ttl", ".n3"), "RDF"),
    ".gmt": "GMT, a list of sets",
    ".hgr": "an hMETIS hypergraph",
    ".gfa": "GFA",
}


def binary_format(source: Source) -> str | None:
    if source.data.startswith(b"MATLAB") and source.data[126:128] in (b"IM", b"MI"):
        return "mat"
    packed = source.suffix == ".npz" and source.data.startswith(b"PK\x03\x04")
    return "npz" if packed or source.data.startswith(b"\x93NUMPY") else None


def text_format(text: str, suffix: str, options: Options) -> str | None:
    """Return the name of the format, or None for a table. Refuse those that are not read."""
    start = text[:20_000]
    if start.lstrip().startswith("<") and (format := _xml_format(text)):
        return format
    for format, signature in _SIGNATURES.items():
        if re.search(signature, start, re.IGNORECASE | re.MULTILINE):
            return format
    if suffix in (".sif", ".gml", ".graphml", ".gexf", ".xgmml"):
        return suffix[1:]
    if options.columns is not None or options.skip or options.needs_table:
        return None  # the caller knows it for a table
    for name, signature in _UNREAD.items():
        if re.search(signature, start, re.IGNORECASE | re.MULTILINE):
            raise _unread(name)
    if suffix in _UNREAD_ENDINGS:
        raise _unread(_UNREAD_ENDINGS[suffix])
    if options.header is not None:
        return None
    for format, fits, endings in (
        ("mtx", has_size_line, (".mtx", ".mm")),
        ("metis", is_metis, (".graph", ".metis", ".chaco")),
        ("lgl", is_lgl, (".lgl",)),
        ("tgf", is_tgf, (".tgf",)),
    ):
        if fits(text, suffix in endings):
            return format
    return "adjlist" if _is_named_adjacency(start, suffix) else None


def _xml_format(text: str) -> str | None:
    root = _XML_ROOT.match(text)
    tag = root[1].lower() if root else ""
    if tag in _XML:
        return _XML[tag]
    if tag in _OTHER_XML:
        raise _unread(_OTHER_XML[tag])
    declared = text[:200].lstrip().startswith(("<?xml", "<!"))
    if root and (declared or text[-200:].rstrip().endswith(f"</{root[1]}>")):
        raise _unread(f"XML with the root <{root[1]}>")
    return "graphml" if declared else None  # whose parser says what is wrong


def _is_named_adjacency(start: str, suffix: str) -> bool:
    """Trust the ending, unless the lines are those of an edge list or, for .adj, of a matrix."""
    if suffix not in (".adjlist", ".adj"):
        return False
    rows = [row for line in start.split("\n")[:-1] if (row := line.split()) and line[0] != "#"]
    widths, repeats = set(map(len, rows)), len({row[0] for row in rows}) < len(rows)
    if suffix == ".adj":
        return len(set(map(len, rows[1:]))) > 1 and not repeats
    return len(widths) > 1 or not repeats


def _unread(name: str) -> InputError:
    return InputError(
        f"looks like {name}, which is not read; export an edge list or GraphML, or set "
        f"{option('format', 'edges')} if it is an edge list"
    )
