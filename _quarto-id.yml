project:
  output-dir: _site/id

lang: id
csl: theme/references.csl

book:
  title: Lima model epidemi, dihitung ulang
  subtitle: Setiap hasil yang tercetak, berdampingan dengan nilai hitung ulangnya

language:
  crossref-eq-prefix: Persamaan
