# Covers: gross, net and safe bearing capacity of a strip on undrained clay; the factor of safety of a given footing.
title: Strip footing on saturated clay
topic: bearing
minutes: 13

params:
  qu:    {range: [50, 130], step: 2, unit: kPa, symbol: 'q_\mathrm{unc}'}
  gamma: {range: [17.0, 19.8], step: 0.1, unit: kN/m^3}
  Df:    {range: [1.2, 2.0], step: 0.1, unit: m}
  B:     {range: [1.4, 2.6], step: 0.2, unit: m}
  base:  {choices: [rough, smooth]}
  F_true: {range: [2.0, 4.2], step: 0.05}
  F:     {value: 3}

steps:
  Nc:     {expr: '5.7 if base == "rough" else 5.14'}
  Q:      {expr: (qu / 2 * Nc / F_true + gamma * Df) * B, unit: kN/m, round: 5}
  cu:     {expr: qu / 2, unit: kPa, note: Half of the unconfined compressive strength}
  q0:     {expr: gamma * Df, unit: kPa, note: Overburden at the level of the base}
  q_ult:  {expr: cu * Nc + q0, unit: kPa, note: 'Terzaghi''s equation, with $N_q = 1$ and $N_\gamma = 0$'}
  q_net:  {expr: q_ult - q0, unit: kPa, symbol: 'q_\mathrm{net,ult}', note: The ground carried the overburden already}
  q_safe: {expr: q_net / F + q0, unit: kPa, note: The factor of safety applies only to the net capacity}
  q_n:    {expr: Q / B - q0, unit: kPa, note: Net pressure under the footing}
  F_real: {expr: q_net / q_n, symbol: 'F_\mathrm{actual}'}
  verdict: {expr: '"adequate" if F_real >= F else "inadequate"'}

require:
  - Df <= B
  - abs(F_real - F) > 0.15

text: |
  A strip footing {{ B }} wide, with a {{ base }} base, is founded {{ Df }} deep in a thick saturated clay. The clay has a
  unit weight of {{ gamma }} and an unconfined compressive strength of {{ qu }}. Use Terzaghi's equation in total stress,
  for general shear with $\phi_u = 0$, taking $N_c = {{ Nc }}$, $N_q = 1$ and $N_\gamma = 0$. A factor of safety of {{ F }}
  is required on the net ultimate bearing capacity.

figure:
  kind: profile
  footing: {width: B, depth: Df, load: Wall load}
  layers:
    - material: clay
      label: |
        Saturated clay
        $\gamma$ = {{ gamma }}

parts:
  - ask: Find the gross ultimate bearing capacity.
    answer: q_ult
    marks: 3
    mistakes:
      - name: unconfined-strength-for-cohesion
        set: {cu: qu}
        credit: 0.5
        feedback: The cohesion is half of the unconfined compressive strength.
      - name: overburden-left-out
        set: {q_ult: cu * Nc}
        credit: 0.5
        feedback: The gross capacity includes the overburden term $\gamma D_f N_q$.
      - name: square-footing
        set: {q_ult: 1.3 * cu * Nc + q0}
        credit: 0.5
        feedback: The factor 1.3 is for a square footing, and this is a strip.
  - ask: Find the net ultimate bearing capacity.
    answer: q_net
    marks: 1
  - ask: Find the gross safe bearing capacity.
    answer: q_safe
    marks: 2
    mistakes:
      - name: gross-capacity-factored
        set: {q_safe: q_ult / F}
        credit: 0.5
        feedback: Divide only the net capacity by the factor of safety, and then add the overburden.
      - name: net-safe-capacity
        set: {q_safe: q_net / F}
        credit: 0.5
        feedback: That is the net safe capacity. Add the overburden.
  - ask: >-
      The load on the base, including the footing and the backfill over it, is {{ Q }}. Find the factor of safety in
      terms of net pressures.
    answer: F_real
    marks: 2
    mistakes:
      - name: gross-pressures
        set: {F_real: q_ult / (Q / B)}
        credit: 0.5
        feedback: Take the overburden off both the capacity and the pressure applied.
      - name: net-over-gross
        set: {q_n: Q / B}
        credit: 0.5
        feedback: The net capacity must be compared with the net pressure, so take the overburden off the pressure applied.
      - name: load-not-divided-by-width
        set: {q_n: 'Q / quantity(1, "m") - q0'}
        credit: 0.5
        feedback: The load is on a metre of the strip, so divide it by the width to get a pressure.
      - name: line-load-as-net-pressure
        set: {q_n: 'Q / quantity(1, "m")'}
        credit: 0.25
        feedback: Divide the load by the width, and take off the overburden, to get the net pressure.
  - ask: Is the footing adequate against shear failure?
    needs: [d]
    answer: verdict
    choices: [adequate, inadequate]

examples:
  - name: strip-on-clay
    given: {qu: 40, gamma: 18.5, Df: 1.5, base: rough}
    expect: {cu: 20, q_ult: 141.75, q_net: 114.00}
  # Net capacity 50 x 5.14 = 257; net pressure 120 - 36 = 84.
  - given: {qu: 100, gamma: 18, Df: 2, B: 2, base: smooth, Q: 240}
    expect: {q_safe: 121.67, F_real: 3.0595}
