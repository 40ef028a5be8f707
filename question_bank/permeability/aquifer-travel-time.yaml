# Covers: Darcy's law, and the seepage velocity that carries a tracer.
title: Travel time of groundwater between two wells
topic: permeability
minutes: 5

params:
  k:  {range: [8, 45], step: 1, unit: m/day}
  L:  {range: [60, 240], step: 10, unit: m}
  dh: {range: [0.6, 2.4], step: 0.1, unit: m, symbol: '\Delta h'}
  n:  {range: [28, 40], step: 1, unit: '%'}

steps:
  i:  {expr: dh / L, note: Hydraulic gradient}
  v:  {expr: k * i, unit: m/day}
  vs: {expr: v / n, unit: m/day, note: The water moves only through the voids}
  t:  {expr: L / vs, unit: day}

text: |
  Two observation wells stand {{ L }} apart along the flow in a sand aquifer, and their water levels differ by {{ dh }}.
  The sand has a permeability of {{ k }} and a porosity of {{ n }}. All of its voids carry flow.

parts:
  - ask: Find the discharge (Darcy) velocity.
    answer: v
    marks: 2
    mistakes:
      - name: gradient-inverted
        set: {i: L / dh}
        credit: 0.5
        feedback: The gradient is the loss of head over the distance.
      - name: head-for-gradient
        set: {i: 'dh / quantity(1, "m")'}
        credit: 0.25
        feedback: Darcy's law needs the gradient, so divide the loss of head by the distance.
      - name: gradient-rounded
        when: abs(round(i, 3) / i - 1) > 0.025
        set: {i: 'round(i, 3)'}
        credit: 0.75
        feedback: Keep three figures in the gradient, since three decimals leave it only one or two.
  - ask: How long does a tracer take to travel from one well to the other?
    answer: t
    marks: 2
    mistakes:
      - name: discharge-velocity
        set: {vs: v}
        credit: 0.5
        feedback: A tracer moves at the seepage velocity, $v/n$.
      - name: multiplied-by-porosity
        set: {vs: v * n}
        credit: 0.5
        feedback: The water moves faster than the discharge velocity, so divide by the porosity.
      - name: void-ratio-for-porosity
        set: {vs: v * (1 - n) / n}
        credit: 0.5
        feedback: The voids' share of the area is the porosity, not the void ratio.

examples:
  # Each square metre passes 0.25 m3 a day, and has 42 m3 of water between the wells.
  - given: {k: 20, L: 120, dh: 1.5, n: 35}
    expect: {v: 0.25, t: 168}
