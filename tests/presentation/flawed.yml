# An SEIR paper with one of each kind of result. R0 is 0.6·0.25/((0.25 + 0.05)(0.2 + 0.05)) = 2.
title: {en: SEIR with flaws, id: SEIR dengan kekeliruan}
compartments: [S, E, I, R]
infected: [E, I]
parameters: {beta: 0.6, eta: 0.25, gamma: 0.2, mu: 0.05}
initial: {S: 0.99, E: 0, I: 0.01, R: 0}
flows:
  - {to: S, rate: mu}
  - {from: S, to: E, rate: beta*S*I}
  - {from: E, to: I, rate: eta*E}
  - {from: I, to: R, rate: gamma*I}
  - {from: S, rate: mu*S}
  - {from: E, rate: mu*E}
  - {from: I, rate: mu*I}
  - {from: R, rate: mu*R}
claims:
  - {id: r0, where: Table 1, quantity: R0, printed: "2.00"}
  - {id: index-eta, where: Table 2, quantity: "index(R0, eta)", printed: "0.1867"}
  - {id: index-beta, where: Table 2, quantity: "index(R0, beta)", printed: "1"}
  - {id: r0-formula, where: Equation (3), quantity: R0, formula: beta*eta/((eta + mu)*(gamma + mu))}
  - id: polynomial
    where: Equation (5)
    quantity: polynomial(disease_free)
    formula: (lambda + mu)^2*(lambda^2 + (eta + gamma + 2*mu)*lambda + eta*gamma + eta*mu + gamma*mu + mu^2 + beta*eta)
  - {id: j11, where: Equation (4), quantity: "disease_free(jacobian(S, S))", formula: -mu}
  - {id: j22, where: Equation (4), quantity: "disease_free(jacobian(E, E))", formula: -eta - mu}
  - {id: j33, where: Equation (4), quantity: "disease_free(jacobian(I, I))", formula: -gamma - mu}
  - id: always-stable
    where: Theorem 1
    about: {en: The disease-free state is always stable, id: Titik bebas penyakit selalu stabil}
    headline: {en: The disease can invade, id: Penyakit dapat menyebar}
    statement: stable(disease_free)
    whenever: always
  - {id: contact, where: Theorem 2, statement: "index(R0, beta) > 0", whenever: always}
  - {id: threshold, where: Theorem 3, statement: stable(disease_free), whenever: R0 < 1}
  - {id: rises, where: Theorem 4, statement: "at(R, 5) > 0", whenever: always}
  - {id: lost, where: Figure 2, printed: "5.1%", missing: {en: the initial values, id: nilai awal}}
