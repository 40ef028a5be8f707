# Covers: the general equation with shape, depth and inclination factors, all of which come from their formulas.
title: The general bearing capacity equation under an inclined load
topic: foundations
minutes: 22

params:
  c:     {range: [5, 20], step: 1, unit: kPa, symbol: "c'"}
  phi:   {range: [25, 34], step: 0.5, unit: deg, symbol: "\\phi'"}
  gamma: {range: [17.0, 19.5], step: 0.1, unit: kN/m^3}
  Df:    {range: [1.0, 1.8], step: 0.1, unit: m}
  B:     {range: [1.6, 2.8], step: 0.1, unit: m}
  L:     {range: [2.6, 4.6], step: 0.2, unit: m}
  beta:  {range: [6, 14], step: 1, unit: deg}
  F:     {value: 3}

steps:
  Nq:      {expr: exp(pi * tan(phi)) * (1 + sin(phi)) / (1 - sin(phi)), round: 0.1}
  Nc:      {expr: (exp(pi * tan(phi)) * (1 + sin(phi)) / (1 - sin(phi)) - 1) / tan(phi), round: 0.1}
  N_gamma: {expr: 2 * (exp(pi * tan(phi)) * (1 + sin(phi)) / (1 - sin(phi)) + 1) * tan(phi), round: 0.1}
  s_c:     {expr: 1 + B * Nq / (L * Nc), note: Factors for the cohesion term}
  d_c:     1 + 0.4 * Df / B
  i_c:     {expr: '(1 - beta / quantity(90, "deg"))^2', symbol: 'i_{c,q}'}
  q_c:     {expr: c * Nc * s_c * d_c * i_c, unit: kPa}
  s_q:     {expr: 1 + B / L * tan(phi), note: Factors for the overburden term}
  d_q:     1 + 2 * tan(phi) * (1 - sin(phi))^2 * Df / B
  q0:      {expr: gamma * Df, unit: kPa}
  q_q:     {expr: q0 * Nq * s_q * d_q * i_c, unit: kPa}
  s_gamma: {expr: 1 - 0.4 * B / L, note: Factors for the self-weight term}
  i_gamma: (1 - beta / phi)^2
  q_gamma: {expr: 0.5 * gamma * B * N_gamma * s_gamma * i_gamma, unit: kPa}
  q_ult:   {expr: q_c + q_q + q_gamma, unit: kPa}
  V:       {expr: q_ult * B * L / F, unit: kN}

require:
  - Df <= B
  - 1.25 * B <= L <= 2 * B

text: |
  A footing, $B = {{ B }}$ wide and $L = {{ L }}$ long, is founded $D_f = {{ Df }}$ deep in a soil with $c' = {{ c }}$,
  $\phi' = {{ phi }}$ and $\gamma = {{ gamma }}$. The water table is too deep to matter. The load passes through the centre
  of the base at $\beta = {{ beta }}$ to the vertical. The general bearing capacity equation gives the vertical pressure
  at failure as the sum of three terms, each multiplied by its factors from this table.

  | Term | Bearing | Shape | Depth | Inclination |
  |---|---|---|---|---|
  | Cohesion | $N_c = {{ Nc }}$ | $1 + (B/L)(N_q/N_c)$ | $1 + 0.4 D_f/B$ | $(1 - \beta/90°)^2$ |
  | Overburden | $N_q = {{ Nq }}$ | $1 + (B/L)\tan\phi'$ | $1 + 2\tan\phi'\,(1 - \sin\phi')^2 D_f/B$ | $(1 - \beta/90°)^2$ |
  | Self-weight | $N_\gamma = {{ N_gamma }}$ | $1 - 0.4 B/L$ | 1 | $(1 - \beta/\phi')^2$ |

parts:
  - ask: Find the cohesion term, with all its factors.
    answer: q_c
    marks: 2
    mistakes:
      - name: inclination-left-out
        set: {i_c: 1}
        credit: 0.5
        feedback: The load is inclined, which lowers every term.
      - name: square-left-out
        set: {i_c: '1 - beta / quantity(90, "deg")'}
        credit: 0.5
        feedback: The bracket in the inclination factor is squared.
      - name: shape-factor-inverted
        set: {s_c: 1 + L * Nq / (B * Nc), s_q: 1 + L / B * tan(phi)}
        credit: 0.5
        feedback: The shape factors take the width over the length, which is less than 1.
  - ask: Find the overburden term of the gross capacity, with all its factors.
    answer: q_q
    marks: 3
    mistakes:
      - name: inclination-left-out
        set: {i_c: 1}
        credit: 0.5
        feedback: The load is inclined, which lowers every term.
      - name: depth-factor-left-out
        set: {d_q: 1}
        credit: 0.5
        feedback: The soil above the base has strength too, and the depth factor allows for it.
      - name: shape-factor-inverted
        set: {s_c: 1 + L * Nq / (B * Nc), s_q: 1 + L / B * tan(phi)}
        credit: 0.5
        feedback: The shape factors take the width over the length, which is less than 1.
      - name: square-left-out
        set: {i_c: '1 - beta / quantity(90, "deg")'}
        credit: 0.5
        feedback: The bracket in the inclination factor is squared.
      - name: depth-factor-not-squared
        set: {d_q: 1 + 2 * tan(phi) * (1 - sin(phi)) * Df / B}
        credit: 0.5
        feedback: The bracket $(1 - \sin\phi')$ in the depth factor is squared.
      - name: unit-weight-as-overburden
        when: Df > quantity(1.05, "m")
        set: {q0: 'gamma * quantity(1, "m")'}
        credit: 0.5
        feedback: The overburden is the pressure $\gamma D_f$ at the level of the base.
  - ask: Find the self-weight term, with all its factors.
    answer: q_gamma
    marks: 3
    mistakes:
      - name: half-left-out
        set: {q_gamma: 2 * q_gamma}
        credit: 0.5
        feedback: The term is $0.5 \gamma B N_\gamma$ times its factors.
      - name: length-for-width
        set: {q_gamma: q_gamma * L / B}
        credit: 0.5
        feedback: The size of the failure zone depends on the shorter side.
      - name: square-left-out
        set: {i_gamma: 1 - beta / phi}
        credit: 0.5
        feedback: The bracket in the inclination factor is squared.
      - name: inclination-left-out
        set: {i_gamma: 1}
        credit: 0.5
        feedback: The load is inclined, which lowers every term.
      - name: inclination-of-other-terms
        set: {i_gamma: i_c}
        credit: 0.5
        feedback: This term has its own inclination factor, with $\phi'$ in place of 90°.
  - ask: Find the allowable vertical component of the load, with a factor of safety of {{ F }} on the gross ultimate capacity.
    answer: V
    marks: 2
    mistakes:
      - name: no-safety-factor
        set: {V: q_ult * B * L}
        credit: 0.5
        feedback: That is the load at failure. Divide it by the factor of safety.

examples:
  # Vesic's factors at 30 degrees are 30.1, 18.4 and 22.4.
  - given: {c: 10, phi: 30, gamma: 18, Df: 1.5, B: 2, L: 4, beta: 10}
    expect: {Nc: 30.1, Nq: 18.4, N_gamma: 22.4, q_c: 403.67, q_q: 615.37, q_gamma: 143.36, V: 3099.7}
