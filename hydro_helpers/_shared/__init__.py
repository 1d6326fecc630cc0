"""What several folders use and the physics does not: where the files are, and the style of plots."""
