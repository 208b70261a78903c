compartments: [S, E]
infected: [E]
parameters: {L: 72, a: 0.438, m: 0.097}
initial: {S: 72, E: 77}
flows:
  - {to: S, rate: L}
  - {from: S, to: E, rate: a*S}
  - {from: S, rate: m*S}
  - {from: E, rate: m*E}
claims:
  - {id: r0, quantity: R0, printed: "0.089"}
  - {id: r0-formula, quantity: R0, formula: a/m}
  - {id: dfe, quantity: disease_free(S), formula: L/(m + a)}
  - {id: dfe-stable, statement: stable(disease_free), whenever: always}
