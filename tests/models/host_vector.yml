compartments: [Sh, Ih, Rh, Sv, Iv]
infected: [Ih, Iv]
parameters: {a: 0.5, b: 0.4, c: 0.3, gamma: 0.1, mu: 0.0001, Lambda: 1, r: 0.4, K: 50000, nu: 0.1}
expressions: {Nh: Sh + Ih + Rh, Nv: Sv + Iv}
initial: {Sh: 9000, Ih: 10, Rh: 0, Sv: 100, Iv: 0}
flows:
  - {to: Sh, rate: Lambda}
  - {from: Sh, to: Ih, rate: a*b*Sh*Iv/Nh}
  - {from: Ih, to: Rh, rate: gamma*Ih}
  - {from: Sh, rate: mu*Sh}
  - {from: Ih, rate: mu*Ih}
  - {from: Rh, rate: mu*Rh}
  - {to: Sv, rate: r*Nv*(1 - Nv/K)}
  - {from: Sv, to: Iv, rate: a*c*Sv*Ih/Nh}
  - {from: Sv, rate: nu*Sv}
  - {from: Iv, rate: nu*Iv}
