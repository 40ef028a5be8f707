# Covers: stresses under open water; deriving that its depth does not affect effective stress; draining the lake.
title: Stresses under a lake, and after it is drained
topic: effective-stress
minutes: 16

params:
  hw:      {range: [2.0, 9.0], step: 0.5, unit: m}
  z1:      {range: [3.0, 6.0], step: 0.5, unit: m}
  z2:      {range: [2.0, 7.0], step: 0.5, unit: m}
  d:       {range: [1.0, 2.4], step: 0.2, unit: m}
  e_silt:  {range: [0.60, 0.95], step: 0.01}
  e_clay:  {range: [1.00, 1.40], step: 0.01}
  gamma_w: {value: 9.81, unit: kN/m^3}

steps:
  gamma1: {expr: (2.68 + e_silt) / (1 + e_silt) * gamma_w, unit: kN/m^3, round: 0.1}
  gamma2: {expr: (2.72 + e_clay) / (1 + e_clay) * gamma_w, unit: kN/m^3, round: 0.1}
  sigma:  {expr: gamma_w * hw + gamma1 * z1 + gamma2 * z2, unit: kPa, note: The lake is part of the weight above A}
  u:      {expr: gamma_w * (hw + z1 + z2), unit: kPa, note: 'Hydrostatic, from the surface of the lake'}
  sigma_eff: {expr: sigma - u, unit: kPa, symbol: "\\sigma'"}
  u_top:  {expr: -gamma_w * d, unit: kPa, note: Water held above the water table is in tension}
  sigma_new: {expr: gamma1 * z1 + gamma2 * z2, unit: kPa, note: 'The lake has gone, but the silt is still saturated'}
  u_new:  {expr: gamma_w * (z1 + z2 - d), unit: kPa, note: 'Hydrostatic, from the new water table'}
  sigma_eff_new: {expr: sigma_new - u_new, unit: kPa, symbol: "\\sigma'_\\mathrm{new}"}

text: |
  A lake is {{ hw }} deep. Its bed is {{ z1 }} of silt, with a saturated unit weight of {{ gamma1 }}, over {{ z2 }} of
  clay, with a saturated unit weight of {{ gamma2 }}. Point A is at the base of the clay. The water is at rest. Take
  $\gamma_w = {{ gamma_w }}$, and measure pressures from atmospheric.

figure:
  kind: profile
  open_water: hw
  layers:
    - {thickness: z1, material: silt, label: 'Silt, $\gamma_\mathrm{sat}$ = {{ gamma1 }}'}
    - {thickness: z2, material: clay, label: 'Clay, $\gamma_\mathrm{sat}$ = {{ gamma2 }}'}
  points: [{name: A, depth: z1 + z2}]
  base: rock
  base_label: Rock
  caption: Not to scale

parts:
  - ask: Find the total vertical stress at A.
    answer: sigma
    marks: 2
    mistakes:
      - name: open-water-left-out
        set: {sigma: gamma1 * z1 + gamma2 * z2}
        credit: 0.5
        feedback: The water in the lake bears on the bed, and is part of the total stress.
  - ask: Find the effective vertical stress at A.
    answer: sigma_eff
    marks: 2
    mistakes:
      - name: head-from-bed
        set: {u: gamma_w * (z1 + z2)}
        credit: 0.5
        feedback: The pressure head is the depth below the surface of the lake, not below its bed.
  - ask: >-
      Still water of depth $h$ covers a uniform soil of unit weight $\gamma_\mathrm{sat}$. Derive the effective
      vertical stress at a depth $z$ below the bed, and say how it changes if the water gets deeper.
    rubric:
      - {point: 'Total stress is $\gamma_w h + \gamma_\mathrm{sat} z$, and pore pressure is $\gamma_w (h + z)$.', marks: 1}
      - {point: 'On subtracting, $h$ cancels: deeper water raises both equally and leaves the effective stress unchanged.', marks: 1}
  - ask: Write your expression for that effective stress, using no unit weights but $\gamma_\mathrm{sat}$ and $\gamma_w$.
    needs: [c]
    formula: (gamma_sat - gamma_w) * z
    variables: {gamma_sat: [17, 21], gamma_w: [9.8, 10], z: [1, 10], h: [1, 10]}
    mistakes:
      - name: lake-not-in-total-stress
        formula: gamma_sat * z - gamma_w * (h + z)
        credit: 0.25
        feedback: The open water adds $\gamma_w h$ to the total stress too, so $h$ cancels.
      - name: lake-not-in-pore-pressure
        formula: gamma_w * h + (gamma_sat - gamma_w) * z
        credit: 0.25
        feedback: The open water adds $\gamma_w h$ to the pore pressure too, so $h$ cancels.
  - ask: >-
      The lake is drained, and the water table comes to rest {{ d }} below the old bed. Capillarity keeps the silt
      saturated right up to its surface. Find the pore pressure just below that surface, with its sign.
    answer: u_top
    marks: 1
    mistakes:
      - name: suction-positive
        set: {u_top: gamma_w * d}
        credit: 0.25
        feedback: Above the water table the pore pressure is below atmospheric, so it is negative.
      - name: no-suction
        set: {u_top: 0 * u_top}
        feedback: Water held above the water table is in tension, so its pressure is below zero.
  - ask: Find the effective vertical stress at A long after the lake is drained.
    needs: [e]
    answer: sigma_eff_new
    marks: 2
    mistakes:
      - name: taken-as-unchanged
        set: {u_new: gamma_w * (z1 + z2)}
        credit: 0.5
        feedback: Once the water level falls below the bed, the pore pressure falls further than the total stress.
      - name: total-stress-unchanged
        set: {sigma_new: sigma}
        credit: 0.5
        feedback: The lake has gone, so its weight is no longer part of the total stress.
      - name: water-table-depth-as-head
        when: z1 + z2 - 2 * d > quantity(0.5, "m")
        set: {u_new: gamma_w * d}
        credit: 0.5
        feedback: The pressure head is the depth of A below the water table, not the depth of the water table.
    also_accept:
      - name: from-the-change
        set: {sigma_eff_new: sigma_eff + gamma_w * d}
        feedback: The effective stress gains what the fall of the water table takes from the pore pressure.

examples:
  # By buoyant weights, 4 x 9.19 + 5 x 7.19; lowering the water table 2 m in saturated soil adds 2 x 9.81.
  - given: {hw: 5, z1: 4, z2: 5, d: 2, gamma1: 19, gamma2: 17}
    expect: {sigma: 210.05, sigma_eff: 72.71, u_top: -19.62, sigma_eff_new: 92.33}
