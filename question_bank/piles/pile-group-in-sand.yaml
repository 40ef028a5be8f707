# Covers: a bored pile from blow counts; the Converse-Labarre efficiency; a group's allowable load and Vesic's settlement.
title: Capacity and settlement of a group of bored piles in sand
topic: piles
minutes: 18

params:
  n1:    {range: [2, 4], step: 1, symbol: m}
  n2:    {range: [3, 5], step: 1, symbol: n}
  d:     {choices: [0.40, 0.50, 0.60], unit: m}
  ratio: {choices: [2.5, 3.0, 3.5, 4.0]}
  H1:    {range: [6, 11], step: 0.5, unit: m}
  L:     {range: [12, 18], step: 0.5, unit: m}
  N1:    {range: [10, 18], step: 1}
  N2:    {range: [30, 45], step: 1}
  s1:    {range: [3.0, 8.0], step: 0.5, unit: mm, symbol: '\rho_1'}
  F:     {value: 2.5}

steps:
  s:     {expr: ratio * d, unit: m, round: 0.05}
  Qb:    {expr: 'quantity(120, "kPa") * N2 * pi * d^2 / 4', unit: kN, note: Base of one pile}
  Qs:    {expr: 'quantity(1, "kPa") * (N1 * H1 + N2 * (L - H1)) * pi * d', unit: kN, note: 'Its shaft, layer by layer'}
  Q1:    {expr: Qb + Qs, unit: kN}
  theta: {expr: atan(d / s), unit: deg}
  eta:   '1 - theta * ((n2 - 1) * n1 + (n1 - 1) * n2) / (quantity(90, "deg") * n1 * n2)'
  Qa:    {expr: eta * n1 * n2 * Q1 / F, unit: kN}
  Bg:    {expr: (n1 - 1) * s + d, unit: m, note: The shorter side of the group}
  sg:    {expr: s1 * sqrt(Bg / d), unit: mm, symbol: '\rho_g'}

require:
  - n1 <= n2
  - L - H1 >= 10 * d

text: |
  A group of bored piles stands in $m = {{ n1 }}$ rows of $n = {{ n2 }}$, at $s = {{ s }}$ centres both ways. Each has a
  diameter $d = {{ d }}$ and reaches {{ L }} into the sands shown. The cap is clear of the ground. Take the unit base
  resistance as $120N$ kPa and the unit shaft friction as $N$ kPa, where $N$ is the blow count of the sand at that level.
  Ignore the weight of the piles. {% if asked(b, c, d) %}The Converse–Labarre efficiency, with $\theta = \arctan(d/s)$, is

  $$\eta = 1 - \frac{\theta}{90°} \cdot \frac{(n - 1)m + (m - 1)n}{mn}$${% endif %}

figure:
  kind: piles
  length: L
  width: d
  group: {rows: n1, columns: n2, spacing: s}
  layers:
    - {thickness: H1, material: sand, label: "Medium sand\n$N$ = {{ N1 }}"}
    - {material: gravel, label: "Dense gravelly sand\n$N$ = {{ N2 }}"}

parts:
  - ask: Find the ultimate load of one pile standing alone.
    answer: Q1
    marks: 3
    mistakes:
      - name: base-left-out
        set: {Q1: Qs}
        credit: 0.5
        feedback: The ultimate load is the sum of the base and shaft resistances.
      - name: one-blow-count-for-shaft
        set: {Qs: 'quantity(1, "kPa") * N2 * L * pi * d'}
        credit: 0.5
        feedback: The friction in each layer comes from that layer's own blow count.
      - name: diameter-as-radius
        set: {Qb: 4 * Qb}
        credit: 0.5
        feedback: The area of the base is $\pi d^2 / 4$.
      - name: whole-length-in-lower-layer
        set: {Qs: 'quantity(1, "kPa") * (N1 * H1 + N2 * L) * pi * d'}
        credit: 0.5
        feedback: Only the length below the upper sand is in the dense sand.
  - ask: Find the efficiency of the group, as a decimal.
    answer: eta
    marks: 2
    mistakes:
      - name: radians-over-degrees
        set: {theta: theta * pi / 180}
        credit: 0.75
        feedback: The angle is divided by 90°, so it must be in degrees.
  - ask: Find the allowable load on the group, with that efficiency and a factor of safety of {{ F }}.
    needs: [b]
    answer: Qa
    marks: 2
    mistakes:
      - name: efficiency-left-out
        set: {Qa: n1 * n2 * Q1 / F}
        credit: 0.5
        feedback: Multiply the sum of the single piles by the efficiency.
      - name: one-pile-only
        set: {Qa: eta * Q1 / F}
        credit: 0.5
        feedback: That is for one pile. Multiply by the number of piles.
      - name: no-safety-factor
        set: {Qa: eta * n1 * n2 * Q1}
        credit: 0.5
        feedback: That is the load at failure. Divide it by the factor of safety.
  - ask: >-
      A single pile settles $\rho_1 = {{ s1 }}$ under its share of that load. Estimate the settlement of the group as
      $\rho_1\sqrt{B_g/d}$, where $B_g$ is the least width of the group, over the outer faces of the piles.
    needs: [c]
    answer: sg
    marks: 2
    mistakes:
      - name: block-to-pile-centres
        set: {Bg: (n1 - 1) * s}
        credit: 0.75
        feedback: The width reaches the outer faces, so add one diameter.
      - name: spaces-miscounted
        set: {Bg: n1 * s + d}
        credit: 0.5
        feedback: There is one space fewer than there are rows.
      - name: length-for-width
        when: n2 > n1 + 1
        set: {Bg: (n2 - 1) * s + d}
        credit: 0.5
        feedback: The least width is across the shorter side of the group.
      - name: spacing-for-group-width
        when: n1 > 2
        set: {Bg: s}
        credit: 0.5
        feedback: The width of the group takes in all its rows, from one outer face to the other.
  - ask: Which of these are true of pile groups in sand?
    choices:
      - Driving piles into loose sand can raise the efficiency above 1.
      - A group stresses the ground to a greater depth than one pile.
      - Boring the holes for the piles compacts the sand between them.
      - A load test on one pile gives the settlement of the group directly.
    answer:
      - Driving piles into loose sand can raise the efficiency above 1.
      - A group stresses the ground to a greater depth than one pile.
    solution: Driving compacts loose sand, and boring loosens it. A group settles more than one pile because its stresses reach deeper.

examples:
  # The angle is 18.435 degrees, and the group is 3.5 m wide.
  - given: {n1: 3, n2: 4, d: 0.5, s: 1.5, H1: 8, L: 15, N1: 12, N2: 35, s1: 5}
    expect: {Q1: 1360.3, eta: 0.70982, Qa: 4634.8, sg: 13.229}
