# Covers: water content by oven drying, and the void ratio of a saturated soil.
title: Water content and void ratio of a saturated clay
topic: phase
minutes: 4

params:
  Mt:     {range: [18.0, 32.0], step: 0.1, unit: g}
  solids: {range: [40.0, 80.0], step: 0.1, unit: g}
  w_true: {range: [22, 55], step: 0.1, unit: '%'}
  Gs:     {range: [2.70, 2.80], step: 0.01}

steps:
  M1: {expr: Mt + solids * (1 + w_true), unit: g, round: 0.1}
  M2: {expr: Mt + solids, unit: g, round: 0.1}
  w:  {expr: (M1 - M2) / (M2 - Mt), unit: '%', note: The mass of water over that of the solids}
  e:  {expr: w * Gs, note: 'From $Se = wG_s$, with $S = 1$'}

text: |
  A tin of mass {{ Mt }} holds a piece of saturated clay with $G_s = {{ Gs }}$. Together they have a mass of {{ M1 }},
  and of {{ M2 }} after drying in an oven.

parts:
  - ask: Find the water content.
    answer: w
    marks: 2
    mistakes:
      - name: tin-included
        set: {w: (M1 - M2) / M2}
        credit: 0.5
        feedback: Take the tin off the dry mass.
      - name: over-moist-mass
        set: {w: (M1 - M2) / (M1 - Mt)}
        credit: 0.25
        feedback: Water content is a share of the dry mass.
      - name: over-first-weighing
        set: {w: (M1 - M2) / M1}
        feedback: Divide the water by the dry soil alone, without the water or the tin.
  - ask: Find the void ratio.
    answer: e
    marks: 1
    mistakes:
      - name: percentage-as-number
        set: {e: 100 * w * Gs}
        credit: 0.75
        feedback: The water content goes into the formula as a decimal.

examples:
  # There are 21 cm3 of water and 60 g of solids.
  - given: {Mt: 25, M1: 106, M2: 85, Gs: 2.75}
    expect: {w: 35, e: 0.9625}
