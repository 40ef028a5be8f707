# Covers: air voids, air content and saturation from one another, and void ratio from porosity.
title: Air voids, air content and saturation
topic: phase
minutes: 10

params:
  n:      {range: [31.0, 50.0], step: 0.5, unit: '%'}
  n_a:    {range: [7.0, 18.0], step: 0.5, unit: '%'}
  S_new:  {range: [82, 95], step: 1, unit: '%'}
  Gs:     {range: [2.65, 2.76], step: 0.01}

steps:
  a_c:    {expr: n_a / n, unit: '%', note: 'Air over voids, each as a share of the total volume', plausible: [0, 100]}
  S:      {expr: 1 - a_c, unit: '%', note: Water fills the rest of the voids, plausible: [0, 100]}
  e:      {expr: n / (1 - n), note: Voids over solids}
  w:      {expr: S * e / Gs, unit: '%', note: From $S e = w G_s$}
  na_new: {expr: n * (1 - S_new), unit: '%', symbol: 'n_{a,\mathrm{new}}', note: The porosity has not changed}

  # Only the other accepted methods use these.
  n_w: {expr: n * S_new, unit: '%'}

require:
  - 0.54 < S < S_new - 0.08

text: |
  A silty clay with $G_s = {{ Gs }}$ has a porosity of {{ n }} and air voids of {{ n_a }}. *Air voids* means the volume
  of air as a percentage of the total volume, and *air content* means the volume of air as a percentage of the volume
  of the voids.

parts:
  - ask: Find the air content.
    answer: a_c
    marks: 2
    mistakes:
      - name: product-for-ratio
        set: {a_c: n_a * n}
        feedback: The voids are only part of the soil, so the air is a larger share of them. Divide by $n$.
  - ask: Find the degree of saturation.
    answer: S
    marks: 1
    mistakes:
      - name: air-voids-used
        set: {S: 1 - n_a}
        feedback: Saturation is a share of the voids, so it is 1 less the air content, not 1 less the air voids.
  - ask: Find the void ratio.
    answer: e
    marks: 2
    mistakes:
      - name: wrong-sign
        set: {e: n / (1 + n)}
        credit: 0.25
        feedback: The solids take up $1 - n$ of the volume, so $e = n / (1 - n)$.
  - ask: Find the water content.
    answer: w
    marks: 2
    mistakes:
      - name: porosity-for-void-ratio
        set: {w: S * n / Gs}
        credit: 0.5
        feedback: The relation $S e = w G_s$ takes the void ratio, not the porosity.
  - ask: Rain raises the degree of saturation to {{ S_new }} with no change of volume. Find the air voids then.
    answer: na_new
    marks: 2
    mistakes:
      - name: air-content-given
        set: {na_new: 1 - S_new}
        credit: 0.25
        feedback: That is the air content. Multiply it by the porosity to make it a share of the total volume.
      - name: void-ratio-for-porosity
        set: {na_new: e * (1 - S_new)}
        credit: 0.5
        feedback: That is the air over the solids. For a share of the total volume, multiply by the porosity.
      - name: water-share-given
        set: {na_new: n * S_new}
        credit: 0.25
        feedback: That is the share of the volume that is water. The air has the rest of the voids.
    also_accept:
      - name: voids-less-water
        set: {na_new: n - n_w}
        feedback: The air takes the voids that the water does not.

examples:
  - name: air-voids-to-saturation
    given: {n: 75, n_a: 25}
    expect: {a_c: 33.333, S: 66.667, e: 3}
  # 100 cm3 holds 60 cm3 (162 g) of solids, 30 cm3 of water and 10 cm3 of air.
  - given: {n: 40, n_a: 10, Gs: 2.7, S_new: 90}
    expect: {w: 18.519, na_new: 4}
