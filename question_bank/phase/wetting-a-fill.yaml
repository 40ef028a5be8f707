# Covers: the water needed to reach a given water content, and to saturate a soil.
title: Water to wet and to saturate a fill
topic: phase
minutes: 12

params:
  V:        {choices: [20, 24, 28, 32, 36, 40, 45, 200, 220, 250, 280, 320, 360, 400, 450], unit: m^3}
  w:        {range: [9.0, 12.0], step: 0.5, unit: '%'}
  w_target: {range: [19, 26], step: 1, unit: '%'}
  Gs:       {range: [2.60, 2.80], step: 0.01}
  gamma_w:  {value: 9.81, unit: kN/m^3}
  e_true:   {range: [0.62, 1.05], step: 0.01}

steps:
  gamma:   {expr: Gs * gamma_w * (1 + w) / (1 + e_true), unit: kN/m^3, round: 0.1}
  gamma_d: {expr: gamma / (1 + w), unit: kN/m^3, note: Dry unit weight, plausible: [8, 26]}
  W_s:     {expr: gamma_d * V, unit: kN, note: 'Weight of the solids, which wetting does not change'}
  V_add:   {expr: W_s * (w_target - w) / gamma_w, unit: m^3, note: 'The extra weight of water, as a volume'}
  e:       {expr: Gs * gamma_w / gamma_d - 1, note: Void ratio, plausible: [0.1, 3]}
  w_sat:   {expr: e / Gs, unit: '%', note: Water content when $S = 1$}
  V_sat:   {expr: W_s * (w_sat - w) / gamma_w, unit: m^3, note: Water to be added to the fill as it was at first}

  # Only the other accepted methods use these.
  gamma_new: {expr: gamma_d * (1 + w_target), unit: kN/m^3}
  gamma_sat: {expr: (Gs + e) * gamma_w / (1 + e), unit: kN/m^3}

require:
  - w_target < 0.85 * w_sat
  - w_target - w >= 0.1  # Any less, and new wet weight less old is a small difference of large numbers.

text: |
  The silty sand backfill of a trench has a volume of {{ V }}, a bulk unit weight of {{ gamma }} and a water content of
  {{ w }}. Water is sprinkled on it. None drains away, and the volume of the fill does not change. Take $G_s = {{ Gs }}$
  and $\gamma_w = {{ gamma_w }}$.

parts:
  - ask: Find the dry unit weight of the fill.
    answer: gamma_d
    marks: 1
  - ask: Find the volume of water that must be added to raise the water content to {{ w_target }}.
    answer: V_add
    marks: 3
    mistakes:
      - name: total-water
        set: {V_add: W_s * w_target / gamma_w}
        credit: 0.5
        feedback: That is all the water in the wetted fill. Some of it was there already.
      - name: bulk-weight-used
        set: {W_s: gamma * V}
        credit: 0.5
        feedback: Water content is a share of the weight of the solids, not of the moist soil.
      - name: weight-as-volume
        set: {V_add: 'W_s * (w_target - w) / quantity(1, "kN/m^3")'}
        credit: 0.5
        feedback: That is the weight of the water in kN. Divide it by $\gamma_w$.
      - name: water-content-by-volume
        set: {V_add: V * (w_target - w)}
        feedback: Water content is a share of the weight of the solids, not of the volume.
    also_accept:
      - name: new-wet-weight-less-old
        when: w >= 0.09 and w_target - w >= 0.1  # On other data its band would hold wrong methods too.
        set: {V_add: (gamma_new - gamma) * V / gamma_w}
        feedback: The water to add is the new wet weight less the old.
  - ask: Find the void ratio.
    answer: e
    marks: 2
    mistakes:
      - name: one-plus-e
        set: {e: Gs * gamma_w / gamma_d}
        credit: 0.5
        feedback: That is $1 + e$.
      - name: bulk-weight-used
        set: {e: Gs * gamma_w / gamma - 1}
        credit: 0.5
        feedback: The void ratio follows from the dry unit weight, not the bulk unit weight.
  - ask: Find the water content at which the fill would be saturated.
    answer: w_sat
    marks: 2
    mistakes:
      - name: saturation-given-as-water-content
        set: {w_sat: 1}
        feedback: It is the degree of saturation that reaches 100%. The water content is then $e / G_s$.
  - ask: Find the volume of water that must be added to saturate the fill, starting from its original water content of {{ w }}.
    answer: V_sat
    marks: 2
    mistakes:
      - name: all-the-voids
        set: {V_sat: V * e / (1 + e)}
        credit: 0.5
        feedback: That is the whole volume of the voids. Only the air has to be replaced.
      - name: from-the-wetted-fill
        set: {V_sat: W_s * (w_sat - w_target) / gamma_w}
        credit: 0.5
        feedback: That starts from the wetted fill. The question starts from the original water content.
      - name: weight-as-volume
        set: {V_sat: 'W_s * (w_sat - w) / quantity(1, "kN/m^3")'}
        credit: 0.5
        feedback: That is the weight of the water in kN. Divide it by $\gamma_w$.
    also_accept:
      - name: saturated-weight-less-moist
        set: {V_sat: (gamma_sat - gamma) * V / gamma_w}
        feedback: The water to add is the saturated weight less the moist weight.

examples:
  - name: wet-up-and-saturate
    given: {V: 1, gamma: 18.44, w: 5, w_target: 15, Gs: 2.67}
    expect: {gamma_d: 17.562, V_add: 0.17902, e: 0.49145, w_sat: 18.406, V_sat: 0.24000}
