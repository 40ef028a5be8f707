# Covers: Terzaghi's equations for a square and a circle, with factors interpolated in a table; a safe load.
# Nc and Nq agree with Terzaghi's closed forms. N_gamma is Kumbhojkar's, checked against public copies of that table.
title: Square and circular footings by Terzaghi's equations
topic: foundations
minutes: 16

tables:
  factors:
    title: Terzaghi's bearing capacity factors
    columns: {phi: {unit: deg, symbol: "\\phi'"}, Nc: '', Nq: '', N_gamma: ''}
    rows:
      - [20, 17.69, 7.44, 3.64]
      - [22, 20.27, 9.19, 5.09]
      - [24, 23.36, 11.40, 7.08]
      - [26, 27.09, 14.21, 9.84]
      - [28, 31.61, 17.81, 13.70]
      - [30, 37.16, 22.46, 19.13]

params:
  c:     {range: [12, 28], step: 1, unit: kPa, symbol: "c'"}
  phi:   {choices: [21, 22.5, 23, 23.5, 24.5, 25, 25.5, 26.5, 27, 27.5, 29], unit: deg, symbol: "\\phi'"}
  gamma: {range: [17.0, 19.5], step: 0.1, unit: kN/m^3}
  Df:    {range: [1.0, 1.8], step: 0.1, unit: m}
  B:     {range: [1.6, 2.6], step: 0.1, unit: m}
  D:     {range: [2.4, 3.6], step: 0.1, unit: m}
  F:     {value: 3}

steps:
  Nc:      {expr: 'lookup(factors, phi, "Nc")', note: Interpolate in the table}
  Nq:      'lookup(factors, phi, "Nq")'
  N_gamma: 'lookup(factors, phi, "N_gamma")'
  q0:      {expr: gamma * Df, unit: kPa, note: Overburden at the level of the base}
  q_square: {expr: 1.3 * c * Nc + q0 * Nq + 0.4 * gamma * B * N_gamma, unit: kPa, note: Terzaghi's equation for a square}
  q_circle: {expr: 1.3 * c * Nc + q0 * Nq + 0.3 * gamma * D * N_gamma, unit: kPa, note: 'For a circle, the width is the diameter'}
  q_safe:  {expr: (q_circle - q0) / F + q0, unit: kPa, note: The factor of safety applies only to the net capacity}
  A:       {expr: pi * D^2 / 4, unit: m^2}
  Q_safe:  {expr: q_safe * A, unit: kN}

require:
  - Df <= B < D

text: |
  A square footing {{ B }} wide and a circular footing {{ D }} in diameter are founded {{ Df }} deep, far apart, in a
  stiff sandy clay with $c' = {{ c }}$ and $\phi' = {{ phi }}$. The water table is too deep to matter. Use Terzaghi's
  equations for general shear, with his own shape coefficients (1.3 on the cohesion term). Interpolate
  in a straight line in this table.

  {{ factors }}

figure:
  kind: profile
  footing: {width: B, depth: Df, load: Column load}
  layers:
    - material: clay
      label: |
        Sandy clay
        $\gamma$ = {{ gamma }}
  caption: The square footing

parts:
  - ask: Find the gross ultimate bearing capacity of the square footing.
    answer: q_square
    marks: 4
    mistakes:
      - name: shape-factors-left-out
        set: {q_square: c * Nc + q0 * Nq + 0.5 * gamma * B * N_gamma}
        credit: 0.5
        feedback: That is the equation for a strip. A square has 1.3 on the first term and 0.4 on the last.
      - name: overburden-left-out
        set: {q_square: q_square - q0 * Nq}
        credit: 0.5
        feedback: The soil above the base adds the term $\gamma D_f N_q$.
  - ask: Find the gross ultimate bearing capacity of the circular footing.
    answer: q_circle
    marks: 3
    mistakes:
      - name: radius-for-width
        set: {q_circle: 1.3 * c * Nc + q0 * Nq + 0.3 * gamma * D / 2 * N_gamma}
        credit: 0.5
        feedback: The width in the last term is the diameter.
      - name: coefficient-of-a-square
        set: {q_circle: 1.3 * c * Nc + q0 * Nq + 0.4 * gamma * D * N_gamma}
        credit: 0.75
        feedback: For a circle, the last term is $0.3 \gamma D N_\gamma$.
      - name: shape-factors-left-out
        when: abs(0.3 * c * Nc - 0.2 * gamma * D * N_gamma) > 0.02 * q_circle
        set: {q_circle: c * Nc + q0 * Nq + 0.5 * gamma * D * N_gamma}
        credit: 0.5
        feedback: That is the equation for a strip. A circle has 1.3 on the first term and 0.3 on the last.
  - ask: >-
      Find the gross safe load on the base of the circular footing, with a factor of safety of {{ F }} on the net ultimate
      capacity only.
    answer: Q_safe
    marks: 3
    mistakes:
      - name: gross-capacity-factored
        set: {q_safe: q_circle / F}
        credit: 0.5
        feedback: Divide only the net capacity by the factor of safety, and then add the overburden.
      - name: net-safe-capacity
        set: {q_safe: (q_circle - q0) / F}
        credit: 0.5
        feedback: That is the net safe load. Add the overburden.
      - name: diameter-as-radius
        set: {A: pi * D^2}
        credit: 0.5
        feedback: The area of the base is $\pi D^2 / 4$.
      - name: safe-pressure-for-load
        set: {A: 'quantity(1, "m^2")'}
        credit: 0.5
        feedback: That is the safe pressure. Multiply it by the area of the base to get the load.
      - name: net-safe-pressure-for-load
        set: {Q_safe: '(q_circle - q0) / F * quantity(1, "m^2")'}
        credit: 0.25
        feedback: That is the net safe pressure. Add the overburden, and multiply by the area of the base.
      - name: factored-gross-pressure-for-load
        set: {Q_safe: 'q_circle / F * quantity(1, "m^2")'}
        credit: 0.25
        feedback: Apply the factor of safety to the net capacity only, and multiply the safe pressure by the area of the base.
  - ask: In Terzaghi's equation, which of these raise the gross ultimate bearing capacity of a square footing on clay with $\phi_u = 0$?
    choices: [a deeper base, a wider base, a higher undrained strength, a lighter column load]
    answer: [a deeper base, a higher undrained strength]
    solution: With $N_\gamma = 0$ the width drops out, and the capacity never depends on the load applied.

examples:
  # Halfway between two rows, the factors are 25.225, 12.805 and 8.46.
  - given: {c: 15, phi: 25, gamma: 18, Df: 1.5, B: 2, D: 3}
    expect: {q_square: 959.45, q_circle: 974.67, Q_safe: 2423.8}
