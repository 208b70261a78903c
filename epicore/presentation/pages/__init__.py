"""What a chapter calls. docs/adding-a-paper.md lists the calls."""
