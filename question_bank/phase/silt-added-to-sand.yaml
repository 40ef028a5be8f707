# Covers: how mixing silt into a sand fill changes its unit weight, void ratio and porosity.
title: Silt added to a sand fill
topic: phase
minutes: 12

params:
  V:       {range: [4, 20], step: 1, unit: m^3}
  gamma_1: {range: [13.6, 16.4], step: 0.1, unit: kN/m^3, symbol: '\gamma_{d1}'}
  growth:  {range: [8, 20], step: 1, unit: '%', symbol: x}
  Gs:      {range: [2.62, 2.76], step: 0.01}
  gamma_w: {value: 9.81, unit: kN/m^3}
  gain:    {range: [10, 24], step: 1, unit: '%'}

steps:
  W_silt:  {expr: gamma_1 * V * ((1 + gain) * (1 + growth) - 1), unit: kN, round: 0.5}
  e1:      {expr: Gs * gamma_w / gamma_1 - 1, note: Void ratio of the sand, plausible: [0.1, 3]}
  W_s:     {expr: gamma_1 * V + W_silt, unit: kN, note: Sand and silt together}
  V2:      {expr: V * (1 + growth), unit: m^3, note: The new volume}
  gamma_2: {expr: W_s / V2, unit: kN/m^3, symbol: '\gamma_{d2}', note: Dry unit weight of the mixture, plausible: [8, 26]}
  e2:      {expr: Gs * gamma_w / gamma_2 - 1, note: Void ratio of the mixture, plausible: [0.05, 3]}
  n1:      {expr: e1 / (1 + e1), unit: '%', note: Porosity before}
  n2:      {expr: e2 / (1 + e2), unit: '%', note: Porosity after}
  fall:    {expr: n1 - n2, unit: '%', symbol: '\Delta n', note: The fall in porosity}

  # Only the other accepted methods use these.
  V_s1: {expr: gamma_1 * V / (Gs * gamma_w), unit: m^3}
  V_s2: {expr: W_s / (Gs * gamma_w), unit: m^3}

require:
  - e2 > 0.42

text: |
  A trial bed of dry, uniform sand has a volume of {{ V }} and a unit weight of {{ gamma_1 }}. To make it less
  permeable, {{ W_silt }} of dry silt is mixed into it. Some of the silt lodges in the voids of the sand, so the volume of
  the bed grows by only {{ growth }}. Both soils have $G_s = {{ Gs }}$. Take $\gamma_w = {{ gamma_w }}$.

parts:
  - ask: Find the void ratio of the sand before the silt is added.
    answer: e1
    marks: 2
    mistakes:
      - name: one-plus-e
        set: {e1: Gs * gamma_w / gamma_1}
        credit: 0.5
        feedback: That is $1 + e$.
      - name: porosity-given
        set: {e1: 1 - gamma_1 / (Gs * gamma_w)}
        credit: 0.5
        feedback: That is the porosity. The void ratio compares the voids with the solids.
    also_accept:
      - name: through-volumes
        set: {e1: (V - V_s1) / V_s1}
        feedback: The voids are the whole volume less the solids.
  - ask: Find the dry unit weight of the mixture.
    answer: gamma_2
    marks: 3
    mistakes:
      - name: growth-forgotten
        set: {V2: V}
        credit: 0.5
        feedback: The mixture takes more room than the sand did.
      - name: sand-not-spread
        set: {gamma_2: gamma_1 + W_silt / V2}
        credit: 0.5
        feedback: The sand is spread through the larger volume too, so divide the whole weight by it.
      - name: silt-left-out
        set: {W_s: gamma_1 * V}
        credit: 0.5
        feedback: The silt adds to the weight of the bed as well as to its volume.
  - ask: Find the void ratio of the mixture.
    answer: e2
    marks: 2
    also_accept:
      - name: through-volumes
        set: {e2: (V2 - V_s2) / V_s2}
        feedback: The voids are the whole volume less the solids.
    mistakes:
      - name: porosity-given
        set: {e2: 1 - gamma_2 / (Gs * gamma_w)}
        credit: 0.5
        feedback: That is the porosity. The void ratio compares the voids with the solids.
      - name: one-plus-e
        set: {e2: Gs * gamma_w / gamma_2}
        credit: 0.5
        feedback: That is $1 + e$.
  - ask: By how many percentage points does the porosity fall?
    answer: fall
    marks: 3
    mistakes:
      - name: void-ratios-subtracted
        set: {fall: e1 - e2}
        credit: 0.25
        feedback: That is the fall in void ratio. Turn each void ratio into a porosity first.
      - name: relative-fall
        set: {fall: (n1 - n2) / n1}
        credit: 0.5
        feedback: That is the fall as a share of the first porosity. Percentage points are the plain difference.

examples:
  - name: silt-added-to-sand
    given: {V: 1, gamma_1: 16, W_silt: 5.5, growth: 20, Gs: 2.67}
    expect: {e1: 0.63704, gamma_2: 17.917, e2: 0.46192, fall: 7.3176}
