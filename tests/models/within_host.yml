# Target cells, infected cells, virus and an immune response.
compartments: [T, I, V, Z]
infected: [I, V]
parameters: {lambda: 1e4, d: 0.01, k: 2.4e-8, delta: 1, p: 3000, c: 23, q: 0.01, g: 1e-4, h: 0.1}
initial: {T: 1e6, I: 0, V: 1e-3, Z: 0}
flows:
  - {to: T, rate: lambda}
  - {from: T, rate: d*T}
  - {from: T, to: I, rate: k*T*V}
  - {from: I, rate: delta*I + q*I*Z}
  - {to: V, rate: p*I}
  - {from: V, rate: c*V}
  - {to: Z, rate: g*I*Z}
  - {from: Z, rate: h*Z}
