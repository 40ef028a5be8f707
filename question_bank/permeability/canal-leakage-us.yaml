# Covers: Darcy's law in the field, with transmissibility, seepage velocity and travel time, in US units.
title: Leakage from a canal through a sand seam (US units)
topic: permeability
minutes: 10

params:
  z1: {range: [112, 130], step: 1, unit: ft}
  z2: {range: [92, 104], step: 1, unit: ft}
  L:  {range: [300, 900], step: 20, unit: ft}
  b:  {range: [4, 12], step: 0.5, unit: ft}
  W:  {range: [500, 2000], step: 100, unit: ft}
  k:  {range: [12, 60], step: 2, unit: ft/day}
  e:  {range: [0.50, 0.80], step: 0.01}

steps:
  i:   {expr: (z1 - z2) / L, note: Head lost over the length of the path}
  T:   {expr: k * b, unit: ft^2/day, note: Transmissibility}
  q:   {expr: T * i * W, unit: ft^3/day, note: Darcy's law}
  v:   {expr: k * i, unit: ft/day, note: Discharge velocity}
  n:   {expr: e / (1 + e), note: Porosity}
  v_s: {expr: v / n, unit: ft/day, note: The water passes only through the voids}
  t:   {expr: L / v_s, unit: day, note: A dissolved substance travels at the seepage velocity}

text: |
  A canal runs parallel to a river. The water surface is at an elevation of {{ z1 }} in the canal, and {{ z2 }} in the river.
  A level seam of saturated sand, {{ b }} thick and confined between beds of clay, lies below both water surfaces and is open
  to both channels. The path through the seam from one to the other is {{ L }} long. The sand has a coefficient of
  permeability of {{ k }}{% if asked(c, d) %} and a void ratio of {{ e }}{% endif %}. The flow is steady, and the clay is impermeable.

parts:
  - ask: Find the transmissibility of the seam.
    answer: T
    mistakes:
      - name: divided-by-thickness
        set: {T: 'k / b * quantity(1, "ft^2")'}
        feedback: A thicker seam carries more water, so transmissibility is the permeability times the thickness.
  - ask: Find the rate of leakage from a {{ W }} length of the canal.
    answer: q
    marks: 3
    mistakes:
      - name: elevation-for-head-loss
        set: {i: z1 / L}
        credit: 0.5
        feedback: It is the difference between the two water levels that drives the flow.
      - name: per-foot-of-canal
        set: {q: 'T * i * quantity(1, "ft")'}
        credit: 0.5
        feedback: That is the leakage from one foot of the canal.
      - name: canal-length-as-path
        when: abs(W / L - 1) > 0.015
        set: {i: (z1 - z2) / W, q: T * i * L}
        credit: 0.5
        feedback: The head is lost along the path to the river, and the length of canal is the width of the flow.
      - name: gradient-rounded
        when: abs(round(i, 2) / i - 1) > 0.025
        set: {i: 'round(i, 2)'}
        credit: 0.75
        feedback: Keep three figures in the gradient, since two decimals leave it only one.
  - ask: Find the seepage velocity in the seam.
    answer: v_s
    marks: 2
    mistakes:
      - name: discharge-velocity
        set: {v_s: v}
        credit: 0.5
        feedback: That is the discharge velocity. Divide it by the porosity.
      - name: void-ratio-for-porosity
        set: {n: e}
        credit: 0.5
        feedback: The voids' share of the area is the porosity, not the void ratio.
      - name: multiplied-by-porosity
        set: {v_s: v * n}
        credit: 0.5
        feedback: The same flow passes through a smaller area, so divide by the porosity.
  - ask: A dye is spilt in the canal and moves with the water. Find the average time that it takes to pass through the seam.
    answer: t
    marks: 2
    mistakes:
      - name: discharge-velocity
        set: {t: L / v}
        credit: 0.5
        feedback: The dye travels with the water in the pores, at the seepage velocity.
      - name: canal-length-as-path
        when: abs(W / L - 1) > 0.04
        set: {t: W / v_s}
        credit: 0.5
        feedback: The dye travels along the path to the river, not along the canal.

examples:
  - name: six-feet-of-head
    given: {z1: 106, z2: 100, L: 800, b: 15, W: 500, k: 40, e: 0.6}
    expect: {T: 600, q: 2250, v_s: 0.8, t: 1000}
