# Covers: a strip whose pressure rises linearly, under and outside it; a trapezoidal pressure by superposition.
title: Stress under a wedge of stored material
topic: stress
minutes: 16

params:
  q:    {range: [60, 160], step: 5, unit: kPa}
  q0:   {range: [20, 50], step: 5, unit: kPa}
  B:    {range: [4.0, 9.0], step: 0.5, unit: m}
  z:    {range: [3.0, 7.0], step: 0.5, unit: m}
  d:    {range: [1.5, 3.0], step: 0.5, unit: m}
  side: {choices: [left, right]}

steps:
  theta: {expr: atan(B / z), unit: rad, note: The angle that the strip subtends below either edge}
  p1: {expr: q / (2 * pi) * sin(2 * theta), unit: kPa, symbol: '\Delta\sigma_1', note: 'Here $x = 0$ and $\beta = -\theta$'}
  p2: {expr: q * theta / pi, unit: kPa, symbol: '\Delta\sigma_2', note: 'Here $x = B$, $\alpha = \theta$ and $\beta = 0$'}
  x: {expr: '-d if side == "left" else B + d', unit: m, note: Measured from the unloaded edge}
  tan_beta: {expr: (x - B) / z, symbol: '\tan\beta'}
  beta: {expr: atan(tan_beta), unit: rad}
  tan_O: {expr: x / z, symbol: '\tan\theta_O'}
  theta_O: {expr: atan(tan_O), unit: rad, note: From the vertical to the unloaded edge}
  alpha: {expr: theta_O - beta, unit: rad}
  sine: {expr: sin(2 * beta), symbol: '\sin 2\beta'}
  p3: {expr: q / pi * (x / B * alpha - sine / 2), unit: kPa, symbol: '\Delta\sigma_3'}
  p_uniform:
    expr: q0 / q * (p1 + p2)
    unit: kPa
    symbol: '\Delta\sigma_u'
    note: 'A uniform strip is two triangles that face each other, and point 2 is under the high edge of one and the low edge of the other'
  total: {expr: p2 + p_uniform, unit: kPa, symbol: '\Delta\sigma'}

require:
  - 0.6 * B <= z <= 1.2 * B
  - 0.3 * z <= d <= 0.6 * z

text: |
  Material is heaped along a long bay of width $B = {{ B }}$. Its pressure on the ground rises linearly from zero at the
  left edge to $q = {{ q }}$ at the right. At a depth $z$ and a distance $x$ to the right of the left edge, it adds a
  vertical stress

  $$\Delta\sigma_z = \frac{q}{\pi}\left[\frac{x}{B}\,\alpha - \frac{\sin 2\beta}{2}\right]$$

  where $\tan\beta = (x - B)/z$ and $\tan(\alpha + \beta) = x/z$. Thus $\alpha$ is the angle, in radians, that the bay
  subtends at the point. Both $x$ and $\beta$ may be negative. Points 1, 2 and 3 are all {{ z }} deep.

figure:
  kind: surface-loads
  strip: {left: 0, right: B, shape: triangular, label: '$q$ = {{ q }}'}
  points:
    - {x: 0, depth: z, name: '1'}
    - {x: B, depth: z, name: '2'}
    - {x: x, depth: z, name: '3'}

parts:
  - ask: Find the vertical stress added at point 1, under the left edge.
    answer: p1
    marks: 2
    mistakes:
      - name: sign-of-beta
        set: {p1: -p1}
        credit: 0.5
        feedback: To the left of the high edge $\beta$ is negative. A downward load cannot lower the vertical stress.
      - name: half-left-out
        set: {p1: 2 * p1}
        credit: 0.5
        feedback: The term in $\sin 2\beta$ is halved.
      - name: no-load-overhead
        set: {p1: 0 * q}
        feedback: Stress spreads sideways, so a point with no load directly above it still gets some.
  - ask: Find the vertical stress added at point 2, under the right edge.
    answer: p2
    marks: 2
    mistakes:
      - name: degrees-for-radians
        set: {p2: 'q * number(theta, "deg") / pi'}
        credit: 0.75
        feedback: The angle $\alpha$ must be in radians. The added stress can never be more than $q$.
  - ask: Find the vertical stress added at point 3, which is {{ d }} outside the {{ side }} edge.
    answer: p3
    marks: 3
    mistakes:
      - name: wrong-side
        set: {x: 'B + d if side == "left" else -d'}
        credit: 0.5
        feedback: The distance $x$ is measured from the edge where the pressure is zero, and is negative to the left of it.
      - name: half-left-out
        set: {p3: q / pi * (x / B * alpha - sine)}
        credit: 0.5
        feedback: The term in $\sin 2\beta$ is halved.
      - name: degrees-for-radians
        set: {p3: 'q / pi * (x / B * number(alpha, "deg") - sine / 2)'}
        credit: 0.75
        feedback: The angle $\alpha$ must be in radians.
  - ask: >-
      More material is added, which raises the pressure by {{ q0 }} across the whole width of the bay. Find the vertical
      stress that all the material then adds at point 2.
    answer: total
    marks: 3
    mistakes:
      - name: still-a-triangle
        set: {p_uniform: q0 / q * p2}
        credit: 0.25
        feedback: The pressure is now a trapezium, which is the first triangle and a uniform strip, and not a taller triangle.
      - name: no-spread
        set: {p_uniform: q0}
        credit: 0.25
        feedback: The new load covers only the bay, so just a part of its pressure reaches point 2.

examples:
  - name: triangular-strip
    given: {q: 100, B: 4, z: 3, d: 2, side: right}
    expect: {p1: 15.279, p2: 29.517, p3: 10.096}
  - name: triangular-strip-beyond-zero
    given: {q: 100, B: 4, z: 3, d: 2, side: left}
    expect: {p3: 4.4699}
  - name: triangular-strip-middle
    given: {q: 100, B: 4, z: 3, x: 2}
    expect: {p3: 33.408}
  # By numerical integration of the point load over the trapezium.
  - name: trapezium
    given: {q: 100, q0: 40, B: 4, z: 3}
    expect: {total: 47.435}
