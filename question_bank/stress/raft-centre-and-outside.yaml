# Covers: a rectangle by corner factors, under a corner, under its centre and at a point outside it; 2:1 spread beside them.
title: Stress under and beside a rectangular raft
topic: stress
minutes: 16

params:
  q: {range: [60, 200], step: 5, unit: kPa}
  B: {range: [4, 10], step: 1, unit: m}
  L: {range: [6, 15], step: 1, unit: m}
  d: {range: [1.5, 4.0], step: 0.5, unit: m}
  z: {range: [4, 9], step: 1, unit: m}

steps:
  m1: {expr: B / z, reading: 0.005, note: 'Each side over the depth, which two decimals give closely enough'}
  n1: {expr: L / z, reading: 0.005}
  I1: {expr: 'corner_influence(m1, n1)', reading: 1%}
  pA: {expr: q * I1, unit: kPa, symbol: '\Delta\sigma_A'}
  m2: {expr: B / (2 * z), reading: 0.005, note: Four equal rectangles meet at the centre}
  n2: {expr: L / (2 * z), reading: 0.005}
  I2: {expr: 'corner_influence(m2, n2)', reading: 1%}
  pC: {expr: 4 * q * I2, unit: kPa, symbol: '\Delta\sigma_C'}
  n3: {expr: (L + d) / z, reading: 0.005, note: 'On each side of the centre line, rectangle 3 reaches from E to the far end'}
  I3: {expr: 'corner_influence(m2, n3)', reading: 1%}
  n4: {expr: d / z, reading: 0.005, note: 'Rectangle 4, from E to the near end, is not loaded'}
  I4: {expr: 'corner_influence(m2, n4)', reading: 1%}
  pE: {expr: 2 * q * (I3 - I4), unit: kPa, symbol: '\Delta\sigma_E'}
  spread:
    expr: q * B * L / ((B + z) * (L + z))
    unit: kPa
    symbol: '\Delta\sigma_{2:1}'
    note: Each side of the loaded area grows by $z$

require:
  - B < L <= 2 * B
  - 0.8 * z <= B <= 1.6 * z
  - L + d <= 2.5 * z
  - 0.3 * z <= d <= 0.5 * z

text: |
  A flexible raft, {{ B }} wide and {{ L }} long, applies a uniform pressure of {{ q }} to the surface of a deep, uniform
  soil. A is one of its corners and C is its centre. E lies on its long centre line, {{ d }} beyond one end.{% if asked(a, b, c) %} Use the table
  of corner influence factors{% if asked(all) %} for the first three parts{% else %}, unless a part names another method{% endif %}.{% endif %}

figure:
  kind: loaded-plan
  outline: [{x: d, y: -B / 2}, {x: d + L, y: -B / 2}, {x: d + L, y: B / 2}, {x: d, y: B / 2}]
  points:
    - {x: d + L, y: B / 2, name: A}
    - {x: d + L / 2, y: 0, name: C}
    - {x: 0, y: 0, name: E}
  rectangles:
    - {x: d + L, y: -B / 2, label: '3'}
    - {x: d, y: -B / 2, label: '4'}
  caption: Plan

tables: [corner-influence]

parts:
  - ask: Find the increase in vertical stress {{ z }} below A.
    answer: pA
    marks: 2
    mistakes:
      - name: depth-over-side
        when: abs(corner_influence(z / B, z / L) - I1) > 0.06 * I1
        set: {m1: z / B, n1: z / L}
        credit: 0.5
        feedback: The table takes each side over the depth, and not the depth over the side.
  - ask: Find the increase in vertical stress {{ z }} below C.
    answer: pC
    marks: 3
    mistakes:
      - name: sides-not-halved
        set: {pC: 4 * q * I1}
        credit: 0.5
        feedback: Each of the four rectangles has half the width and half the length of the raft.
      - name: one-quarter-only
        set: {pC: q * I2}
        credit: 0.5
        feedback: That is the stress from one quarter of the raft, and four quarters meet at C.
      - name: depth-over-side
        when: abs(corner_influence(2 * z / B, 2 * z / L) - I2) > 0.06 * I2
        set: {m2: 2 * z / B, n2: 2 * z / L}
        credit: 0.5
        feedback: The table takes each side over the depth, and not the depth over the side.
  - ask: Find the increase in vertical stress {{ z }} below E.
    answer: pE
    marks: 4
    mistakes:
      - name: gap-added
        set: {pE: 2 * q * (I3 + I4)}
        credit: 0.5
        feedback: The ground between E and the raft is not loaded, so those rectangles must be subtracted.
      - name: gap-not-subtracted
        set: {pE: 2 * q * I3}
        credit: 0.5
        feedback: The long rectangles take in unloaded ground between E and the raft. Take it off.
      - name: one-side-only
        set: {pE: q * (I3 - I4)}
        credit: 0.5
        feedback: That is for the half of the raft on one side of the centre line.
      - name: point-in-line-with-edge
        when: q * (corner_influence(m1, n3) - corner_influence(m1, n4)) < 0.88 * pE
        set: {pE: 'q * (corner_influence(m1, n3) - corner_influence(m1, n4))'}
        credit: 0.5
        feedback: E is on the centre line, so take rectangles of half the width, and double their stress.
      - name: no-load-overhead
        set: {pE: 0 * q}
        feedback: Stress spreads sideways, so a point with no load directly above it still gets some.
  - ask: Estimate the mean increase in vertical stress at {% if asked(a, b, c) %}that depth{% else %}a depth of {{ z }}{% endif %}, by spreading the load at 2 vertical to 1 horizontal.
    answer: spread
    marks: 2
    solution: This is a mean over the spread area, and it is less than the elastic stress under the centre.
    mistakes:
      - name: spread-at-45-degrees
        set: {spread: q * B * L / ((B + 2 * z) * (L + 2 * z))}
        credit: 0.5
        feedback: The load spreads by $z/2$ past each edge, so each side grows by $z$ in all.
      - name: spread-as-a-strip
        set: {spread: q * B / (B + z)}
        credit: 0.5
        feedback: The load spreads along the raft as well as across it.
      - name: pressure-spread-as-load
        set: {spread: 'q * quantity(1, "m^2") / ((B + z) * (L + z))'}
        credit: 0.5
        feedback: It is the whole load $qBL$ that is spread over the larger area.

examples:
  # The case's 8, 1.9276 and 1.1686 t/m2, each times 9.81.
  - name: square-centre-and-corner
    given: {q: 78.48, B: 4, L: 4, z: 5}
    expect: {pC: 18.910, pA: 11.464}
  # By numerical integration of the point load over the raft; 8100 kN over 11 m by 14 m.
  - name: outside-point
    given: {q: 150, B: 6, L: 9, d: 2, z: 5}
    expect: {pA: 31.548, pC: 78.632, pE: 22.193, spread: 52.597}
