# Covers: counting blocks on Newmark's chart; an L-shape by adding and subtracting corner rectangles.
title: Stress under an L-shaped raft, by Newmark's chart and by corner rectangles
topic: stress
minutes: 20

params:
  q:      {range: [80, 200], step: 5, unit: kPa}
  z:      {range: [4.0, 7.0], step: 0.5, unit: m}
  a:      {range: [2.5, 5.0], step: 0.5, unit: m}
  b:      {range: [3.0, 8.0], step: 0.5, unit: m}
  c:      {range: [2.5, 5.0], step: 0.5, unit: m}
  d:      {range: [2.5, 7.0], step: 0.5, unit: m}
  IV:     {value: 0.005, symbol: I_N}
  blocks: {value: 200}

steps:
  N:
    expr: blocks * (corner_influence(a / z, c / z) + corner_influence(b / z, c / z) + corner_influence(a / z, d / z))
    round: 0.1
    reading: 5%
    plausible: [1, 200]
    note: Whole blocks and parts of blocks inside the outline, ring by ring
  p_chart: {expr: IV * N * q, unit: kPa, symbol: '\Delta\sigma_\mathrm{chart}', note: Every block adds the same stress}
  m1: {expr: a / z, reading: 0.005, note: 'Each side over the depth, which two decimals give closely enough'}
  n1: {expr: c / z, reading: 0.005}
  m2: {expr: b / z, reading: 0.005}
  n3: {expr: d / z, reading: 0.005}
  I1: {expr: 'corner_influence(m1, n1)', reading: 1%, note: 'Rectangle 1, where the wings meet'}
  I2: {expr: 'corner_influence(m2, n1)', reading: 1%, note: 'Rectangle 2, the east wing'}
  I3: {expr: 'corner_influence(m1, n3)', reading: 1%, note: 'Rectangle 3, the north wing'}
  p_P: {expr: q * (I1 + I2 + I3), unit: kPa, symbol: '\Delta\sigma_P', note: All three have a corner at P}
  m4: {expr: (a + b) / z, reading: 0.005}
  n5: {expr: (c + d) / z, reading: 0.005}
  I4: {expr: 'corner_influence(m4, n1)', reading: 1%, note: Rectangles 1 and 2 as one}
  I5: {expr: 'corner_influence(m1, n5)', reading: 1%, note: Rectangles 1 and 3 as one}
  p_Q:
    expr: q * (I4 + I5 - I1)
    unit: kPa
    symbol: '\Delta\sigma_Q'
    note: Both have a corner at the south-west corner, and they overlap in rectangle 1, which is taken off once

require:
  - min(a, b, c, d) >= 0.45 * z
  - max(b^2 + c^2, a^2 + d^2, a^2 + c^2) <= (1.8 * z)^2
  - max(a + b, c + d) <= 2.5 * z
  - b != d

text: |
  A flexible L-shaped raft applies a uniform pressure of {{ q }} to the surface of a deep, uniform soil. From its
  re-entrant corner P, the raft reaches {{ a }} to the west, {{ b }} to the east, {{ c }} to the south and {{ d }} to the
  north. The figure shows its plan, with north at the top, on a Newmark chart whose influence value is {{ IV }}. The
  plan is drawn with P at the centre, to the scale at which AB stands for a depth of {{ z }}.

figure:
  kind: newmark-chart
  depth: z
  point: P
  outline:
    - {x: -a, y: -c}
    - {x: b, y: -c}
    - {x: b, y: 0}
    - {x: 0, y: 0}
    - {x: 0, y: d}
    - {x: -a, y: d}
  rectangles:
    - {x: -a, y: -c, label: '1'}
    - {x: b, y: -c, label: '2'}
    - {x: -a, y: d, label: '3'}

tables: [corner-influence]

parts:
  - ask: Count the blocks of the chart that the raft covers, estimating the fraction of each that is partly covered.
    answer: N
    marks: 3
  - ask: From your count, find the increase in vertical stress {{ z }} below P.
    needs: [a]
    answer: p_chart
    marks: 2
    mistakes:
      - name: pressure-left-out
        set: {p_chart: 'IV * N * quantity(1, "kPa")'}
        credit: 0.5
        feedback: The count times the influence value is only the influence factor. Multiply it by the raft's pressure.
  - ask: Find the same stress by dividing the raft into rectangles and using the table of corner influence factors.
    needs: [b]
    answer: p_P
    marks: 4
    mistakes:
      - name: junction-left-out
        set: {p_P: q * (I2 + I3)}
        credit: 0.5
        feedback: Three rectangles meet at P. The one where the wings join is loaded too.
      - name: raft-as-one-rectangle
        set: {p_P: 'q * corner_influence((a + b) / z, (c + d) / z)'}
        credit: 0.25
        feedback: The table holds only under a corner of a rectangle, so divide the raft into rectangles that meet at P.
      - name: empty-corner-loaded
        set: {p_P: 'q * (I1 + I2 + I3 + corner_influence(m2, n3))'}
        credit: 0.5
        feedback: The raft does not cover the ground north-east of P, so only three rectangles count.
  - ask: Use {% if asked(c) %}the table{% else %}the table of corner influence factors{% endif %} to find the increase in vertical stress {{ z }} below the south-west corner of the raft.
    answer: p_Q
    marks: 3
    mistakes:
      - name: overlap-counted-twice
        set: {p_Q: q * (I4 + I5)}
        credit: 0.5
        feedback: The two long rectangles overlap where the wings join, so that area must be taken off once.
      - name: overlap-added
        set: {p_Q: q * (I4 + I5 + I1)}
        credit: 0.5
        feedback: The overlap is already in both long rectangles. Subtract it, and do not add it.
      - name: bounding-rectangle-used
        when: q * corner_influence(m4, n5) > 1.06 * p_Q
        set: {p_Q: 'q * corner_influence(m4, n5)'}
        credit: 0.5
        feedback: That rectangle takes in the ground north-east of P, which is not loaded.
      - name: distant-rectangle-subtracted
        set: {p_Q: 'q * (corner_influence(m4, n5) - corner_influence(m2, n3))'}
        credit: 0.25
        feedback: The empty rectangle has no corner over this point, so its factor cannot be read from the table.
      - name: quarter-of-inner-stress
        set: {p_Q: p_P / 4}
        feedback: The stress under a corner is no fixed share of that under P, so use rectangles that meet at this corner.
      - name: wings-left-out
        set: {p_Q: q * I1}
        credit: 0.25
        feedback: That is only the rectangle where the wings meet, and both wings add stress too.

examples:
  # The case's three stresses are 12.826, 17.171 and 7.5523 kPa, which are divided here by q.
  - name: three-rectangles
    given: {q: 120, z: 5, a: 3, b: 6, c: 3, d: 1.5}
    expect: {I1: 0.106883, I2: 0.143092, I3: 0.062936, p_P: 37.549, N: 62.582, p_chart: 37.549}
  # By numerical integration of the point load over the raft.
  - name: both-corners
    given: {q: 150, z: 5, a: 4, b: 6, c: 3, d: 5}
    expect: {p_P: 64.141, p_Q: 30.888}
