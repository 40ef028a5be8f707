# Covers: the Converse-Labarre efficiency of a pile group, and the group's capacity.
title: Group efficiency by the Converse–Labarre formula
topic: piles
minutes: 5

params:
  m:     {range: [2, 4], step: 1}
  n:     {range: [m, 6], step: 1}
  d:     {range: [0.30, 0.60], step: 0.05, unit: m}
  ratio: {range: [2.2, 4.0], step: 0.1}
  f:     {range: [900, 1700], step: 50, unit: kN/m}

steps:
  s:     {expr: ratio * d, unit: m, round: 0.05}
  Q1:    {expr: f * d, unit: kN, round: 10}
  theta: {expr: atan(d / s), unit: deg}
  eta:   '1 - theta * ((n - 1) * m + (m - 1) * n) / (quantity(90, "deg") * m * n)'
  Qg:    {expr: eta * m * n * Q1, unit: kN}

text: |
  Friction piles of diameter $d = {{ d }}$ stand in $m = {{ m }}$ rows of $n = {{ n }}$, at $s = {{ s }}$ centres both ways.
  Alone, each has an ultimate load of {{ Q1 }}. The Converse–Labarre efficiency, with $\theta = \arctan(d/s)$, is

  $$\eta = 1 - \frac{\theta}{90°} \cdot \frac{(n - 1)m + (m - 1)n}{mn}$$

parts:
  - ask: Find the efficiency of the group, as a decimal.
    answer: eta
    marks: 2
    mistakes:
      - name: radians-over-degrees
        set: {theta: theta * pi / 180}
        credit: 0.75
        feedback: The angle is divided by 90°, so it must be in degrees.
      - name: loss-of-efficiency-given
        set: {eta: 1 - eta}
        credit: 0.5
        feedback: That is the share of the capacity that is lost. Take it from 1.
      - name: subtracted-before-multiplying
        when: m * n > 4
        set: {eta: '(1 - theta / quantity(90, "deg")) * ((n - 1) * m + (m - 1) * n) / (m * n)'}
        credit: 0.5
        feedback: Multiply the two fractions together first, and then take their product from 1.
  - ask: Find the ultimate load of the group.
    answer: Qg
    marks: 2
    mistakes:
      - name: one-pile-only
        set: {Qg: eta * Q1}
        credit: 0.5
        feedback: That is for one pile. Multiply by the number of piles.
      - name: efficiency-left-out
        set: {Qg: m * n * Q1}
        credit: 0.5
        feedback: Multiply the sum of the single piles by the efficiency.
      - name: rows-and-columns-added
        when: m * n > m + n
        set: {Qg: eta * (m + n) * Q1}
        credit: 0.5
        feedback: The number of piles is the number of rows times the number in each.

examples:
  # The angle is 18.435 degrees, and the 12 piles have 17 pairs of neighbours.
  - given: {m: 3, n: 4, d: 0.4, s: 1.2, Q1: 500}
    expect: {eta: 0.70982, Qg: 4258.9}
