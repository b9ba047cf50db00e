"""What methods return: results, dendrograms and hierarchies, with their ids and labels."""
