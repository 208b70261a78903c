# SIS with a leaky vaccine that wanes, in a closed population.
compartments: [S, V, I]
infected: [I]
parameters: {beta: 4, gamma: 1, phi: 0.5, theta: 0.01, sigma: 0.1}
initial: {S: 0.9, V: 0, I: 0.1}
flows:
  - {from: S, to: I, rate: beta*S*I}
  - {from: V, to: I, rate: sigma*beta*V*I}
  - {from: I, to: S, rate: gamma*I}
  - {from: S, to: V, rate: phi*S}
  - {from: V, to: S, rate: theta*V}
