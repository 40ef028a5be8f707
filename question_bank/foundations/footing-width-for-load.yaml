# Covers: the width of a square footing for a given load, which is the root of a cubic, in dry and in flooded sand.
# Nq is Terzaghi's closed form. N_gamma is Kumbhojkar's, checked against public copies of that table.
title: Width of a square footing for a given load
topic: foundations
minutes: 18

params:
  P:       {range: [700, 2400], step: 50, unit: kN}
  Df:      {range: [1.0, 1.5], step: 0.1, unit: m}
  phi:     {choices: [28, 30, 32], unit: deg, symbol: "\\phi'"}
  e:       {range: [0.62, 0.80], step: 0.01}
  S:       {range: [0.20, 0.40], step: 0.05}
  B1:      {value: 1.5, unit: m}
  F:       {value: 3}
  gamma_w: {value: 9.81, unit: kN/m^3}

steps:
  gamma:     {expr: (2.66 + S * e) / (1 + e) * gamma_w, unit: kN/m^3, round: 0.1}
  gamma_sat: {expr: (2.66 + e) / (1 + e) * gamma_w, unit: kN/m^3, round: 0.1}
  Nq:        {expr: 'exp((1.5 * pi - number(phi, "rad")) * tan(phi)) / (1 - sin(phi))', round: 0.1}
  N_gamma:   {expr: 'interp(number(phi, "deg"), [28, 30, 32], [13.70, 19.13, 26.87])', round: 0.1}
  a:         {expr: gamma * Df * (Nq - 1), unit: kPa, note: 'The net ultimate capacity of a square of width $B$ is $a + bB$'}
  b:         {expr: 0.4 * gamma * N_gamma, unit: kN/m^3}
  P1:        {expr: (a + b * B1) * B1^2 / F, unit: kN, note: Net safe load on the trial footing}
  B:         {solve: (a + b * B) * B^2 / F == P, between: [0.3, 10], unit: m, note: The net safe load must equal the column load}
  gamma_sub: {expr: gamma_sat - gamma_w, unit: kN/m^3, symbol: "\\gamma'", note: Flooding submerges the sand above and below the base}
  a_w:       {expr: gamma_sub * Df * (Nq - 1), unit: kPa}
  b_w:       {expr: 0.4 * gamma_sub * N_gamma, unit: kN/m^3}
  B_w:       {solve: (a_w + b_w * B_w) * B_w^2 / F == P, between: [0.3, 10], unit: m}

require:
  - B >= 1.15 * B1

text: |
  A square footing is to be founded {{ Df }} deep in a thick sand with $c' = 0$ and $\phi' = {{ phi }}$. The sand has a
  unit weight of {{ gamma }} above the water table and of {{ gamma_sat }} below it. The column brings a load of {{ P }}.
  The footing and its backfill weigh the same as the soil that they replace, so this is the net load on the base.

  Use Terzaghi's equation for a square, $q_\mathrm{ult} = q'_0 N_q + 0.4 \gamma B N_\gamma$, in effective stress, with
  $N_q = {{ Nq }}$ and $N_\gamma = {{ N_gamma }}$. A factor of safety of {{ F }} is required on the net ultimate capacity.
  Ignore settlement, and take $\gamma_w = {{ gamma_w }}$. Give {% if asked(b) %}each width{% else %}the width{% endif %} to the nearest 0.01 m.

parts:
  - ask: With the water table too deep to matter, find the net safe load on a trial footing {{ B1 }} wide.
    answer: P1
    marks: 3
    mistakes:
      - name: gross-capacity-factored
        set: {a: gamma * Df * Nq, a_w: gamma_sub * Df * Nq}
        credit: 0.5
        feedback: Take the overburden off the gross capacity before dividing by the factor of safety.
      - name: no-safety-factor
        set: {P1: P1 * F}
        credit: 0.5
        feedback: That is the net load at failure. Divide it by the factor of safety.
      - name: safe-pressure-for-load
        set: {P1: '(a + b * B1) / F * quantity(1, "m^2")'}
        credit: 0.5
        feedback: That is the safe pressure. Multiply it by the area of the base to get the load.
      - name: factored-gross-pressure-for-load
        set: {a: gamma * Df * Nq, a_w: gamma_sub * Df * Nq, P1: '(a + b * B1) / F * quantity(1, "m^2")'}
        credit: 0.25
        feedback: Take the overburden off the gross capacity, and multiply the safe pressure by the area of the base.
  - ask: For the same water table, find the least width that carries the column.
    needs: [a]
    answer: B
    marks: 4
    mistakes:
      - name: capacity-of-trial-width
        set: {B: (a + b * B1) * B^2 / F == P, a_w: gamma_sub * (Df * (Nq - 1) + 0.4 * B1 * N_gamma), b_w: 0 * b_w}
        credit: 0.25
        feedback: The bearing capacity itself grows with the width, so $B$ appears in it as well as in the area.
      - name: no-safety-factor
        set: {B: (a + b * B) * B^2 == P}
        credit: 0.5
        feedback: A footing of that width would be at failure.
  - ask: Find the least width if the water table may rise to the ground surface.
    answer: B_w
    marks: 3
    mistakes:
      - name: saturated-unit-weight
        set: {gamma_sub: gamma_sat}
        credit: 0.5
        feedback: Friction comes from effective stress, so both terms take the submerged unit weight.
      - name: overburden-not-submerged
        set: {a_w: a}
        credit: 0.5
        feedback: The sand above the base is submerged too, so the first term falls as well as the last.
      - name: capacity-of-trial-width
        set: {B_w: (a_w + b_w * B1) * B_w^2 / F == P}
        credit: 0.25
        feedback: The bearing capacity itself grows with the width, so $B$ appears in it as well as in the area.
      - name: water-off-moist-weight
        set: {gamma_sub: gamma - gamma_w}
        credit: 0.5
        feedback: Flooded sand is saturated, so take the unit weight of water off the saturated unit weight.
      - name: width-doubled-for-flooding
        set: {B_w: 2 * B}
        feedback: Flooding about halves the capacity, but the load carried grows faster than the square of the width, so solve again.

examples:
  # By bisection, with factors of 22.5 and 19.1.
  - given: {P: 1500, Df: 1.2, phi: 30, gamma: 17, gamma_sat: 19.5}
    expect: {P1: 475.06, B: 2.4405, B_w: 3.0705}
