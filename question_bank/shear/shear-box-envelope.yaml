# Covers: cohesion and friction from a series of shear box tests; strength from c, phi and the effective normal stress.
title: Strength envelope from three shear box tests
topic: shear
minutes: 15

params:
  sigma_low: {choices: [40, 50, 60, 70], unit: kPa}
  c_true:    {range: [26, 50], step: 1, unit: kPa}
  phi_true:  {range: [20, 33], step: 0.5, unit: deg}
  sigma_p:   {range: [140, 240], step: 5, unit: kPa, symbol: '\sigma'}
  u:         {range: [45, 90], step: 5, unit: kPa}
  use:       {range: [0.55, 0.85], step: 0.01}
  a:         {value: 60, unit: mm}

steps:
  N:     {expr: 'sigma_low * [1, 2, 3] * a^2', unit: N, round: 1}
  T:     {expr: c_true * a^2 + N * tan(phi_true), unit: N, round: 1}
  tau_p: {expr: use * (c_true + (sigma_p - u) * tan(phi_true)), unit: kPa, round: 1, symbol: '\tau'}
  sigma: {expr: N / a^2, unit: kPa, symbol: "\\sigma'_n", note: Normal stresses}
  tau:   {expr: T / a^2, unit: kPa, symbol: '\tau_\mathrm{box}', note: Shear stresses at failure}
  phi:
    expr: atan((tau[2] - tau[0]) / (sigma[2] - sigma[0]))
    unit: deg
    symbol: "\\phi'"
    reading: 1 deg
    plausible: [5, 50]
    note: The slope of the line through the points
  c:
    expr: tau[0] - sigma[0] * tan(phi)
    unit: kPa
    symbol: "c'"
    reading: 2.5 kPa
    note: Its intercept on the axis of shear stress
  tau_f: {expr: c + (sigma_p - u) * tan(phi), unit: kPa, note: Coulomb's law in effective stress}
  F:     {expr: tau_f / tau_p, note: Strength over the stress applied}

require:
  - sigma_p - u < 3 * sigma_low

text: |
  Three specimens of a stiff, lightly cemented clay are sheared in a box {{ a }} square, slowly enough for full drainage.
  The loads at failure are given below. Neglect the change in area.

  | Test | 1 | 2 | 3 |
  |---|---|---|---|
  | Normal load ({{ N | unit }}) | {{ N | cells }} |
  | Shear load ({{ T | unit }}) | {{ T | cells }} |

figure:
  kind: mohr-circles
  points:
    - {normal: 'sigma[0]', shear: 'tau[0]'}
    - {normal: 'sigma[1]', shear: 'tau[1]'}
    - {normal: 'sigma[2]', shear: 'tau[2]'}
  envelopes: [{cohesion: c, angle: phi, label: 'Failure envelope, $c''$ = {{ c }}, $\phi''$ = {{ phi }}'}]

parts:
  - ask: Plot the stresses at failure on the grid, and draw the failure envelope.
    rubric:
      - {point: 'The loads are turned into stresses, and the three points are plotted correctly.', marks: 1}
      - {point: One straight line is drawn through them and carried back to the axis of shear stress., marks: 1}
  - ask: Find the effective angle of friction $\phi'$.
    answer: phi
    marks: 2
    tolerance: 1 deg
    mistakes:
      - name: line-through-origin
        set: {phi: 'atan(tau[2] / sigma[2])'}
        credit: 0.25
        feedback: This soil has cohesion, so the envelope does not pass through the origin. Use its slope.
  - ask: Find the effective cohesion $c'$.
    answer: c
    marks: 2
    tolerance: 2.5 kPa
    mistakes:
      - name: load-for-stress
        set: {c: 'quantity(number(c * a^2, "N"), "kPa")'}
        credit: 0.5
        feedback: That is the intercept as a load, in newtons. Divide it by the area of the box.
      - name: first-test-as-cohesion
        set: {c: 'tau[0]'}
        feedback: That is the strength in the first test, so carry the line back to zero normal stress.
      - name: envelope-without-cohesion
        set: {c: 'quantity(0, "kPa")'}
        feedback: The line through these points cuts the axis above the origin, since the clay is cemented.
  - ask: >-
      On a plane in the same clay in the field, the total normal stress is {{ sigma_p }} and the pore pressure is
      {{ u }}. Find the shear strength on that plane.
    answer: tau_f
    marks: 2
    mistakes:
      - name: total-stress
        set: {tau_f: c + sigma_p * tan(phi)}
        credit: 0.5
        feedback: Effective strength parameters go with the effective normal stress, so take off the pore pressure.
      - name: cohesion-left-out
        set: {tau_f: (sigma_p - u) * tan(phi)}
        credit: 0.5
        feedback: That is only the frictional part of the strength. Add the cohesion.
    also_accept:
      - name: own-envelope-through-origin
        set: {tau_f: '(sigma_p - u) * tan(phi) if abs(tan(phi) * sigma[2] / tau[2] - 1) < 0.02 else tau_f'}
        feedback: An envelope that was drawn through the origin has no cohesion to add.
  - ask: The shear stress on that plane is {{ tau_p }}. Find the factor of safety against sliding on it.
    needs: [d]
    answer: F
    marks: 1
    mistakes:
      - name: definition-inverted
        set: {F: tau_p / tau_f}
        feedback: The factor of safety is the strength over the stress applied.

examples:
  # The stresses are (50, 55), (100, 80) and (150, 105), on the line 30 + 0.5 x.
  - given: {N: [180, 360, 540], T: [198, 288, 378], sigma_p: 180, u: 60, tau_p: 60}
    expect: {phi: 26.565, c: 30, tau_f: 90, F: 1.5}
