# Covers: the capacity of a strip on sand with given factors, before and after the water table rises above its base.
title: Strip footing on sand with a rising water table
topic: bearing
minutes: 14

params:
  B:       {range: [1.4, 3.0], step: 0.2, unit: m}
  Df:      {range: [1.4, 2.0], step: 0.1, unit: m}
  dw:      {range: [0.4, 1.0], step: 0.1, unit: m}
  phi:     {range: [28, 33], step: 1, unit: deg, symbol: "\\phi'"}
  loose:   {range: [-0.04, 0.04], step: 0.01}
  S:       {range: [0.20, 0.40], step: 0.05}
  F:       {value: 3}
  gamma_w: {value: 9.81, unit: kN/m^3}

steps:
  e:         0.78 - 0.025 * (number(phi, "deg") - 28) + loose
  gamma:     {expr: (2.66 + S * e) / (1 + e) * gamma_w, unit: kN/m^3, round: 0.1}
  gamma_sat: {expr: (2.66 + e) / (1 + e) * gamma_w, unit: kN/m^3, round: 0.1}
  Nq:        {expr: 'exp((1.5 * pi - number(phi, "rad")) * tan(phi)) / (1 - sin(phi))', round: 0.1}
  N_gamma:   {expr: 'interp(number(phi, "deg"), [28, 29, 30, 31, 32, 33], [13.7, 16.2, 19.1, 22.7, 26.9, 31.9])', round: 0.1}
  q_dry:
    expr: gamma * Df * Nq + 0.5 * gamma * B * N_gamma
    unit: kPa
    symbol: 'q_\mathrm{ult,dry}'
    note: Terzaghi's equation for a strip, with no cohesion
  gamma_sub: {expr: gamma_sat - gamma_w, unit: kN/m^3, symbol: "\\gamma'", note: Submerged unit weight}
  q0:    {expr: gamma * dw + gamma_sub * (Df - dw), unit: kPa, symbol: "q'_0", note: Effective overburden at the level of the base}
  q_wet:
    expr: q0 * Nq + 0.5 * gamma_sub * B * N_gamma
    unit: kPa
    symbol: 'q_\mathrm{ult,wet}'
    note: All the sand under the base is now submerged
  q_ns:  {expr: (q_wet - q0) / F, unit: kPa, symbol: 'q_\mathrm{net,safe}'}

require:
  - Df <= B

text: |
  A strip footing {{ B }} wide is founded {{ Df }} deep in a thick sand with $c' = 0$ and $\phi' = {{ phi }}$. The sand
  has a unit weight of {{ gamma }} above the water table and of {{ gamma_sat }} below it. In the dry season the water
  table is too deep to matter. In the wet season it rises to {{ dw }} below the ground, as shown. Use Terzaghi's equation
  for general shear, with $N_q = {{ Nq }}$ and $N_\gamma = {{ N_gamma }}$. Work in effective stress throughout, allowing for
  water by submerged unit weights and not by empirical reduction factors. Take $\gamma_w = {{ gamma_w }}$.

figure:
  kind: profile
  water_table: dw
  footing: {width: B, depth: Df, load: Wall load}
  layers:
    - material: sand
      label: |
        Sand, $\phi'$ = {{ phi }}
        $\gamma$ = {{ gamma }}
        $\gamma_\mathrm{sat}$ = {{ gamma_sat }}

parts:
  - ask: Find the gross ultimate bearing capacity in the dry season.
    answer: q_dry
    marks: 2
    mistakes:
      - name: half-left-out
        set: {q_dry: gamma * Df * Nq + gamma * B * N_gamma}
        credit: 0.5
        feedback: For a strip, the last term is $0.5 \gamma B N_\gamma$.
      - name: square-footing
        set: {q_dry: gamma * Df * Nq + 0.4 * gamma * B * N_gamma}
        credit: 0.5
        feedback: The coefficient 0.4 is for a square footing, and a strip takes 0.5.
  - ask: Find the effective overburden pressure at the level of the base in the wet season.
    answer: q0
    marks: 2
    mistakes:
      - name: total-stress
        set: {q0: gamma * dw + gamma_sat * (Df - dw)}
        credit: 0.5
        feedback: That is the total stress. Below the water table, take off the pore pressure.
      - name: all-submerged
        set: {q0: gamma_sub * Df}
        credit: 0.5
        feedback: The sand above the water table is not submerged.
  - ask: Find the gross ultimate bearing capacity in the wet season, as an effective stress.
    answer: q_wet
    marks: 3
    mistakes:
      - name: saturated-unit-weight
        set: {q_wet: q0 * Nq + 0.5 * gamma_sat * B * N_gamma}
        credit: 0.5
        feedback: Friction comes from effective stress, so the last term takes the submerged unit weight.
      - name: moist-unit-weight
        set: {q_wet: q0 * Nq + 0.5 * gamma * B * N_gamma}
        credit: 0.5
        feedback: The sand under the base is submerged, so the last term falls as well as the first.
      - name: square-footing
        set: {q_wet: q0 * Nq + 0.4 * gamma_sub * B * N_gamma}
        credit: 0.5
        feedback: The coefficient 0.4 is for a square footing, and a strip takes 0.5.
      - name: half-left-out
        set: {q_wet: q0 * Nq + gamma_sub * B * N_gamma}
        credit: 0.5
        feedback: For a strip, the last term is $0.5 \gamma B N_\gamma$.
  - ask: Find the net safe bearing capacity in the wet season, with a factor of safety of {{ F }} on the net ultimate capacity.
    answer: q_ns
    marks: 2
    mistakes:
      - name: gross-capacity-factored
        set: {q_ns: q_wet / F}
        credit: 0.5
        feedback: Take the effective overburden off the gross capacity before dividing by the factor of safety.
      - name: gross-safe-capacity
        set: {q_ns: q_ns + q0}
        credit: 0.5
        feedback: That is the gross safe capacity. The net one does not add the overburden back.

examples:
  # Terzaghi's factors at 30 degrees. Dry: 34 x 22.5 + 17 x 19.1. Wet: 27.19 x 22.5 + 10.19 x 19.1.
  - given: {B: 2, Df: 2, dw: 1, phi: 30, gamma: 17, gamma_sat: 20}
    expect: {Nq: 22.5, q_dry: 1089.7, q0: 27.19, q_wet: 806.40, q_ns: 259.74}
