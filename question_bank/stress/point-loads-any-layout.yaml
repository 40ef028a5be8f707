# Covers: adding Boussinesq's stresses from columns that stand anywhere in plan.
# For a layout of your own, set n, the lists Q, x and y, and xP, yP and z.
title: Stress from point loads in any layout
topic: stress
minutes: 12

params:
  n:  {value: 4}
  Q:  {range: [400, 1600], step: 50, unit: kN, count: n}
  x:  {range: [0, 8], step: 1, unit: m, count: n, distinct: true}
  y:  {range: [0, 6], step: 1, unit: m, count: n, distinct: true}
  xP: {range: [2, 6], step: 1, unit: m, symbol: x_P}
  yP: {range: [2, 4], step: 1, unit: m, symbol: y_P}
  z:  {range: [4.0, 8.0], step: 0.5, unit: m}

steps:
  r:     {expr: sqrt((x - xP)^2 + (y - yP)^2), unit: m, note: From each column to P in plan}
  t:     r / z
  b:     1 + t^2
  p:     {expr: 3 * Q / (2 * pi * z^2 * b^2.5), unit: kPa, symbol: '\Delta\sigma_i'}
  first: {expr: 'p[0]', unit: kPa, symbol: '\Delta\sigma_1'}
  total: {expr: sum(p), unit: kPa, symbol: '\Delta\sigma', note: 'The soil is elastic, so the stresses add'}

text: |
  Columns stand on small footings at the surface of a deep, uniform soil, at the positions in the table. Point P is
  {{ z }} below the ground, at $x = {{ xP }}$ and $y = {{ yP }}$.

  | Column | Load ({{ Q | unit }}) | $x$ ({{ x | unit }}) | $y$ ({{ y | unit }}) |
  |---|---|---|---|
  {% for load in Q %}
  | {{ loop.index }} | {{ load | number }} | {{ x[loop.index0] | number }} | {{ y[loop.index0] | number }} |
  {% endfor %}

  Treat each as a point load $Q$, which at a depth $z$ and a horizontal distance $r$ adds a vertical stress

  $$\Delta\sigma_z = \frac{3Q}{2\pi z^2 \left[1 + (r/z)^2\right]^{5/2}}$$

figure:
  kind: loaded-plan
  numbered: {x: x, y: y}
  points: [{x: xP, y: yP, name: P}]
  caption: Plan, with $x$ to the right and $y$ up the page

parts:
  - ask: Find the vertical stress that column 1 alone adds at P.
    answer: first
    marks: 2
    mistakes:
      - name: offset-ignored
        when: r[0] > 0.2 * z
        set: {r: 0 * x}
        credit: 0.25
        feedback: A column that is not over P adds less than the stress on its own axis.
      - name: distance-from-origin
        when: abs((1 + (x[0]^2 + y[0]^2) / z^2) / b[0] - 1) > 0.02
        set: {r: sqrt(x^2 + y^2)}
        credit: 0.5
        feedback: Measure each column's distance from P, and not from the origin.
      - name: ratio-not-squared
        when: abs((1 + t[0]) / b[0] - 1) > 0.02
        set: {b: 1 + t}
        credit: 0.5
        feedback: The ratio $r/z$ is squared.
      - &slant-distance-as-r
        name: slant-distance-as-r
        set: {r: sqrt(r^2 + z^2)}
        credit: 0.5
        feedback: In the formula $r$ is the distance in plan, with no depth in it.
  - ask: Find the vertical stress that all the columns add at P.
    answer: total
    marks: 5
    mistakes:
      - name: offset-ignored
        set: {r: 0 * x}
        credit: 0.25
        feedback: A column that is not over P adds less than the stress on its own axis.
      - name: ratio-not-squared
        when: abs(sum(Q / (1 + t)^2.5) / sum(Q / b^2.5) - 1) > 0.05
        set: {b: 1 + t}
        credit: 0.5
        feedback: The ratio $r/z$ is squared.
      - name: distance-from-origin
        when: abs(sum(Q / (1 + (x^2 + y^2) / z^2)^2.5) / sum(Q / b^2.5) - 1) > 0.05
        set: {r: sqrt(x^2 + y^2)}
        credit: 0.5
        feedback: Measure each column's distance from P, and not from the origin.
      - *slant-distance-as-r
      - name: one-factor-for-all-columns
        when: abs(first * sum(Q) / Q[0] / total - 1) > 0.15
        set: {total: 'first * sum(Q) / Q[0]'}
        credit: 0.25
        feedback: Each column is at its own distance from P, so find the stress from each and add them.

examples:
  # From Boussinesq's formula in terms of the slant distance.
  - given: {Q: [800, 1200, 600, 1000], x: [0, 7, 3, 8], y: [0, 1, 6, 4], xP: 4, yP: 3, z: 5}
    expect: {first: 2.7009, total: 20.909}
