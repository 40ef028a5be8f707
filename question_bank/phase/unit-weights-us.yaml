# Covers: the whole state from unit weight, water content and Gs in US units, and the water content after adding water.
title: Unit weights of a moist soil, in US units
topic: phase
minutes: 12

params:
  w:       {range: [9.0, 22.0], step: 0.5, unit: '%'}
  Gs:      {range: [2.62, 2.80], step: 0.01}
  gamma:   {range: [102, 126], step: 1, unit: lb/ft^3}
  W:       {range: [25, 60], step: 1, unit: lb}
  W_add:   {range: [1.0, 3.0], step: 0.1, unit: lb}
  gamma_w: {value: 62.4, unit: lb/ft^3}

steps:
  gamma_d:   {expr: gamma / (1 + w), unit: lb/ft^3, note: Dry unit weight, plausible: [50, 165]}
  e:         {expr: Gs * gamma_w / gamma_d - 1, note: Void ratio, plausible: [0.1, 3]}
  S:         {expr: w * Gs / e, unit: '%', note: From $S e = w G_s$, plausible: [0, 100]}
  gamma_sat: {expr: (Gs + e) * gamma_w / (1 + e), unit: lb/ft^3, note: With the voids full of water}
  gamma_sub: {expr: gamma_sat - gamma_w, unit: lb/ft^3, symbol: "\\gamma'", note: Less the buoyancy}
  W_s:       {expr: W / (1 + w), unit: lb, note: Weight of the solids in the batch}
  w_new:     {expr: w + W_add / W_s, unit: '%', note: The added water is also measured against the solids}

require:
  - 0.5 < e < 1
  - 0.35 < S < 0.85
  - 0.035 < W_add / W_s < 0.09

text: |
  A moist soil has a unit weight of {{ gamma }} in the ground and a water content of {{ w }}. The specific gravity of its
  solids is {{ Gs }}. Take $\gamma_w = {{ gamma_w }}$.

parts:
  - ask: Find the dry unit weight.
    answer: gamma_d
    marks: 1
    mistakes:
      - name: one-minus-w
        when: w > 0.125
        set: {gamma_d: gamma * (1 - w)}
        feedback: Water content is a share of the dry weight, so divide by $1 + w$.
  - ask: Find the void ratio.
    answer: e
    marks: 2
    mistakes:
      - name: bulk-weight-used
        set: {e: Gs * gamma_w / gamma - 1}
        credit: 0.5
        feedback: This formula takes the dry unit weight.
      - name: one-plus-e
        set: {e: Gs * gamma_w / gamma_d}
        credit: 0.5
        feedback: That is $1 + e$.
      - name: taken-as-saturated
        set: {e: w * Gs}
        credit: 0.25
        feedback: $e = w G_s$ holds only for a saturated soil.
      - name: porosity-given
        set: {e: 1 - gamma_d / (Gs * gamma_w)}
        credit: 0.5
        feedback: That is the porosity. The void ratio compares the voids with the solids.
  - ask: Find the degree of saturation.
    answer: S
    marks: 2
    mistakes:
      - name: porosity-for-void-ratio
        set: {S: w * Gs * (1 + e) / e}
        credit: 0.5
        feedback: The relation $S e = w G_s$ takes the void ratio, not the porosity.
  - ask: Find the submerged unit weight that the soil would have below the water table, at the same void ratio.
    answer: gamma_sub
    marks: 3
    mistakes:
      - name: from-bulk-weight
        set: {gamma_sat: gamma}
        credit: 0.25
        feedback: Below the water table the voids fill with water, so start from the saturated unit weight.
      - name: saturated-weight-given
        set: {gamma_sub: gamma_sat}
        credit: 0.5
        feedback: That is the saturated unit weight. Take off $\gamma_w$.
  - ask: >-
      A batch of {{ W }} of the moist soil is taken to the laboratory, and {{ W_add }} of water is mixed into it. Find
      its new water content.
    answer: w_new
    marks: 2
    mistakes:
      - name: over-moist-weight
        set: {w_new: w + W_add / W}
        credit: 0.25
        feedback: Divide the added water by the weight of the solids, not by that of the moist batch.
      - name: water-over-total-weight
        set: {w_new: (W - W_s + W_add) / (W + W_add)}
        credit: 0.25
        feedback: Water content is the weight of water over that of the solids, not over the total weight.
      - name: moist-basis-throughout
        set: {w_new: (w * W + W_add) / (W + W_add)}
        credit: 0.25
        feedback: Both water contents are shares of the weight of the solids, so find that weight first.
      - name: added-water-only
        set: {w_new: W_add / W}
        feedback: Count the water that the batch already held too, and divide by the weight of the solids.
    also_accept:
      - name: through-weights
        set: {w_new: (W + W_add - W_s) / W_s}
        feedback: The water is the new moist weight less the dry weight.

examples:
  - given: {gamma: 118, w: 14, Gs: 2.68, W: 40, W_add: 1.5}
    expect: {gamma_d: 103.51, e: 0.61563, S: 60.946, gamma_sub: 64.886, w_new: 18.275}
