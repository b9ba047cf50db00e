"""The kinds of thing that titles name, so that `author_id,paper_id` shows two modes."""

import re

from .titles import words_of

# Things of one kind may stand at both ends of an edge, as a user and a friend do. Words that fit
# several kinds, such as "partner", "investor" and "target", are left out on purpose.
_KINDS = {
    "people": """person people individual user author coauthor writer editor reviewer researcher
        scientist scholar inventor actor actress director artist musician player student pupil
        teacher mentor advisor employee worker manager member friend follower customer client
        patient doctor physician voter legislator senator politician developer contributor reader
        listener viewer participant respondent attendee man men woman women character hero""",
    "documents": """paper article publication document doc patent reference citation pmid doi book
        comic page post tweet thread question bill poem text""",
    "works": "movie film show episode scene song track album video game anime recipe",
    "goods": "item product asin sku",
    "purchases": "order basket transaction invoice",
    "projects": "project repo repository grant task",
    "gatherings": "event meeting session course class lecture conference party",
    "organisations": """organisation organization org institution affiliation company firm business
        employer board committee club team band school university department hospital group forum
        subreddit journal venue store shop restaurant""",
    "places": "place location site city country region island habitat plot airport station",
    "words": "word term keyword tag hashtag topic concept skill genre ingredient",
    "genes": "gene protein orf transcript enzyme tf kinase receptor",
    "chemicals": "drug compound chemical metabolite",
    "processes": "pathway reaction",
    "conditions": "disease disorder diagnosis symptom phenotype trait",
    "samples": "sample cell tissue",
    "organisms": "species taxon otu plant host",
    "visitors": "pollinator parasite virus phage",
}
_KIND_OF = {noun: kind for kind, nouns in _KINDS.items() for noun in nouns.split()}
_ID = "id|ids|no|nr|num|number|key|code|idx|index"


def two_kinds(first: str, second: str) -> tuple[str, str] | None:
    """Return the nouns in two titles, such as ("author", "paper"), if their kinds differ."""
    one, other = noun_of(first), noun_of(second)
    return (one, other) if one and other and _KIND_OF[one] != _KIND_OF[other] else None


def may_be_two_kinds(first: str, second: str) -> bool:
    """Say whether both titles name ids, and at least one is of a thing that is not listed here."""
    are_ids = all(re.fullmatch(f".+ ({_ID})", " ".join(words_of(t))) for t in (first, second))
    return are_ids and stem(first) != stem(second) and not (noun_of(first) and noun_of(second))


def stem(title: str) -> str:
    """Return a title without the word for an id: "author" for `AuthorID`."""
    return re.sub(f"_({_ID}|name)$", "", "_".join(words_of(title)))


def noun_of(title: str) -> str | None:
    """Return the noun that ends a title. So `paper_author` names authors, and `user_age` none."""
    word = re.sub("_(title|symbol)$", "", stem(title)).rpartition("_")[2]
    forms = (word, word.removesuffix("s"), re.sub("ies$", "y", word), word.removesuffix("id"))
    return next((form for form in forms if form in _KIND_OF), None)
