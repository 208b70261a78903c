compartments: [s, x, y]
infected: [x, y]
parameters: {a: 0.3, b: 0.2, g: 0.1, m: 0.1}
initial: {s: 0.99, x: 0.01, y: 0}
flows:
  - {from: s, to: x, rate: a*s*y}
  - {from: x, to: s, rate: g*x}
  - {to: y, rate: b*(1 - y)*x}
  - {from: y, rate: m*y}
claims:
  - {id: r0, quantity: R0, printed: "2.45"}
  - {id: r0-formula, quantity: R0, formula: sqrt(a*b/(g*m))}
  - {id: index-a, quantity: "index(R0, a)", printed: "0.5"}
