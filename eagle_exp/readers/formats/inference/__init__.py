"""Which columns of a table hold the vertices, and which the weight.

Every pair of columns is a possible reading, and gets points for and against it. A point is
roughly a factor of e in the odds. The first two columns start ahead, since most files are written
so. Another reading is taken only with a clear lead; with a small one, the table is refused.
Files, sheets, data frames and arrays all come here, with their cells as text. Start with
`ends.choose_columns`.
"""
