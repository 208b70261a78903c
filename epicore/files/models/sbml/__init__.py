"""SBML, read through libSBML. What a paper file cannot hold is refused by name."""
