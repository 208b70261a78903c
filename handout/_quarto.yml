project:
  type: default
  render: [handout.qmd]

profile:
  group: [[id, en]]

bibliography: ../references.bib
csl: ../theme/references.csl
citeproc: true

execute:
  echo: false
  warning: false
  daemon: false
  freeze: false
  cache: false

syntax-highlighting: none
html-table-processing: none

filters:
  - {at: pre-ast, path: ../theme/filters/language.lua}
  - {at: pre-ast, path: ../theme/filters/claims.lua}
  - {at: pre-ast, path: ../theme/filters/blocks.lua}
  - {at: pre-ast, path: ../theme/filters/fitting.lua}

format:
  typst:
    template: ../theme/handout.typ
    include-in-header: [../theme/common.typ, ../theme/claims.typ]
    shift-heading-level-by: 0
