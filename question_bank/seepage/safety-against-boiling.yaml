# Covers: the critical hydraulic gradient, and the factor of safety against a quick condition.
title: Critical gradient and safety against boiling
topic: seepage
minutes: 4

params:
  e:     {range: [0.48, 0.92], step: 0.01}
  Gs:    {range: [2.64, 2.69], step: 0.01}
  L:     {range: [1.6, 4.0], step: 0.2, unit: m}
  share: {range: [0.20, 0.65], step: 0.01}

steps:
  h:  {expr: share * L, unit: m, round: 0.05}
  ic: (Gs - 1) / (1 + e)
  i:  {expr: h / L, note: The gradient in the sand}
  F:  ic / i

text: |
  Water flows straight up through {{ L }} of sand under the floor of an excavation, and loses {{ h }} of head in doing so.
  The sand has a void ratio of {{ e }} and $G_s = {{ Gs }}$.

parts:
  - ask: Find the critical hydraulic gradient.
    answer: ic
    marks: 1
    mistakes:
      - name: saturated-unit-weight
        set: {ic: (Gs + e) / (1 + e)}
        credit: 0.25
        feedback: The seepage force has only to lift the submerged weight.
      - name: buoyancy-forgotten
        set: {ic: Gs / (1 + e)}
        credit: 0.25
        feedback: The grains are under water, so $i_c$ has $G_s - 1$ on top.
  - ask: Find the factor of safety against boiling, as a ratio of gradients.
    answer: F
    marks: 2
    mistakes:
      - name: factor-inverted
        set: {F: i / ic}
        credit: 0.5
        feedback: The factor of safety is the critical gradient over the actual one.
      - name: gradient-rounded
        when: abs(round(i, 1) / i - 1) > 0.03
        set: {i: 'round(i, 1)'}
        credit: 0.75
        feedback: Keep three figures in the gradient, since one is too few to divide by.

examples:
  # From the submerged weight of the sand and the seepage force on it.
  - given: {e: 0.7, Gs: 2.65, L: 3, h: 1.2}
    expect: {ic: 0.97059, F: 2.4265}
