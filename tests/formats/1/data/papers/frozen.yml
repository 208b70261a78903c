# Format 1, with every top-level key. This folder is never edited: files like it are in people's hands.
# counts.csv is synthetic: a closed SIR with beta = 0.3 and gamma = 0.1, rounded.
format: 1
title: {en: A frozen paper, id: Makalah beku}
citation: Nobody (2020). An SIR model.
setting: A town
time_unit: {en: day, id: hari}
source: printed
label: Table 1
decimal: ","
days: 100
compartments:
  S: {label: {en: Susceptible, id: Rentan}, kind: susceptible}
  I: {label: Infectious}
  R: {label: Recovered}
infected: [I]
parameters:
  beta: {value: 0.3, range: [0.2, 0.4], lever: contact, label: Transmission, unit: per day, note: Fitted}
  gamma: {value: 0.1, at_most: 1, lever: recovery}
  mu: {value: 1/1000, source: assumed}
  sigma: {value: 1.5, source: inferred}
expressions:
  N: S + I + R
initial: {S: 990, I: 10, R: 0}
flows:
  - {to: S, rate: mu*N}
  - {from: S, to: I, rate: beta*S*I/N, name: infection, infection: true}
  - {from: I, to: R, rate: gamma*I}
  - {from: R, to: S, rate: sigma*mu*R}
  - {from: S, rate: mu*S}
  - {from: I, rate: mu*I}
  - {from: R, rate: mu*R}
changes: [{day: 60, set: {beta: beta/2}}]
scenarios:
  fading: {label: Table 2, parameters: {beta: 0.05}, days: 50}
  crowded: {like: fading, source: assumed, initial: {S: 900, I: 100, R: 0}}
equilibria:
  settled: {without: []}
data:
  active: {file: counts.csv, column: active, observe: I, from: 2020-03-02, to: 2020-04-11, credit: Synthetic}
fits:
  grid: {data: active, grid: {beta: "0.2:0.05:0.4", gamma: "0.05:0.05:0.2"}, ridge: R0}
  early: {data: active, free: beta, until: 20}
calibrate: [sigma]
figures:
  counts: {data: active, regenerates: Figure 1, caption: The model and the counts, log: true}
  sweep: {vary: {beta: [0.2, 0.3]}, show: I, panels: true, days: 30}
  response: {kind: response, quantity: R0, against: {beta: [0.05, 0.5]}}
  branches: {kind: bifurcation, against: {beta: [0.05, 0.5]}}
focus: {scenario: main, outcome: I, top_lever: beta}
definitions:
  leaving: gamma + mu
quantities:
  herd: 1 - 1/R0
  halved: {quantity: R0, set: {beta: 0.15}}
claims:
  - {id: r0, where: Table 1, about: The main result, quantity: R0, printed: "2,97"}
  - {id: cut-off, scenario: fading, quantity: R0, printed: "0,49"}
  - {id: wrong, quantity: "index(R0, gamma)", printed: "0,99", known: true, note: A lost sign}
  - {id: waning, quantity: sigma*mu, printed: "0.0020", decimal: ".", infers: sigma}
  - {id: lost, printed: "12", missing: The initial values of Figure 2}
  - {id: formula, quantity: R0, formula: beta/leaving}
  - {id: theorem, statement: stable(settled), whenever: R0 > 1}
not_covered:
  - {where: Figure 3, why: It is a map.}
advice: {text: Cut contacts., rests_on: [r0]}
