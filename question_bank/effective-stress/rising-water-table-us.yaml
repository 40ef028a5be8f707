# Covers: stresses in two layers in US units, with unit weights from phase data; a rising water table.
title: Effective stress from phase data, before and after the water table rises (US units)
topic: effective-stress
minutes: 14

params:
  z1:      {range: [8, 16], step: 1, unit: ft}
  z2:      {range: [6, 16], step: 1, unit: ft}
  h:       {range: [4, 10], step: 1, unit: ft}
  e1:      {range: [0.50, 0.80], step: 0.01}
  w1:      {range: [5, 12], step: 1, unit: '%'}
  Gs1:     {choices: [2.65, 2.66, 2.67], symbol: 'G_{s1}'}
  w2:      {range: [24, 46], step: 1, unit: '%'}
  Gs2:     {range: [2.70, 2.78], step: 0.01, symbol: 'G_{s2}'}
  gamma_w: {value: 62.4, unit: lb/ft^3}

steps:
  gamma1: {expr: Gs1 * (1 + w1) * gamma_w / (1 + e1), unit: lb/ft^3, note: The moist sand, plausible: [80, 145]}
  e2:     {expr: w2 * Gs2, note: 'The clay is saturated, so $S = 1$'}
  gamma2: {expr: (Gs2 + e2) * gamma_w / (1 + e2), unit: lb/ft^3, note: The saturated clay, plausible: [80, 150]}
  sigma:  {expr: gamma1 * z1 + gamma2 * z2, unit: lb/ft^2, note: Total stress at A}
  u:      {expr: gamma_w * z2, unit: lb/ft^2, note: Pore pressure at A}
  sigma_eff: {expr: sigma - u, unit: lb/ft^2, symbol: "\\sigma'"}
  gamma_sat:
    expr: (Gs1 + e1) * gamma_w / (1 + e1)
    unit: lb/ft^3
    symbol: '\gamma_{1,\mathrm{sat}}'
    note: The flooded sand
  sigma_new: {expr: gamma1 * (z1 - h) + gamma_sat * h + gamma2 * z2, unit: lb/ft^2, note: The total stress rises a little}
  u_new: {expr: gamma_w * (z2 + h), unit: lb/ft^2, note: The pore pressure rises by more}
  sigma_eff_new: {expr: sigma_new - u_new, unit: lb/ft^2, symbol: "\\sigma'_\\mathrm{new}"}

require:
  - h < z1
  - w1 * Gs1 / e1 < 0.55
  - (gamma_sat - gamma1) * h > 0.05 * sigma_eff_new

text: |
  A boring passes through {{ z1 }} of moist sand and then {{ z2 }} of saturated clay. The sand has a void ratio of
  {{ e1 }}, a water content of {{ w1 }} and $G_s = {{ Gs1 }}$. The clay has a water content of {{ w2 }} and
  $G_s = {{ Gs2 }}$. The water table is at the top of the clay, and the water is at rest. Point A is at the base of the
  clay. Neglect capillarity, and take $\gamma_w = {{ gamma_w }}$.

figure:
  kind: profile
  water_table: z1
  layers:
    - thickness: z1
      material: sand
      label: |
        Sand, $G_s$ = {{ Gs1 }}
        $e$ = {{ e1 }}, $w$ = {{ w1 }}
    - thickness: z2
      material: clay
      label: |
        Clay, $G_s$ = {{ Gs2 }}
        $w$ = {{ w2 }}
  points: [{name: A, depth: z1 + z2}]
  base: rock
  base_label: Rock

parts:
  - ask: Find the bulk unit weight of the moist sand.
    answer: gamma1
    marks: 2
    mistakes:
      - name: dry-unit-weight
        set: {gamma1: Gs1 * gamma_w / (1 + e1)}
        credit: 0.25
        feedback: That is the dry unit weight. The water in the sand has weight too.
  - ask: Find the saturated unit weight of the clay.
    answer: gamma2
    marks: 2
    mistakes:
      - name: water-content-for-void-ratio
        set: {e2: w2}
        credit: 0.5
        feedback: In a saturated soil $e = w G_s$, not $w$.
      - name: void-ratio-of-the-sand
        when: abs(e2 - e1) > 0.1
        set: {e2: e1}
        credit: 0.5
        feedback: That void ratio is the sand's. The clay has its own, which is $w G_s$.
  - ask: Find the total vertical stress at A.
    answer: sigma
    marks: 1
  - ask: Find the effective vertical stress at A.
    answer: sigma_eff
    marks: 2
    mistakes:
      - name: head-from-ground
        set: {u: gamma_w * (z1 + z2)}
        credit: 0.5
        feedback: The pressure head is the depth below the water table, not below the ground.
  - ask: >-
      The water table rises by {{ h }} and stays there. The sand below it becomes saturated at the same void ratio, and
      the sand above it is unchanged. Find the effective vertical stress at A once the water is again at rest.
    answer: sigma_eff_new
    marks: 3
    mistakes:
      - name: total-stress-unchanged
        set: {sigma_new: sigma}
        credit: 0.5
        feedback: The flooded sand is heavier than it was, so the total stress rises too.
      - name: rise-as-head
        set: {u_new: gamma_w * h}
        credit: 0.5
        feedback: The head of water is the whole depth below the new water table, not only its rise.
      - name: flooded-sand-counted-twice
        set: {sigma_new: sigma + gamma_sat * h}
        credit: 0.5
        feedback: The moist sand becomes thinner by as much as the water table rises.
      - name: rise-added-to-effective-stress
        set: {sigma_eff_new: sigma_eff + gamma_w * h}
        feedback: It is the pore pressure that rises with the water table, and so the effective stress falls.
    also_accept:
      - name: from-the-changes
        set: {sigma_new: sigma + (gamma_sat - gamma1) * h, u_new: u + gamma_w * h}
        feedback: Each stress is its old value plus what the rise of the water table adds to it.

examples:
  - name: two-layer-stress-us
    given: {z1: 10, gamma1: 115, z2: 15, gamma2: 120}
    expect: {sigma: 2950.0, u: 936.00, sigma_eff: 2014.0}
  # Per cubic foot: the sand has 103.35 lb of solids and room for 23.4 lb of water; the clay has 93.083 lb of solids.
  - given: {z1: 10, z2: 10, h: 5, e1: 0.60, w1: 10, Gs1: 2.65, w2: 30, Gs2: 2.70}
    expect: {gamma1: 113.685, gamma2: 121.008, sigma_eff: 1722.9, sigma_eff_new: 1476.3}
