project:
  output-dir: ../_site/id

lang: id

language:
  crossref-eq-prefix: Persamaan
