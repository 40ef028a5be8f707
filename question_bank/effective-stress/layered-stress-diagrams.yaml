# Covers: total, pore and effective stress in layers, with their diagrams; a falling water table.
title: Stress diagrams for sand over clay, and a fall in the water table
topic: effective-stress
minutes: 14

params:
  z1:      {range: [2.0, 4.0], step: 0.5, unit: m}
  z2:      {range: [3.0, 6.0], step: 0.5, unit: m}
  z3:      {range: [3.0, 8.0], step: 0.5, unit: m}
  d:       {range: [2.0, 4.0], step: 0.5, unit: m}
  e_sand:  {range: [0.52, 0.78], step: 0.01}
  S_sand:  {range: [0.20, 0.45], step: 0.05}
  e_clay:  {range: [0.75, 1.30], step: 0.01}
  gamma_w: {value: 9.81, unit: kN/m^3}

steps:
  gamma1: {expr: (2.66 + S_sand * e_sand) / (1 + e_sand) * gamma_w, unit: kN/m^3, round: 0.1}
  gamma2: {expr: (2.66 + e_sand) / (1 + e_sand) * gamma_w, unit: kN/m^3, round: 0.1}
  gamma3: {expr: (2.72 + e_clay) / (1 + e_clay) * gamma_w, unit: kN/m^3, round: 0.1}
  sigma:  {expr: gamma1 * z1 + gamma2 * z2 + gamma3 * z3, unit: kPa, note: The weight of everything above A}
  u:      {expr: gamma_w * (z2 + z3), unit: kPa, note: 'Hydrostatic, from the water table'}
  sigma_eff: {expr: sigma - u, unit: kPa, symbol: "\\sigma'", note: The principle of effective stress}
  sigma_new:
    expr: gamma1 * (z1 + d) + gamma2 * (z2 - d) + gamma3 * z3
    unit: kPa
    note: 'The sand that has drained is lighter, so the total stress falls a little'
  u_new: {expr: gamma_w * (z2 + z3 - d), unit: kPa, note: The pore pressure falls by more}
  sigma_eff_new: {expr: sigma_new - u_new, unit: kPa, symbol: "\\sigma'_\\mathrm{new}"}

require:
  - d < z2
  - (gamma2 - gamma1) * d > 0.04 * sigma_eff_new

text: |
  At a level site the water table lies {{ z1 }} below the ground, in sand. The sand has a unit weight of {{ gamma1 }}
  above the water table and of {{ gamma2 }} below it, and extends {{ z2 }} below the water table. Under the sand is
  {{ z3 }} of clay with a saturated unit weight of {{ gamma3 }}. Point A is at the base of the clay. The ground water is
  at rest. Neglect capillarity, and take $\gamma_w = {{ gamma_w }}$.

figure:
  - kind: profile
    water_table: z1
    layers:
      - {thickness: z1, material: sand, label: 'Sand, $\gamma$ = {{ gamma1 }}'}
      - {thickness: z2, material: sand, label: 'Sand, $\gamma_\mathrm{sat}$ = {{ gamma2 }}'}
      - {thickness: z3, material: clay, label: 'Clay, $\gamma_\mathrm{sat}$ = {{ gamma3 }}'}
    points: [{name: A, depth: z1 + z2 + z3}]
    base: rock
    base_label: Rock
  - kind: stress-diagrams
    when: asked(d)
    levels:
      - {depth: 0, total: 0, pore: 0}
      - {depth: z1, total: gamma1 * z1, pore: 0}
      - {depth: z1 + z2, total: gamma1 * z1 + gamma2 * z2, pore: gamma_w * z2}
      - {depth: z1 + z2 + z3, total: sigma, pore: u}

parts:
  - ask: Find the total vertical stress at A.
    answer: sigma
    marks: 2
    mistakes:
      - name: depth-from-ground
        when: z2 > z1
        set:
          sigma: sigma - gamma2 * z1
          u: u - gamma_w * z1
          sigma_new: gamma1 * min(z1 + d, z2) + gamma2 * (z2 - min(z1 + d, z2)) + gamma3 * z3 # only sand drains
          u_new: u_new - gamma_w * z1
        credit: 0.5
        feedback: The depth to which the sand extends is given from the water table, not from the ground.
  - ask: Find the pore pressure at A.
    answer: u
    marks: 1
    mistakes:
      - name: depth-as-head
        set: {u: gamma_w * (z1 + z2 + z3)}
        feedback: The pressure head is the depth below the water table, not below the ground.
  - ask: Find the effective vertical stress at A.
    answer: sigma_eff
    marks: 1
  - ask: On the grids, draw the three stresses against depth. Mark the values at the water table and at the top and base of the clay.
    needs: [a, b, c]
    rubric:
      - {point: 'Total stress starts from zero, and is straight within each layer, with the right values.', marks: 1}
      - {point: 'Pore pressure is zero down to the water table, and one straight line below it.', marks: 1}
      - {point: 'Effective stress equals total stress down to the water table, and is the difference of the two below it.', marks: 1}
  - ask: >-
      The water table is now lowered by {{ d }} for good, and the sand that drains takes the unit weight of the sand
      above it. Find the effective vertical stress at A long afterwards, when the water is again at rest.
    answer: sigma_eff_new
    marks: 3
    mistakes:
      - name: total-stress-unchanged
        set: {sigma_new: sigma}
        credit: 0.5
        feedback: The sand that drains becomes lighter, so the total stress falls too.
      - name: pore-pressure-unchanged
        set: {u_new: u}
        credit: 0.5
        feedback: The pore pressure follows the water table down, and that is why the effective stress rises.
      - name: drained-sand-counted-twice
        set: {sigma_new: sigma + gamma1 * d}
        credit: 0.5
        feedback: The saturated sand becomes thinner by as much as the sand above it becomes thicker.
      - name: fall-taken-off-effective-stress
        set: {sigma_eff_new: sigma_eff - gamma_w * d}
        feedback: It is the pore pressure that falls with the water table, and so the effective stress rises.
    also_accept:
      - name: from-the-changes
        set: {sigma_new: sigma - (gamma2 - gamma1) * d, u_new: u - gamma_w * d}
        feedback: Each stress is its old value less what the fall of the water table takes from it.

examples:
  # 34 + 80 + 90 = 204; u = 9 x 9.81. Afterwards, by buoyant weights: 4 x 17 + 2 x 10.19 + 5 x 8.19.
  - given: {z1: 2, z2: 4, z3: 5, d: 2, gamma1: 17, gamma2: 20, gamma3: 18}
    expect: {sigma: 204, u: 88.29, sigma_eff: 115.71, sigma_eff_new: 129.33}
