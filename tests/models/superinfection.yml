compartments: [S, I1, I2]
infected: [I1, I2]
parameters: {b1: 5, b2: 3, m1: 1, m2: 2, s: 0.5}
initial: {S: 0.9, I1: 0.05, I2: 0.05}
flows:
  - {from: S, to: I1, rate: b1*S*I1}
  - {from: S, to: I2, rate: b2*S*I2}
  - {from: I1, to: I2, rate: s*b2*I1*I2}
  - {from: I1, to: S, rate: m1*I1}
  - {from: I2, to: S, rate: m2*I2}
