# Covers: Terzaghi's reduced strength for local shear failure, with factors interpolated in a table; a safe load.
# Nc and Nq are from Terzaghi's closed forms. N_gamma is Kumbhojkar's, checked against public copies of that table.
title: Strip footing that fails in local shear
topic: bearing
minutes: 14

tables:
  factors:
    title: Terzaghi's bearing capacity factors for general shear
    columns: {phi: {unit: deg, symbol: '\phi'}, Nc: '', Nq: '', N_gamma: ''}
    rows:
      - [14, 12.11, 4.02, 1.26]
      - [16, 13.68, 4.92, 1.82]
      - [18, 15.52, 6.04, 2.59]
      - [20, 17.69, 7.44, 3.64]
      - [22, 20.27, 9.19, 5.09]
      - [24, 23.36, 11.40, 7.08]
      - [26, 27.09, 14.21, 9.84]
      - [28, 31.61, 17.81, 13.70]

params:
  c:     {range: [6, 20], step: 1, unit: kPa, symbol: "c'"}
  phi:   {range: [21.0, 28.0], step: 0.5, unit: deg, symbol: "\\phi'"}
  gamma: {range: [15.5, 17.5], step: 0.1, unit: kN/m^3}
  Df:    {range: [0.8, 1.5], step: 0.1, unit: m}
  B:     {range: [1.5, 2.8], step: 0.1, unit: m}
  F:     {value: 3}

steps:
  phi_m:   {expr: atan(2 / 3 * tan(phi)), unit: deg, note: The reduced strength}
  c_m:     {expr: 2 / 3 * c, unit: kPa}
  Nc:      'lookup(factors, phi_m, "Nc")'
  Nq:      {expr: 'lookup(factors, phi_m, "Nq")', note: Interpolate at the reduced angle}
  N_gamma: 'lookup(factors, phi_m, "N_gamma")'
  q0:      {expr: gamma * Df, unit: kPa, note: Overburden at the level of the base}
  q_ult:   {expr: c_m * Nc + q0 * Nq + 0.5 * gamma * B * N_gamma, unit: kPa}
  q_net:   {expr: (q_ult - q0) / F, unit: kPa, note: The net safe capacity}
  Q:       {expr: q_net * B, unit: kN/m}

text: |
  A strip footing {{ B }} wide is founded {{ Df }} deep in a soft, compressible clayey silt with $c' = {{ c }}$,
  $\phi' = {{ phi }}$ and $\gamma = {{ gamma }}$. The water table is too deep to matter. The soil is expected to fail in
  local shear, so follow Terzaghi in reducing $c'$ and $\tan\phi'$ to two thirds, and interpolate in the table.

  {{ factors }}

figure:
  kind: profile
  footing: {width: B, depth: Df, load: Wall}
  layers:
    - {material: silt, label: "Soft clayey silt\n$\\gamma$ = {{ gamma }}"}

parts:
  - ask: Find $N_q$ for local shear.
    answer: Nq
    marks: 2
    mistakes:
      - name: angle-reduced-for-tangent
        set: {phi_m: 2 / 3 * phi}
        credit: 0.5
        feedback: It is $\tan\phi'$ that is reduced to two thirds, and not the angle.
      - name: general-shear
        set: {phi_m: phi}
        credit: 0.25
        feedback: That is the factor for general shear. Enter the table with the angle whose tangent is two thirds of $\tan\phi'$.
      - name: bearing-factors-reduced
        set:
          Nc: 2 / 3 * lookup(factors, phi, "Nc")
          Nq: 2 / 3 * lookup(factors, phi, "Nq")
          N_gamma: 2 / 3 * lookup(factors, phi, "N_gamma")
        credit: 0.25
        feedback: It is the strength that is reduced to two thirds, and the factors are then read at the reduced angle.
    also_accept:
      - &decimal
        name: two-thirds-as-a-decimal
        set: {phi_m: atan(0.67 * tan(phi)), c_m: 0.67 * c}
        feedback: Some books write 0.67 for two thirds.
  - ask: Find the gross ultimate bearing capacity.
    answer: q_ult
    marks: 3
    mistakes:
      - name: cohesion-not-reduced
        set: {c_m: c}
        credit: 0.5
        feedback: The cohesion is reduced to two thirds as well.
      - name: general-shear
        set: {c_m: c, phi_m: phi}
        credit: 0.25
        feedback: That is the capacity in general shear, with the full strength.
      - name: half-left-out
        set: {q_ult: c_m * Nc + q0 * Nq + gamma * B * N_gamma}
        credit: 0.5
        feedback: The last term for a strip is $0.5 \gamma B N_\gamma$.
      - name: cohesion-reduced-twice
        set: {c_m: 4 / 9 * c}
        credit: 0.5
        feedback: The two thirds in $\frac{2}{3} c' N_c$ is the reduction of the cohesion, so apply it only once.
    also_accept: [*decimal]
  - ask: Find the net safe load on a metre of the footing, with a factor of safety of {{ F }} on the net capacity.
    answer: Q
    marks: 2
    mistakes:
      - name: gross-capacity-factored
        set: {q_net: q_ult / F}
        credit: 0.5
        feedback: Take off the overburden before dividing by the factor of safety.
      - name: strip-load-on-a-square
        set: {Q: 'q_net * B^2 / quantity(1, "m")'}
        credit: 0.5
        feedback: A metre of a strip has an area of $B \times 1$ m, and not $B^2$.
      - name: overburden-off-after-factoring
        set: {q_net: q_ult / F - q0}
        credit: 0.5
        feedback: Take off the overburden first, and then divide by the factor of safety.
    also_accept: [*decimal]
  - ask: What marks a local shear failure?
    choices:
      - Large settlement, with no clear peak load.
      - A sudden collapse, with the footing tilted.
      - Slip surfaces that reach the ground at a small settlement.
      - Crushing of the concrete under the wall.
    answer: Large settlement, with no clear peak load.
    solution: The soil compresses so much that the slip surfaces end within it, and the load goes on rising slowly.

examples:
  # The factors are 14.85, 5.631 and 2.309.
  - given: {c: 15, phi: 25, gamma: 16.5, Df: 1.2, B: 2}
    expect: {phi_m: 17.269, Nq: 5.6306, q_ult: 298.05, Q: 185.5}
