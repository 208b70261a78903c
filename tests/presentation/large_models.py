"""Models that are as large as those of many published papers."""

EIGHT = """\
compartments: [S, V, E, A, I, Q, H, R]
infected: [E, A, I, Q, H]
parameters: {Lambda: 100, beta: 0.6, eta_A: 0.5, eta_H: 0.1, nu: 0.01, epsilon: 0.3, sigma: 0.2, p: 0.4,
  tau: 0.05, phi: 0.08, kappa: 0.1, gamma_A: 0.14, gamma_I: 0.1, gamma_Q: 0.12, gamma_H: 0.07,
  delta_I: 0.01, delta_H: 0.02, omega: 0.005, mu: 0.001}
expressions:
  N: S + V + E + A + I + Q + H + R
  lambda: beta*(I + eta_A*A + eta_H*H)/N
initial: {S: 99000, V: 0, E: 500, A: 200, I: 300, Q: 0, H: 0, R: 0}
flows:
  - {to: S, rate: Lambda}
  - {from: S, to: V, rate: nu*S}
  - {from: S, to: E, rate: lambda*S}
  - {from: V, to: E, rate: epsilon*lambda*V}
  - {from: E, to: A, rate: p*sigma*E}
  - {from: E, to: I, rate: (1 - p)*sigma*E}
  - {from: E, to: Q, rate: tau*E}
  - {from: I, to: H, rate: phi*I}
  - {from: Q, to: H, rate: kappa*Q}
  - {from: A, to: R, rate: gamma_A*A}
  - {from: I, to: R, rate: gamma_I*I}
  - {from: Q, to: R, rate: gamma_Q*Q}
  - {from: H, to: R, rate: gamma_H*H}
  - {from: I, rate: delta_I*I}
  - {from: H, rate: delta_H*H}
""" + "".join(f"  - {{from: {name}, rate: mu*{name}}}\n" for name in "SVEAIQHR")


def groups(count):
    """An SEIR model in which every group infects every other."""
    numbers = range(1, count + 1)
    contacts = {f"c_{i}_{j}": round(0.4 / (1 + abs(i - j)) ** 2, 4) for i in numbers for j in numbers}
    lines = [
        f"compartments: [{', '.join(f'{kind}{i}' for i in numbers for kind in 'SEIR')}]",
        f"infected: [{', '.join(f'{kind}{i}' for i in numbers for kind in 'EI')}]",
        f"parameters: { {'sigma': 0.2, 'gamma': 0.2, 'N': 1000} | contacts }",
        f"initial: {{{', '.join(f'S{i}: 999, E{i}: 0, I{i}: 1, R{i}: 0' for i in numbers)}}}",
        "flows:",
    ]
    for i in numbers:
        force = " + ".join(f"c_{i}_{j}*I{j}" for j in numbers)
        lines += [
            f"  - {{from: S{i}, to: E{i}, rate: S{i}*({force})/N}}",
            f"  - {{from: E{i}, to: I{i}, rate: sigma*E{i}}}",
            f"  - {{from: I{i}, to: R{i}, rate: gamma*I{i}}}",
        ]
    return "\n".join(lines) + "\n"
