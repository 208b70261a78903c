# A paper file: a model, and what the paper says about it. Replace this example with yours, then run
#   epicore check FILE              printed against computed
#   epicore analyze FILE            R0, its sensitivity indices, and the equilibria
#   epicore report FILE --out DIR   a web page and a PDF, in Indonesian and in English
# Only parameters and equations are needed. 'epicore new FILE --from paper.tex' copies them from LaTeX.
format: 1
title: {en: SIR with births and deaths, id: SIR dengan kelahiran dan kematian}  # or one plain text
# citation: Author, A. (2021). Title. Journal 1(2), 3-4.
decimal: "."   # "," if the paper prints 0,25
days: 365      # the length of a simulation

# The right-hand sides, as the paper prints them. The terms are paired into flows for you, and one that
# finds no partner is reported. Use + - * / ^ ( ), exp log sqrt sin cos min max piecewise, pi and the time t.
equations:
  S: mu*N - beta*S*I/N - mu*S
  I: beta*S*I/N - (gamma + mu)*I
  R: gamma*I - mu*R

parameters:
  beta:
    value: 0.3
    label: {en: Transmission rate, id: Laju penularan}
    lever: contact     # contact, vaccination or recovery: the report finds the value that gives R0 = 1
    range: [0.2, 0.4]  # if the paper prints one; otherwise uncertainty uses 20% either way
  gamma: {value: 0.1, lever: recovery, label: {en: Recovery rate, id: Laju kesembuhan}}
  mu: 1/(70*365)       # a plain value is enough; add 'source: assumed' to one that the paper does not print

expressions:           # names for parts of rates
  N: S + I + R

initial: {S: 990, I: 10, R: 0}  # may be left out where only formulas are checked

scenarios:             # other sets of inputs; the values above are the scenario 'main'
  distancing:
    label: {en: Distancing, id: Pembatasan jarak}
    parameters: {beta: 0.08}

# What the paper prints. Copy each number exactly, in quotes: its digits say how closely it must agree.
# Where the paper is wrong, keep what it prints and add 'known: true'.
claims:
  - {id: r0, where: Table 1, quantity: R0, printed: "2.999"}
  - {id: r0-distancing, where: Table 1, scenario: distancing, quantity: R0, printed: "0.80"}
  - {id: index-gamma, where: Table 2, quantity: "index(R0, gamma)", printed: "-0.9996"}
  - {id: endemic-susceptible, quantity: endemic(S), printed: "333.5"}
  - {id: peak, where: Figure 1, quantity: peak(I), printed: "304"}
  - {id: r0-formula, where: Equation 4, quantity: R0, formula: beta/(gamma + mu)}
  - {id: dies-out, where: Theorem 1, statement: stable(disease_free), whenever: R0 < 1}
