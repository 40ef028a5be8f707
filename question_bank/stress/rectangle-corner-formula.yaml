# Covers: Newmark's formula for the corner of a rectangle, in both of its branches, and the depth at which they meet.
title: Stress under the corner of a raft, at shallow and great depth
topic: stress
minutes: 16

params:
  q:  {range: [60, 200], step: 5, unit: kPa}
  B:  {range: [3.0, 8.0], step: 0.5, unit: m}
  L:  {range: [4.0, 12.0], step: 0.5, unit: m}
  z1: {range: [5.0, 12.0], step: 0.5, unit: m}
  z2: {range: [1.0, 4.0], step: 0.5, unit: m}

steps:
  m1: B / z1
  n1: L / z1
  V1: m1^2 + n1^2 + 1
  W1: m1^2 * n1^2
  theta1:
    expr: atan(2 * sqrt(V1 * W1) / (V1 - W1))
    unit: rad
    note: 'Here $W < V$, so the tangent is positive and the angle is less than 90°'
  T1: {expr: 2 * sqrt(V1 * W1) * (V1 + 1) / ((V1 + W1) * V1), note: The first term in the bracket}
  I1: (T1 + theta1) / (4 * pi)
  p1: {expr: q * I1, unit: kPa, symbol: '\Delta\sigma_1'}
  S: {expr: B^2 + L^2, unit: m^2, note: 'The angle is 90° where $W = V$, that is, where $z^4 + Sz^2 - B^2L^2 = 0$'}
  zs: {expr: sqrt((sqrt(S^2 + 4 * B^2 * L^2) - S) / 2), unit: m, symbol: 'z_{90}', note: The positive root}
  m2: B / z2
  n2: L / z2
  V2: m2^2 + n2^2 + 1
  W2: m2^2 * n2^2
  theta2:
    expr: pi - atan(2 * sqrt(V2 * W2) / (W2 - V2))
    unit: rad
    note: 'Here $W > V$, so the tangent is negative and the angle lies between 90° and 180°'
  T2: {expr: 2 * sqrt(V2 * W2) * (V2 + 1) / ((V2 + W2) * V2), note: The first term in the bracket}
  I2: (T2 + theta2) / (4 * pi)
  p2: {expr: q * I2, unit: kPa, symbol: '\Delta\sigma_2'}

require:
  - B < L <= 2 * B
  - W1 < 0.5 * V1
  - 1.6 * V2 < W2 < 12 * V2

text: |
  A flexible raft of width $B = {{ B }}$ and length $L = {{ L }}$ applies a uniform pressure $q = {{ q }}$ to the surface
  of an elastic half-space. By Newmark's formula, it adds at a depth $z$ below its corner P a vertical stress

  $$\Delta\sigma_z = \frac{q}{4\pi}\left[\frac{2\sqrt{VW}}{V + W}\cdot\frac{V + 1}{V} + \theta\right], \qquad \tan\theta = \frac{2\sqrt{VW}}{V - W}$$

  where $m = B/z$, $n = L/z$, $V = m^2 + n^2 + 1$ and $W = m^2 n^2$. The angle $\theta$ lies between 0 and $\pi$.

figure:
  kind: loaded-plan
  outline: [{x: 0, y: 0}, {x: L, y: 0}, {x: L, y: B}, {x: 0, y: B}]
  points: [{x: L, y: B, name: P}]
  caption: Plan

parts:
  - ask: Find the vertical stress added {{ z1 }} below P.
    answer: p1
    marks: 3
    mistakes:
      - &degrees
        name: degrees-for-radians
        set: {I1: (T1 + theta1 * 180 / pi) / (4 * pi), I2: (T2 + theta2 * 180 / pi) / (4 * pi)}
        credit: 0.75
        feedback: The angle must be in radians.
  - ask: Find the depth below P at which $\theta$ is exactly a right angle.
    answer: zs
    marks: 3
    mistakes:
      - name: w-set-to-one
        set: {zs: sqrt(B * L)}
        feedback: The angle is a right angle where its tangent is infinite, which is where $W = V$.
  - ask: Find the vertical stress added {{ z2 }} below P.
    answer: p2
    marks: 4
    mistakes:
      - name: negative-angle
        set: {theta2: theta2 - pi}
        credit: 0.5
        feedback: When $W > V$ a calculator gives a negative angle. Add $\pi$ to it.
      - name: acute-angle
        set: {theta2: pi - theta2}
        credit: 0.5
        feedback: When $W > V$ the angle has passed 90°, so take the acute angle from $\pi$.
      - *degrees
  - ask: To what does the stress added below P tend as the depth tends to zero?
    choices: [zero, a quarter of $q$, a half of $q$, the whole of $q$]
    answer: a quarter of $q$
    shuffle: false
    solution: The first term vanishes and $\theta$ tends to $\pi$. Four such corners would surround the point and give $q$.

examples:
  - name: rectangle-corner-branches
    given: {q: 100, B: 3, L: 4, z1: 5, z2: 1}
    expect: {p1: 12.474, zs: 2.1972, p2: 24.554}
  # Each branch, just on its own side of the depth at which they meet.
  - name: rectangle-corner-at-the-switch
    given: {q: 100, B: 3, L: 4, z1: 2.1975, z2: 2.1969}
    expect: {p1: 21.746, p2: 21.746}
