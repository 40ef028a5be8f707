# Covers: scaling a plan on to a bare Newmark chart and counting its blocks, for a shape that rectangles cannot make.
title: Stress under a raft with a splayed corner, by Newmark's chart
topic: stress
minutes: 18

params:
  q:      {range: [60, 200], step: 5, unit: kPa}
  z:      {range: [5, 10], step: 1, unit: m}
  a:      {range: [3, 7], step: 1, unit: m}
  b:      {range: [4, 9], step: 1, unit: m}
  c:      {range: [2, 5], step: 1, unit: m}
  d:      {range: [4, 8], step: 1, unit: m}
  AB:     {value: 40, unit: mm, symbol: '\mathrm{AB}'}
  IV:     {value: 0.005, symbol: I_N}
  blocks: {value: 200}

steps:
  south: {expr: (a + b) / z * AB, unit: mm, symbol: l, note: Every length is drawn at the scale that makes $z$ equal to AB}
  # The key's count. The perpendicular h from P to the splay cuts the triangle into two right-angled ones, with bases s.
  h: {expr: b * d / sqrt(b^2 + d^2), unit: m}
  s: {expr: '[b^2, d^2] / sqrt(b^2 + d^2)', unit: m}
  R: {expr: sqrt(h^2 + s^2 + z^2), unit: m}
  triangles: (atan(s / h) - atan(s * z / (h * R)) + h * s * z / ((h^2 + z^2) * R)) / (2 * pi)
  rectangles: corner_influence([a, b, a] / z, [c, c, d] / z)
  N:
    expr: blocks * sum(rectangles, triangles)
    round: 0.1
    reading: 6%
    plausible: [1, 200]
    note: Whole blocks and parts of blocks inside the outline, ring by ring
  p: {expr: IV * N * q, unit: kPa, symbol: '\Delta\sigma_z', note: Every block adds the same stress}

require:
  - min(a, c) >= 0.4 * z and min(b, d) >= 0.6 * z
  - max(b^2 + c^2, a^2 + d^2) <= (1.6 * z)^2

text: |
  A flexible raft on a corner site applies a uniform pressure of {{ q }} to the surface of a deep, uniform soil. Its plan
  is a rectangle with the north-east corner cut off. From a point P, the raft reaches {{ a }} to the west, {{ b }} to the
  east, {{ c }} to the south and {{ d }} to the north. The cut is a straight line from the point on the north side that is
  due north of P to the point on the east side that is due east of P.

  The stress is wanted {{ z }} below P. The Newmark chart has an influence value of {{ IV }}, and its depth scale AB is
  {{ AB }} long when the paper is printed at full size.

figure:
  - kind: loaded-plan
    outline: [{x: -a, y: -c}, {x: b, y: -c}, {x: b, y: 0}, {x: 0, y: d}, {x: -a, y: d}]
    points: [{x: 0, y: 0, name: P}]
    caption: Plan, with north at the top. It is not to the scale of the chart.
  - kind: newmark-chart
    depth: z
    overlaid: false
    outline: [{x: -a, y: -c}, {x: b, y: -c}, {x: b, y: 0}, {x: 0, y: d}, {x: -a, y: d}]

parts:
  - ask: How long must the south side of the raft be drawn on the chart, with AB = {{ AB }}?
    answer: south
    marks: 2
    mistakes:
      - name: inverted-scale
        when: abs(a + b - z) > 0.1 * z
        set: {south: z / (a + b) * AB}
        credit: 0.25
        feedback: AB stands for the depth, so a side that is longer than the depth is drawn longer than AB.
  - ask: Draw the plan on the chart.
    rubric:
      - {point: P is at the centre of the chart., marks: 1}
      - {point: 'All five sides are to the scale of AB, to about 1 mm. The plan may face any way.', marks: 2}
  - ask: Count the blocks that it covers, estimating the fraction of each that is partly covered.
    needs: [b]
    answer: N
    marks: 3
  - ask: Find the increase in vertical stress {{ z }} below P.
    answer: p
    marks: 2
    mistakes:
      - name: pressure-left-out
        set: {p: 'IV * N * quantity(1, "kPa")'}
        credit: 0.5
        feedback: The count times the influence value is only the influence factor. Multiply it by the raft's pressure.
  - ask: What must be done to find the stress below P at twice that depth?
    choices:
      - Draw the plan half as large, and count again.
      - Draw the plan twice as large, and count again.
      - Keep the count, and halve the influence value.
      - Keep the count, and divide the stress by four.
    answer: Draw the plan half as large, and count again.
    solution: AB then stands for twice the length, so the plan shrinks on the chart. The influence value never changes.

examples:
  # By numerical integration of the point load over the raft.
  - name: five-sided-raft
    given: {q: 150, z: 5, a: 4, b: 5, c: 3, d: 4}
    expect: {south: 72, N: 104.04, p: 78.027}
