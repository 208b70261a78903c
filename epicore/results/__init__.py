"""All that is computed about a paper, as one record: what pages show, and what the drift check guards."""
