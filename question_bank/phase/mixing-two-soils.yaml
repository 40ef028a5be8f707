# Covers: the void ratio, porosity and water content of a mixture of two soils.
title: Mixing two soils
topic: phase
minutes: 12

params:
  V1:    {range: [1.2, 4.0], step: 0.1, unit: m^3}
  V2:    {range: [1.2, 4.0], step: 0.1, unit: m^3}
  e1:    {range: [0.43, 0.64], step: 0.01}
  e2:    {range: [0.95, 1.40], step: 0.01}
  w1:    {range: [5, 11], step: 1, unit: '%'}
  w2:    {range: [22, 38], step: 1, unit: '%'}
  Gs:    {value: 2.68}

steps:
  Vs1: {expr: V1 / (1 + e1), unit: m^3, symbol: 'V_{s1}', note: Solids in soil 1}
  Vs2: {expr: V2 / (1 + e2), unit: m^3, symbol: 'V_{s2}', note: Solids in soil 2}
  V_s: {expr: Vs1 + Vs2, unit: m^3, note: Solids in the mixture}
  e:   {expr: (V1 + V2) / V_s - 1, note: The whole volume is $1 + e$ times that of the solids, plausible: [0.1, 3]}
  n:   {expr: e / (1 + e), unit: '%', note: Porosity}
  w:
    expr: (w1 * Vs1 + w2 * Vs2) / (Vs1 + Vs2)
    unit: '%'
    note: All the water over all the solids. Each dry mass is $G_s \rho_w V_s$, and $G_s \rho_w$ cancels
  S:   {expr: w * Gs / e, unit: '%', note: From $S e = w G_s$}

require:
  - w2 * Gs / e2 < 0.92
  - 0.5 < V1 / V2 < 2
  - e2 - e1 > 0.5

text: |
  Two soils are mixed thoroughly, and placed so that the mixture occupies the sum of their two volumes. No water is
  gained or lost. The solids of both have $G_s = {{ Gs }}$.

  | | Volume | Void ratio | Water content |
  |---|--:|--:|--:|
  | Soil 1 | {{ V1 }} | {{ e1 }} | {{ w1 }} |
  | Soil 2 | {{ V2 }} | {{ e2 }} | {{ w2 }} |

parts:
  - ask: Find the total volume of solids in the mixture.
    answer: V_s
    marks: 2
    mistakes:
      - name: voids-for-solids
        when: abs(e - 1) > 0.04
        set: {Vs1: V1 * e1 / (1 + e1), Vs2: V2 * e2 / (1 + e2)}
        credit: 0.5
        feedback: That is the volume of the voids. The solids take up $V / (1 + e)$.
  - ask: Find the void ratio of the mixture.
    answer: e
    marks: 2
    mistakes:
      - name: weighted-by-total-volume
        set: {e: (e1 * V1 + e2 * V2) / (V1 + V2)}
        credit: 0.25
        feedback: A void ratio is measured against the solids, so it cannot be averaged over the total volumes.
      - name: one-plus-e
        set: {e: (V1 + V2) / V_s}
        credit: 0.5
        feedback: That is $1 + e$.
      - name: void-ratios-averaged
        when: abs((e1 + e2) / 2 / e - 1) > 0.04
        set: {e: (e1 + e2) / 2}
        feedback: The soils bring different volumes of solids, so divide all the voids by all the solids.
  - {ask: "Find {% if asked(b) %}its{% else %}the mixture's{% endif %} porosity.", answer: n, marks: 1}
  - ask: Find {% if asked(b) %}its{% else %}the mixture's{% endif %} water content.
    answer: w
    marks: 3
    mistakes:
      - name: weighted-by-total-volume
        set: {w: (w1 * V1 + w2 * V2) / (V1 + V2)}
        credit: 0.25
        feedback: Water contents are averaged over the dry masses, not over the total volumes.
      - name: water-contents-averaged
        when: abs((w1 + w2) / 2 / w - 1) > 0.04
        set: {w: (w1 + w2) / 2}
        feedback: The soils bring different dry masses, so divide all the water by all the solids.
  - ask: Find {% if asked(b) %}its{% else %}the mixture's{% endif %} degree of saturation.
    answer: S
    marks: 2
    mistakes:
      - name: porosity-for-void-ratio
        set: {S: w * Gs / n}
        credit: 0.5
        feedback: The relation $S e = w G_s$ takes the void ratio, not the porosity.
      - name: e-and-gs-swapped
        set: {S: w * e / Gs}
        credit: 0.25
        feedback: The relation is $S e = w G_s$, so multiply by $G_s$ and divide by $e$.

examples:
  - name: mix-two-soils
    given: {e1: 0.5, V1: 1.5, e2: 0.7, V2: 1.7}
    expect: {e: 0.6, n: 37.5}
  # 5.36 t of solids with 0.536 t of water, and 2.68 t with 0.6700 t; the voids are 2 m3.
  - given: {V1: 3, e1: 0.5, w1: 10, V2: 2, e2: 1, w2: 25}
    expect: {V_s: 3, e: 0.66667, w: 15, S: 60.3}
