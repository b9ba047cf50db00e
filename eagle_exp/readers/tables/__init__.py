"""What all readers of tables share: rows and their cells, columns, titles and sheets."""
