title: Mpox in Nigeria with two risk groups and rodents
citation: Al-Shomrani, Musa and Yusuf (2023). Mathematics 11, 1121.
days: 245
compartments: [S_l, S_h, E_h, P, I1, I2, H, R_h, S_r, E_r, I_r, R_r]
infected: [E_h, P, I1, I2, H, E_r, I_r]
parameters:
  mu_h: {value: 0.000045, range: [0.00003, 0.00006]}
  mu_r: {value: 0.002, range: [0.001, 0.006]}
  pi_h: {value: 2500, range: [1000, 5000]}
  pi_r: {value: 0.5, range: [0, 1]}
  rho: {value: 0.8, range: [0, 1], at_most: 1}
  v: {value: 0.045, range: [0, 1], at_most: 1}
  beta_hh: {value: 0.03, range: [0.01, 0.5]}
  beta_rh: {value: 0.3045, range: [0.1, 0.8]}
  beta_rr: {value: 0.025, range: [0.01, 0.5]}
  alpha: {value: 0.75, range: [0, 1]}
  eta: {value: 0.8, range: [0, 1]}
  sigma_h: {value: 0.033, range: [0.01, 0.2]}
  sigma_r: {value: 0.0083, range: [0.0023, 0.031]}
  omega: {value: 0.0042, range: [0.002, 1]}
  theta: {value: 0.021, range: [0.01, 0.1]}
  k1: {value: 0.2, range: [0.1, 0.5]}
  k2: {value: 0.4, range: [0.3, 0.5]}
  tau1: {value: 0.048, range: [0.001, 0.075]}
  tau2: {value: 0.05, range: [0.001, 0.075]}
  tau3: {value: 0.056, range: [0.001, 0.075]}
  tau_r: {value: 0.083, range: [0.01, 0.25]}
  delta_i: {value: 0.0011, range: [0.001, 0.025]}
  delta_h: {value: 0.001, range: [0.001, 0.025]}
  delta_r: {value: 0.057, range: [0.012, 0.085]}
expressions:
  N_h: S_l + S_h + E_h + P + I1 + I2 + H + R_h
  N_r: S_r + E_r + I_r + R_r
  lambda_h: beta_hh*(alpha*P + eta*I1 + I2)/N_h + beta_rh*I_r/N_r
  lambda_r: beta_rr*I_r/N_r
initial: {S_l: 12×10^7, S_h: 6×10^7, E_h: 2000, P: 70, I1: 2, I2: 1, H: 1, R_h: 0, S_r: 6×10^5, E_r: 800, I_r: 16, R_r: 2}
flows:
  - {to: S_l, rate: pi_h*(1 - rho)}
  - {to: S_h, rate: pi_h*rho}
  - {from: S_l, to: E_h, rate: v*lambda_h*S_l}
  - {from: S_h, to: E_h, rate: lambda_h*S_h}
  - {from: E_h, to: P, rate: sigma_h*E_h}
  - {from: P, to: I1, rate: omega*P}
  - {from: I1, to: I2, rate: theta*I1}
  - {from: I1, to: H, rate: k1*I1}
  - {from: I2, to: H, rate: k2*I2}
  - {from: I1, to: R_h, rate: tau1*I1}
  - {from: I2, to: R_h, rate: tau2*I2}
  - {from: H, to: R_h, rate: tau3*H}
  - {from: S_l, rate: mu_h*S_l}
  - {from: S_h, rate: mu_h*S_h}
  - {from: E_h, rate: mu_h*E_h}
  - {from: P, rate: mu_h*P}
  - {from: I1, rate: mu_h*I1}
  - {from: I2, rate: (mu_h + delta_i)*I2}
  - {from: H, rate: (mu_h + delta_h)*H}
  - {from: R_h, rate: mu_h*R_h}
  - {to: S_r, rate: pi_r}
  - {from: S_r, to: E_r, rate: lambda_r*S_r}
  - {from: E_r, to: I_r, rate: sigma_r*E_r}
  - {from: I_r, to: R_r, rate: tau_r*I_r}
  - {from: S_r, rate: mu_r*S_r}
  - {from: E_r, rate: mu_r*E_r}
  - {from: I_r, rate: (mu_r + delta_r)*I_r}
  - {from: R_r, rate: mu_r*R_r}
