# Covers: the stress at a point that is outside a loaded rectangle in both directions, by four corner rectangles.
# Over all draws, interpolating in the printed table moves (a) by under 0.7% and (b) by under 2.3%.
title: Stress at a point beyond the corner of a raft
topic: foundations
minutes: 16

params:
  q: {range: [100, 300], step: 5, unit: kPa}
  B: {range: [5, 12], step: 1, unit: m}
  L: {range: [7, 16], step: 1, unit: m}
  a: {range: [1.0, 3.0], step: 0.5, unit: m}
  b: {range: [1.0, 3.0], step: 0.5, unit: m}
  z: {choices: [5, 6, 8, 10], unit: m}

steps:
  m1: {expr: (L + a) / z, reading: 0.005, note: Rectangle 1 reaches from P to the far corner of the raft}
  n1: {expr: (B + b) / z, reading: 0.005}
  I1: {expr: 'corner_influence(m1, n1)', reading: 0.5%}
  p1: {expr: q * I1, unit: kPa, symbol: '\Delta\sigma_1'}
  n2: {expr: b / z, note: Rectangles 2 and 3 are the unloaded strips along two sides}
  I2: {expr: 'corner_influence(m1, n2)', reading: 1%}
  m2: a / z
  I3: {expr: 'corner_influence(m2, n1)', reading: 1%}
  I4: {expr: 'corner_influence(m2, n2)', reading: 2%, note: 'Rectangle 4 lies in both strips, and so is taken off twice'}
  pP: {expr: q * (I1 - I2 - I3 + I4), unit: kPa, symbol: '\Delta\sigma_P'}
  R:  {expr: sqrt((a + L / 2)^2 + (b + B / 2)^2 + z^2), unit: m, note: Distance from the centre of the raft to the point}
  p_point: {expr: 3 * q * B * L * z^3 / (2 * pi * R^5), unit: kPa, symbol: '\Delta\sigma_\mathrm{point}'}

  # Only the other accepted method uses these.
  r:        {expr: sqrt((a + L / 2)^2 + (b + B / 2)^2), unit: m}
  r_over_z: r / z
  I_B:      3 / (2 * pi) / (1 + r_over_z^2)^2.5

require:
  - B < L <= 2 * B
  - B >= 0.8 * z
  - L + a <= 2.5 * z
  - 0.2 * z <= a <= 0.4 * z
  - 0.2 * z <= b <= 0.4 * z

text: |
  A flexible raft, {{ L }} long and {{ B }} wide, applies a uniform pressure of {{ q }} to the surface of a deep, uniform
  soil. In plan, P lies {{ a }} beyond the line of one end and {{ b }} beyond the line of one side. Stresses are wanted
  {{ z }} below P. Use the table of corner influence factors, at the end of the paper, {% if asked(all) %}for the first two parts{% else %}unless a part names another method{% endif %}.

figure:
  kind: loaded-plan
  outline: [{x: -a, y: -b}, {x: -a - L, y: -b}, {x: -a - L, y: -b - B}, {x: -a, y: -b - B}]
  points: [{x: 0, y: 0, name: P}]
  rectangles:
    - {x: -a - L, y: -b - B, label: '1'}
    - {x: -a - L, y: -b, label: '2'}
    - {x: -a, y: -b - B, label: '3'}
    - {x: -a, y: -b, label: '4'}
  caption: Plan

tables: [corner-influence]

parts:
  - ask: >-
      Find the increase in vertical stress if the pressure covered the whole rectangle from P to the farthest corner of
      the raft.
    answer: p1
    marks: 2
    mistakes:
      - name: sides-of-raft-only
        when: corner_influence(L / z, B / z) < 0.975 * I1
        set: {m1: L / z, n1: B / z}
        credit: 0.5
        feedback: The rectangle reaches from P, so each side is that of the raft plus the distance beyond it.
      - name: corner-taken-as-centre
        set: {p1: 4 * p1}
        credit: 0.5
        feedback: P is at a corner of this one rectangle, so its factor is not multiplied by four.
  - ask: Find the increase in vertical stress that the raft alone causes.
    answer: pP
    marks: 5
    mistakes:
      - name: overlap-not-restored
        set: {pP: q * (I1 - I2 - I3)}
        credit: 0.5
        feedback: The small rectangle at P lies in both unloaded strips. It was taken off twice, so add it back once.
      - name: overlap-subtracted
        set: {pP: q * (I1 - I2 - I3 - I4)}
        credit: 0.5
        feedback: The small rectangle at P has been taken off twice already, so it must be added.
      - name: strips-not-subtracted
        set: {pP: q * (I1 - I4)}
        credit: 0.25
        feedback: The unloaded ground is two whole strips, and not just the small rectangle at P.
    also_accept:
      - name: from-the-whole-rectangle
        set: {pP: p1 - q * (I2 + I3 - I4)}
        feedback: The stress from the unloaded strips may be taken off that from the whole rectangle.
  - ask: Estimate that increase again by Boussinesq's formula, with the whole load as a point load at the centre of the raft.
    needs: [b]
    answer: p_point
    marks: 3
    solution: A point load is a fair model only at a distance of several times the size of the raft.
    mistakes:
      - name: offset-ignored
        set: {R: z}
        credit: 0.25
        feedback: That is the stress straight under the load, and P is off to one side.
      - name: pressure-as-point-load
        set: {p_point: '3 * q * quantity(1, "m^2") * z^3 / (2 * pi * R^5)'}
        credit: 0.5
        feedback: The point load is the pressure times the area of the raft.
      - name: plan-distance-for-slant
        set: {R: r}
        credit: 0.5
        feedback: $R$ is the slant distance from the load to the point, so it includes the depth.
      - name: load-at-nearest-corner
        set: {R: sqrt(a^2 + b^2 + z^2)}
        credit: 0.5
        feedback: The point load stands at the centre of the raft, so measure from there.
    also_accept:
      - name: by-influence-factor
        set: {p_point: q * B * L * I_B / z^2}
        feedback: The influence factor for a point load follows from $r/z$.

examples:
  # By numerical integration of the point load over each area.
  - given: {q: 200, B: 6, L: 9, a: 2, b: 1.5, z: 6}
    expect: {p1: 42.611, pP: 16.206, p_point: 11.567}
