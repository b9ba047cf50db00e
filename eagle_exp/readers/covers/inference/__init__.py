"""Which layout a cover's rows have. All weighing of one reading against another is here.

The evidence, from the surest: the caller's options, marks that only one format has, the titles of
columns, which cells name vertices of the graph, and what each column holds. A reading that none
of these earns is refused, with the options that settle it. Start with `choice.choose`.
"""
