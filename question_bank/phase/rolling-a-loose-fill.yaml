# Covers: porosity, void ratio and saturation from volume fractions, and the volume at a new void ratio.
title: Volume fractions, and the volume after rolling
topic: phase
minutes: 10

params:
  V1:  {range: [800, 4800], step: 50, unit: m^3}
  f_s: {range: [46, 57], step: 1, unit: '%'}
  f_w: {range: [15, 28], step: 1, unit: '%'}
  e2:  {range: [0.48, 0.70], step: 0.01}

steps:
  n:   {expr: 1 - f_s, unit: '%', note: All that is not solid is void}
  e1:  {expr: n / f_s, note: Voids over solids, plausible: [0.1, 3]}
  S1:  {expr: f_w / n, unit: '%', note: Water over voids, plausible: [0, 100]}
  V_s: {expr: V1 / (1 + e1), unit: m^3, note: 'Volume of the solids, which rolling does not change'}
  V2:  {expr: V_s * (1 + e2), unit: m^3, note: The same solids with fewer voids}
  S2:  {expr: S1 * e1 / e2, unit: '%', note: 'The water and the solids are unchanged, so $S e$ is constant'}

  # Only the other accepted methods use these.
  V_w: {expr: f_w * V1, unit: m^3}

require:
  - e1 - e2 > 0.2
  - 0.6 < S2 < 0.93

text: |
  Soil is tipped loosely on a site, where it occupies {{ V1 }}. Solid particles take up {{ f_s }} of this volume and
  water takes up {{ f_w }}. The rest is air. The soil is then rolled to a void ratio of {{ e2 }}, with no loss of solids
  or water.

parts:
  - ask: Find the porosity of the loose soil.
    answer: n
    marks: 1
    mistakes:
      - name: air-only
        set: {n: 1 - f_s - f_w}
        credit: 0.25
        feedback: The voids are the air and the water together.
  - ask: Find the void ratio of the loose soil.
    answer: e1
    marks: 2
    mistakes:
      - name: air-only
        set: {e1: (n - f_w) / f_s}
        credit: 0.5
        feedback: The voids are the air and the water together.
      - name: wrong-sign
        set: {e1: n / (1 + n)}
        credit: 0.25
        feedback: The solids take up $1 - n$ of the volume, so $e = n / (1 - n)$.
    also_accept:
      - name: from-the-porosity
        set: {e1: n / (1 - n)}
        feedback: The solids take up $1 - n$ of the volume.
  - ask: Find the degree of saturation of the loose soil.
    answer: S1
    marks: 2
    mistakes:
      - name: over-total-volume
        set: {S1: f_w}
        feedback: Saturation compares the water with the voids, not with the whole volume.
      - name: water-over-solids
        when: abs(e1 - 1) > 0.03
        set: {S1: f_w / f_s}
        credit: 0.25
        feedback: Saturation compares the water with the voids, not with the solids.
  - ask: Find the volume of the soil after rolling.
    answer: V2
    marks: 3
    mistakes:
      - name: ratio-of-void-ratios
        set: {V2: V1 * e2 / e1}
        credit: 0.25
        feedback: The volume is proportional to $1 + e$, not to $e$.
      - name: inverted-ratio
        set: {V2: V1 * (1 + e1) / (1 + e2)}
        credit: 0.5
        feedback: A smaller void ratio means a smaller volume.
      - name: void-ratio-times-volume
        set: {V2: V1 * e2}
        feedback: A void ratio is measured against the solids, so the new volume is $V_s (1 + e)$.
      - name: void-ratio-for-porosity
        set: {V2: V_s / (1 - e2)}
        credit: 0.5
        feedback: That treats the void ratio as a porosity. The new volume is $V_s (1 + e)$.
  - ask: Find the degree of saturation after rolling.
    answer: S2
    marks: 2
    also_accept:
      - name: through-volumes
        set: {S2: V_w / (V2 - V_s)}
        feedback: The same water now lies in smaller voids.
    mistakes:
      - name: water-over-total-volume
        set: {S2: V_w / V2}
        credit: 0.25
        feedback: Divide the volume of water by that of the voids, not by the whole volume.
      - name: void-ratio-for-porosity
        set: {S2: V_w / (e2 * V2)}
        credit: 0.5
        feedback: The voids are $e$ times the volume of the solids, not $e$ times the whole volume.
      - name: saturation-unchanged
        set: {S2: S1}
        feedback: The same water now lies in smaller voids, so it fills more of them.
      - name: water-share-unchanged
        set: {S2: f_w * (1 + e2) / e2}
        credit: 0.5
        feedback: The volume of water stays the same, so it is a larger share of the rolled soil than of the loose soil.

examples:
  - name: volume-at-new-void-ratio
    given: {V1: 1500, e1: 0.8, e2: 1.4}
    expect: {V2: 2000}
  # 500 m3 of solids and 240 m3 of water; the voids shrink from 500 m3 to 300 m3.
  - given: {V1: 1000, f_s: 50, f_w: 24, e2: 0.6}
    expect: {n: 50, e1: 1, S1: 48, V2: 800, S2: 80}
