project:
  output-dir: _site/en

lang: en
csl: theme/references.csl

book:
  title: Five epidemic models, recomputed
  subtitle: Every printed result beside its recomputed value
