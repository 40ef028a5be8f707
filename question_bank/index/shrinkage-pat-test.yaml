# Covers: the shrinkage limit from a drying pat and from a dry density, the shrinkage ratio and volumetric shrinkage.
title: Shrinkage-limit test on a pat of clay
topic: index
minutes: 15

params:
  V1:      {range: [18.0, 25.0], step: 0.1, unit: cm^3}
  rho_w:   {value: 1.00, unit: g/cm^3}
  Gs_true: {range: [2.66, 2.78], step: 0.01}
  w_true:  {range: [38, 56], step: 1, unit: '%'}
  SL_true: {range: [12, 21], step: 0.5, unit: '%'}
  rho_B:   {range: [1.68, 1.98], step: 0.01, unit: g/cm^3, symbol: '\rho_{d,B}'}
  Gs_B:    {range: [2.68, 2.76], step: 0.01, symbol: 'G_{s,B}'}

steps:
  M2:   {expr: V1 * Gs_true * rho_w / (1 + w_true * Gs_true), unit: g, round: 0.1}
  M1:   {expr: M2 * (1 + w_true), unit: g, round: 0.1}
  V2:   {expr: M2 * (1 + SL_true * Gs_true) / (Gs_true * rho_w), unit: cm^3, round: 0.1}
  w1:   {expr: (M1 - M2) / M2, unit: '%', note: Water content of the wet pat}
  SL:
    expr: w1 - (V1 - V2) * rho_w / M2
    unit: '%'
    symbol: w_S
    note: Down to the shrinkage limit, the pat loses as much volume as it loses water
    plausible: [0, 60]
  SR:   {expr: M2 / (V2 * rho_w), symbol: '\mathrm{SR}', note: The shrinkage ratio equals the dry pat's mass specific gravity}
  VS:   {expr: (V1 - V2) / V2, unit: '%', symbol: '\mathrm{VS}', note: Loss of volume over the dry volume}
  e_B:  {expr: Gs_B * rho_w / rho_B - 1, note: 'Void ratio of the dry lump, which it has had since its shrinkage limit'}
  SL_B: {expr: e_B / Gs_B, unit: '%', symbol: 'w_{S,B}', note: The water content that just fills those voids}

  # Only the other accepted methods use these.
  v_B: Gs_B * rho_w / rho_B

text: |
  A dish of volume {{ V1 }} is filled with {{ M1 }} of a saturated paste of clay A. The pat is dried slowly, and then in
  an oven. When dry it has a mass of {{ M2 }} and a volume of {{ V2 }}. Assume that a drying clay stays saturated down to
  its shrinkage limit, and that its volume does not change after that. Take $\rho_w = {{ rho_w }}$.

parts:
  - ask: Find the water content of the paste.
    answer: w1
    marks: 1
    mistakes:
      - name: over-wet-mass
        set: {w1: (M1 - M2) / M1}
        feedback: Water content is measured against the dry mass.
  - ask: Find the shrinkage limit of clay A.
    answer: SL
    marks: 3
    mistakes:
      - name: water-lost-given
        when: abs(w1 - 2 * SL) > 0.015
        set: {SL: (V1 - V2) * rho_w / M2}
        credit: 0.25
        feedback: That is the fall in water content while the pat shrinks. The limit is the water content that is left.
  - ask: Find its shrinkage ratio.
    needs: [b]
    answer: SR
    marks: 2
    mistakes:
      - name: ratio-of-volumes
        set: {SR: V1 / V2}
        feedback: The shrinkage ratio is the dry mass over the mass of water that would fill the dry volume.
  - ask: Find the volumetric shrinkage of the pat, as a percentage of its dry volume.
    answer: VS
    marks: 1
    mistakes:
      - name: over-wet-volume
        set: {VS: (V1 - V2) / V1}
        feedback: Divide by the dry volume, not the wet volume.
  - ask: >-
      An oven-dried lump of another clay, B, has a density of {{ rho_B }}, and its solids have $G_s = {{ Gs_B }}$. Find
      the shrinkage limit of clay B.
    answer: SL_B
    marks: 3
    mistakes:
      - name: void-ratio-given
        set: {SL_B: e_B}
        credit: 0.5
        feedback: That is the void ratio. With $S = 1$, the water content is $e / G_s$.
      - name: porosity-given
        set: {SL_B: e_B / (1 + e_B)}
        credit: 0.5
        feedback: That is the porosity, a ratio of volumes. The water content that fills the voids is $e / G_s$.
    also_accept:
      - name: one-plus-e-first
        set: {e_B: v_B - 1}
        feedback: $G_s \rho_w / \rho_d$ is $1 + e$.

examples:
  # A holds 13.5 g of water at first, and 4.5 g at its limit. 1 cm3 of B has 1.8 g of solids and 1/3 cm3 of voids.
  - given: {V1: 23.5, M1: 40.5, M2: 27, V2: 14.5, rho_B: 1.8, Gs_B: 2.7}
    expect: {w1: 50, SL: 16.667, SR: 1.8621, VS: 62.069, SL_B: 18.519}
