# Covers: the shrinkage limit from the volumes at the liquid and plastic limits, and the porosity at that limit.
title: Shrinkage limit from volumes at two limits
topic: index
minutes: 12

params:
  LL:      {range: [42, 62], step: 1, unit: '%', symbol: w_L}
  PL:      {range: [19, 32], step: 1, unit: '%', symbol: w_P}
  Gs:      {range: [2.60, 2.84], step: 0.01}
  SL_true: {range: [9, 21], step: 0.5, unit: '%'}

steps:
  x_L: {expr: (LL - SL_true) * Gs / (1 + SL_true * Gs), unit: '%', round: 0.1}
  x_P: {expr: (PL - SL_true) * Gs / (1 + SL_true * Gs), unit: '%', round: 0.1}
  SR:
    expr: (x_L - x_P) / (LL - PL)
    symbol: '\mathrm{SR}'
    note: The slope of volume, as a share of the dry volume, against water content
    plausible: [1, 2.8]
  SL:
    expr: PL - x_P / SR
    unit: '%'
    symbol: w_S
    note: Follow that line down from the plastic limit to the dry volume
    plausible: [0, 30]
  e:   {expr: SL * Gs, note: The clay is still just saturated}
  n:   {expr: e / (1 + e), unit: '%', note: Porosity}

require:
  - PL - SL_true > 0.07
  - LL - PL > 0.18

text: |
  A clay has a liquid limit of {{ LL }}, a plastic limit of {{ PL }} and $G_s = {{ Gs }}$. The volume of a saturated
  specimen exceeds its oven-dry volume by {{ x_L }} at the liquid limit, and by {{ x_P }} at the plastic limit. Both are
  percentages of the oven-dry volume. Assume that the clay stays saturated down to its shrinkage limit.

parts:
  - ask: Sketch the volume of the specimen against its water content, from dry to liquid. Mark the three limits and the four states.
    rubric:
      - {point: 'The volume is constant up to the shrinkage limit, and then rises along one straight line.', marks: 1}
      - {point: 'The shrinkage, plastic and liquid limits separate the solid, semi-solid, plastic and liquid states, in that order.', marks: 1}
  - ask: >-
      Find the shrinkage ratio, as a plain number. It is a change in volume (in % of the dry volume) divided by the
      matching change in water content (in %), above the shrinkage limit.
    answer: SR
    marks: 2
    mistakes:
      - name: definition-inverted
        set: {SR: (LL - PL) / (x_L - x_P)}
        credit: 0.25
        feedback: The change in volume goes on top.
      - name: differences-not-taken
        set: {SR: x_L / LL}
        credit: 0.25
        feedback: Divide the change in volume between the two limits by the change in water content between them.
  - ask: Find the shrinkage limit.
    answer: SL
    marks: 3
    tolerance: 1.5%  # Working down from the liquid limit magnifies the rounding of the shrinkage ratio.
    also_accept:
      - name: from-specific-gravity
        set: {SL: 1 / SR - 1 / Gs}
        feedback: The shrinkage ratio is also the mass specific gravity of the dry clay.
    mistakes:
      - name: water-lost-given
        when: abs(PL / SL - 2) > 0.04
        set: {SL: x_P / SR}
        credit: 0.25
        feedback: That is the fall in water content from the plastic limit. The shrinkage limit is the water content that is left.
      - name: shrinkage-ratio-left-out
        when: PL - x_P > 0.005
        set: {SL: PL - x_P}
        credit: 0.5
        feedback: Divide the change in volume by the shrinkage ratio, to turn it into a change in water content.
  - ask: Find the void ratio at the shrinkage limit.
    answer: e
    marks: 2
    tolerance: 1.5%
    also_accept:
      - name: from-shrinkage-ratio
        set: {e: Gs / SR - 1}
        feedback: The clay keeps this void ratio until it is dry.
    mistakes:
      - name: percentage-as-number
        set: {e: 'number(SL, "%") * Gs'}
        credit: 0.75
        feedback: Write the water content as a decimal in $e = w G_s$.
  - {ask: Find the porosity at the shrinkage limit., answer: n, marks: 1}

examples:
  - name: shrinkage-limit-from-volumes
    given: {LL: 40, PL: 28, x_L: 50, x_P: 30}
    expect: {SL: 10}
  - name: porosity-at-shrinkage-limit
    given: {SL: 10, Gs: 2.67}
    expect: {e: 0.267, n: 21.073}
