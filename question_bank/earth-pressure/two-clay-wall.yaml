# Covers: active pressure, thrust and its height with two undrained clay layers.
title: Active thrust from two layers of clay
topic: earth-pressure
minutes: 18

params:
  H1:     {range: [3.5, 6.0], step: 0.5, unit: m}
  H2:     {range: [2.0, 4.0], step: 0.5, unit: m}
  gamma1: {range: [16.5, 19.0], step: 0.1, unit: kN/m^3}
  gamma2: {range: [17.0, 20.0], step: 0.1, unit: kN/m^3}
  c1:     {range: [12, 18], step: 1, unit: kPa}
  c2:     {range: [17, 28], step: 1, unit: kPa}

steps:
  z0: {expr: 2 * c1 / gamma1, unit: m, note: 'With $\phi_u = 0$, $K_a = 1$ and the pressure is $\sigma_v - 2c_u$'}
  p1: {expr: gamma1 * H1 - 2 * c1, unit: kPa, note: Just above the boundary}
  p2: {expr: gamma1 * H1 - 2 * c2, unit: kPa, note: 'Just below it, with the same vertical stress'}
  p3: {expr: gamma1 * H1 + gamma2 * H2 - 2 * c2, unit: kPa, note: At the base}
  P1: {expr: p1 * (H1 - z0) / 2, unit: kN/m, note: 'Triangle in the upper clay, below the crack'}
  P2: {expr: p2 * H2, unit: kN/m, note: Rectangle in the lower clay}
  P3: {expr: (p3 - p2) * H2 / 2, unit: kN/m, note: Triangle in the lower clay}
  Pa: {expr: P1 + P2 + P3, unit: kN/m}
  M:  {expr: P1 * (H2 + (H1 - z0) / 3) + P2 * H2 / 2 + P3 * H2 / 3, unit: kN*m/m, note: Moments about the base}
  y:  {expr: M / Pa, unit: m, symbol: '\bar{y}'}

  # Only the other accepted methods use these.
  sigma_v: {expr: gamma1 * H1, unit: kPa}

require:
  - c2 - c1 >= quantity(3, "kPa")
  - p2 > quantity(15, "kPa")

text: |
  A wall with a smooth vertical back retains two level layers of saturated clay. The upper layer is {{ H1 }} thick, with
  $\gamma = {{ gamma1 }}$ and $c_u = {{ c1 }}$. The lower layer is {{ H2 }} thick, with $\gamma = {{ gamma2 }}$ and
  $c_u = {{ c2 }}$. Use Rankine's active state in total stress, with $\phi_u = 0$. The clay cracks wherever it would be in
  tension, and the cracks stay dry.

figure:
  kind: retaining-wall
  layers:
    - thickness: H1
      material: clay
      label: |
        Upper clay
        $\gamma$ = {{ gamma1 }}, $c_u$ = {{ c1 }}
    - thickness: H2
      material: clay
      label: |
        Lower clay
        $\gamma$ = {{ gamma2 }}, $c_u$ = {{ c2 }}
  pressures:
    - {depth: 0, earth: -2 * c1}
    - {depth: H1, earth: p1}
    - {depth: H1, earth: p2}
    - {depth: H1 + H2, earth: p3}
  thrust: '$P_a$ = {{ Pa }}'

parts:
  - ask: Find the depth of the tension crack.
    answer: z0
    marks: 1
    mistakes:
      - name: cohesion-not-doubled
        set: {z0: c1 / gamma1}
        credit: 0.25
        feedback: The principal stresses differ by the diameter of Mohr's circle, which is $2c_u$.
  - ask: Find the active pressure just above the boundary between the layers.
    answer: p1
    marks: 1
    mistakes:
      - name: cohesion-not-doubled
        set: {p1: gamma1 * H1 - c1}
        credit: 0.25
        feedback: The principal stresses differ by the diameter of Mohr's circle, which is $2c_u$.
  - ask: Find the active pressure just below that boundary.
    needs: [b]
    answer: p2
    marks: 1
    mistakes:
      - name: upper-cohesion
        set: {p2: p1}
        feedback: The cohesion changes at the boundary, so the pressure jumps there.
      - name: cohesion-not-doubled
        set: {p2: gamma1 * H1 - c2}
        credit: 0.25
        feedback: The principal stresses differ by the diameter of Mohr's circle, which is $2c_u$.
    also_accept:
      - name: vertical-stress-first
        set: {p2: sigma_v - 2 * c2}
        feedback: The active pressure is the vertical stress less twice the cohesion.
  - ask: Find the active pressure at the base of the wall.
    answer: p3
    marks: 1
    mistakes:
      - name: cohesion-not-doubled
        set: {p3: gamma1 * H1 + gamma2 * H2 - c2}
        credit: 0.25
        feedback: The principal stresses differ by the diameter of Mohr's circle, which is $2c_u$.
  - ask: Sketch the pressure diagram over the whole height of the wall, marking your values.
    needs: [a, b, c, d]
    rubric:
      - {point: 'No pressure acts down to the foot of the crack (tension may be shown, if it is not counted), and it then grows in a straight line.', marks: 1}
      - {point: 'The pressure drops suddenly at the boundary, and grows in a straight line to the base, with the values marked.', marks: 1}
  - ask: Find the active thrust per metre of wall.
    answer: Pa
    marks: 3
    mistakes:
      - name: tension-counted
        set:
          P1: (p1 - 2 * c1) * H1 / 2
          M: gamma1 * H1^2 / 2 * (H2 + H1 / 3) - 2 * c1 * H1 * (H2 + H1 / 2) + P2 * H2 / 2 + P3 * H2 / 3
        credit: 0.5
        feedback: Cracked clay cannot pull on the wall, so leave the tension out.
      - name: crack-ignored
        set: {P1: p1 * H1 / 2}
        credit: 0.5
        feedback: The upper triangle starts at the foot of the crack, not at the top of the wall.
      - name: one-triangle
        when: abs(p3 * (H1 + H2) / 2 / Pa - 1) > 0.04
        set: {Pa: p3 * (H1 + H2) / 2}
        credit: 0.25
        feedback: The pressure starts at the foot of the crack and jumps at the boundary, so add up the diagram piece by piece.
      - name: rectangle-of-pressure-left-out
        set: {P2: 0 * P2}
        credit: 0.5
        feedback: The pressure is not zero at the top of the lower layer, so its diagram is a rectangle as well as a triangle.
      - name: one-triangle-below-crack
        when: abs(p3 * (H1 + H2 - z0) / 2 / Pa - 1) > 0.04
        set: {Pa: p3 * (H1 + H2 - z0) / 2}
        credit: 0.25
        feedback: The pressure jumps at the boundary, so add up the diagram piece by piece.
  - ask: Find the height of that thrust above the base of the wall.
    needs: [f]
    answer: y
    marks: 3
    mistakes:
      - name: upper-arm-from-boundary
        set: {M: M - P1 * H2}
        credit: 0.5
        feedback: The arm of the upper triangle is measured from the base of the wall, so it includes the lower layer.
      - name: depth-from-top
        set: {y: H1 + H2 - y}
        credit: 0.75
        feedback: That is the depth below the top of the wall.
      - name: third-of-height
        set: {y: (H1 + H2) / 3}
        feedback: Only a triangle of pressure over the whole wall acts at a third of its height.
      - name: third-of-uncracked-height
        when: abs((H1 + H2 - z0) / 3 / y - 1) > 0.03
        set: {y: (H1 + H2 - z0) / 3}
        credit: 0.25
        feedback: The diagram below the crack is not one triangle, so take the moment of each piece.

examples:
  - name: active-two-clays
    given: {H1: 5, gamma1: 19, c1: 15, H2: 3, gamma2: 17, c2: 18}
    expect: {p1: 65.000, p2: 59.000, p3: 110.00, Pa: 364.68, y: 2.2001}
