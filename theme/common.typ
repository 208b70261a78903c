// What the report and the handout share: the theme's blocks, and the look of tables, figures and formulas.

#let palette = (
  ink: rgb("#1c2733"), muted: rgb("#526070"), navy: rgb("#14335a"),
  link: rgb("#1a5fa5"), rule: rgb("#d9e0e8"), wash: rgb("#f3f6fa"),
)
#let text-fonts = ("Source Sans 3", "Libertinus Serif", "New Computer Modern Math")

// Quarto and pandoc call these by name.
#let in-chapter(number) = {
  let chapter = counter(heading).get().first()
  if chapter == 0 { str(number) } else { str(chapter) + "." + str(number) }
}
#let equation-numbering = number => text(font: text-fonts, fill: palette.muted, "(" + in-chapter(number) + ")")
#let horizontalrule = line(length: 100%, stroke: 0.5pt + palette.rule)
#let divider() = horizontalrule

#let lead(body) = block(below: 1.1em, text(size: 1.15em, fill: palette.navy, body))
#let summary(body) = block(width: 100%, inset: 10pt, fill: palette.wash, stroke: (top: 1.5pt + palette.navy), body)
#let scoreboard(body) = {
  set table(inset: (x: 4pt, y: 3.5pt))
  body
}
#let claims(body) = {
  set table(inset: (x: 3pt, y: 3.5pt))
  show table: set text(size: 7.8pt)
  body
}

#let notice(kind, title, body) = {
  let (tone, wash) = (
    note: ("#1a5fa5", "#f3f6fa"), tip: ("#0a6b50", "#eff8f4"),
    warning: ("#8a5a00", "#fff8e6"), important: ("#a63a08", "#fdf1ea"),
  ).at(kind).map(rgb)
  block(width: 100%, inset: 9pt, fill: wash, stroke: (left: 2.5pt + tone), {
    block(sticky: true, below: 0.7em, text(weight: "bold", fill: tone, title))
    body
  })
}

#let verdict(kind, body) = {
  let (tone, wash) = (
    match: ("#075640", "#dcf2e9"), close: ("#124a82", "#dfecfa"),
    mismatch: ("#8f2f04", "#fde4d6"), uncheckable: ("#414c59", "#e8ebef"),
  ).at(kind).map(rgb)
  highlight(fill: wash, extent: 1.5pt, radius: 2pt, text(weight: "semibold", fill: tone, body))
}

// A formula cannot break by itself, so one that is wider than its place is set smaller.
#let shrunk-to-fit(formula) = layout(place => {
  let excess = measure(formula).width / place.width
  if excess > 1 { text(size: 0.98em / excess, formula) } else { formula }
})

// A short table stays in one piece; a long one breaks, and repeats its header.
#let kept-together-if-short(float) = layout(place => {
  let short = measure(float, width: place.width).height < 7cm
  block(width: 100%, breakable: not short, float)
})

// A label's number is that of the place where it stands, not of the place that refers to it.
#let cross-reference(it) = {
  let target = it.element
  if target == none { return it }
  let chapter = counter(heading).at(target.location()).first()
  let number = if target.func() == heading {
    if target.numbering == none or chapter == 0 { return link(it.target, target.body) }
    counter(heading).at(target.location())
  } else {
    let own = if target.func() == figure { target.counter } else { counter(math.equation) }
    (chapter, ..own.at(target.location())).filter(part => part > 0)
  }
  let name = if it.supplement in (auto, none, []) { none } else [#it.supplement~]
  link(it.target, [#name#number.map(str).join(".")])
}

#let common(language, body) = {
  set text(font: text-fonts, size: 10.5pt, fill: palette.ink, lang: language)
  set par(leading: 0.68em, spacing: 1.1em)
  set list(spacing: 0.8em)
  set enum(spacing: 0.8em)
  show heading: set text(fill: palette.navy, hyphenate: false)
  show link: set text(fill: palette.link)
  show ref: cross-reference
  show raw.where(block: true): set block(width: 100%, inset: 8pt, fill: palette.wash)
  show <refs>: set par(hanging-indent: 1.5em)

  show math.equation.where(block: true): shrunk-to-fit

  set figure(gap: 0.8em, numbering: in-chapter)
  show figure: set block(spacing: 1.5em)
  show figure.caption: it => block(width: 100%, sticky: it.position == top, align(left, text(size: 9.2pt)[
    #if it.numbering != none [*#it.supplement~#context it.counter.display(it.numbering):*]
    #it.body
  ]))
  show figure.where(kind: "quarto-float-tbl"): set figure.caption(position: top)
  show figure.where(kind: "quarto-float-tbl"): set block(breakable: true)
  show figure.where(kind: "quarto-float-tbl"): kept-together-if-short

  set table(inset: (x: 5pt, y: 4.2pt), stroke: (_, row) => (
    top: if row <= 1 { 0.8pt + palette.navy } else { 0.4pt + palette.rule },
    bottom: 0.8pt + palette.navy,
  ))
  set table.hline(stroke: 0.5pt + palette.navy)
  set table.cell(breakable: false)
  show table: set text(size: 9pt, hyphenate: true)
  show table: set par(leading: 0.5em)
  show table: set align(left)
  show table.cell.where(y: 0): set text(weight: "bold", fill: palette.navy)
  body
}
