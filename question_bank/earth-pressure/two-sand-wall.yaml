# Covers: the active thrust and its height with two layers of sand and a water table.
title: Active thrust from two sands with a water table
topic: earth-pressure
minutes: 18

params:
  H1:      {range: [2.0, 4.5], step: 0.5, unit: m}
  H2:      {range: [2.5, 5.5], step: 0.5, unit: m}
  phi1:    {range: [26, 31], step: 1, unit: deg, symbol: "\\phi'_1"}
  phi2:    {range: [33, 38], step: 1, unit: deg, symbol: "\\phi'_2"}
  e1:      {range: [0.66, 0.85], step: 0.01}
  e2:      {range: [0.50, 0.65], step: 0.01}
  gamma_w: {value: 9.81, unit: kN/m^3}

steps:
  gamma1: {expr: (2.66 + 0.3 * e1) / (1 + e1) * gamma_w, unit: kN/m^3, round: 0.1}
  gamma2: {expr: (2.66 + e2) / (1 + e2) * gamma_w, unit: kN/m^3, round: 0.1, symbol: '\gamma_\mathrm{sat}'}
  Ka1: {expr: (1 - sin(phi1)) / (1 + sin(phi1)), symbol: 'K_{a1}', note: Active coefficient of the upper sand}
  Ka2: {expr: (1 - sin(phi2)) / (1 + sin(phi2)), symbol: 'K_{a2}', note: Active coefficient of the lower sand}
  p1:  {expr: Ka1 * gamma1 * H1, unit: kPa, note: Just above the boundary}
  p2:  {expr: Ka2 * gamma1 * H1, unit: kPa, note: 'Just below it, with the same vertical stress'}
  p3:  {expr: Ka2 * (gamma1 * H1 + (gamma2 - gamma_w) * H2), unit: kPa, note: 'At the base, from the effective vertical stress'}
  P1:  {expr: p1 * H1 / 2, unit: kN/m, note: Triangle in the upper sand}
  P2:  {expr: p2 * H2, unit: kN/m, note: Rectangle in the lower sand}
  P3:  {expr: (p3 - p2) * H2 / 2, unit: kN/m, note: Triangle in the lower sand}
  Pw:  {expr: gamma_w * H2^2 / 2, unit: kN/m, note: Water presses equally in all directions}
  P:   {expr: P1 + P2 + P3 + Pw, unit: kN/m}
  M:   {expr: P1 * (H2 + H1 / 3) + P2 * H2 / 2 + (P3 + Pw) * H2 / 3, unit: kN*m/m, note: Moments about the base}
  y:   {expr: M / P, unit: m, symbol: '\bar{y}'}

text: |
  A wall with a smooth vertical back retains two level layers of sand. The upper layer is {{ H1 }} thick, with
  $\gamma = {{ gamma1 }}$ and $\phi' = {{ phi1 }}$. The lower layer is {{ H2 }} thick, with
  $\gamma_\mathrm{sat} = {{ gamma2 }}$ and $\phi' = {{ phi2 }}$. The drains have blocked, and the water table stands
  at the top of the lower layer, with no seepage. There is no water in front of the wall. Use Rankine's active state,
  and take $\gamma_w = {{ gamma_w }}$.

figure:
  kind: retaining-wall
  water_table: H1
  layers:
    - thickness: H1
      material: sand
      label: |
        Loose sand
        $\gamma$ = {{ gamma1 }}, $\phi'$ = {{ phi1 }}
    - thickness: H2
      material: sand
      label: |
        Dense sand
        $\gamma_\mathrm{sat}$ = {{ gamma2 }}, $\phi'$ = {{ phi2 }}
  pressures:
    - {depth: 0, earth: 0}
    - {depth: H1, earth: p1}
    - {depth: H1, earth: p2}
    - {depth: H1 + H2, earth: p3, water: gamma_w * H2}
  thrust: '$P$ = {{ P }}'

parts:
  - ask: Find the active pressure just above the boundary between the layers.
    answer: p1
    marks: 2
  - ask: Find the active pressure just below that boundary.
    needs: [a]
    answer: p2
    marks: 1
    mistakes:
      - name: upper-coefficient
        set: {p2: p1}
        feedback: The vertical stress is the same, but the coefficient changes, so the pressure jumps at the boundary.
      - name: lower-weight-as-overburden
        set: {p2: Ka2 * gamma2 * H1}
        credit: 0.25
        feedback: The vertical stress at the boundary comes from the sand above it, so only the coefficient changes.
  - ask: Find the effective active pressure at the base of the wall, without the water pressure.
    answer: p3
    marks: 2
    mistakes:
      - name: saturated-unit-weight
        set: {p3: Ka2 * (gamma1 * H1 + gamma2 * H2)}
        credit: 0.5
        feedback: The coefficient applies to the effective stress, so use the submerged unit weight below the water table.
      - name: water-included
        set: {p3: p3 + gamma_w * H2}
        credit: 0.5
        feedback: That includes the water pressure.
      - name: upper-layer-not-carried
        set: {p3: Ka2 * (gamma2 - gamma_w) * H2, P2: 0 * P2, P3: Ka2 * (gamma2 - gamma_w) * H2^2 / 2}
        credit: 0.5
        feedback: The weight of the upper sand adds to the vertical stress all through the lower one.
  - ask: Find the total thrust of the soil and the water together, per metre of wall.
    answer: P
    marks: 3
    mistakes:
      - name: water-left-out
        set: {Pw: 0 * Pw}
        credit: 0.5
        feedback: The water pushes on the wall too.
      - name: water-factored
        set: {Pw: Ka2 * Pw}
        credit: 0.5
        feedback: Water presses equally in all directions, so its pressure is not multiplied by $K_a$.
      - name: rectangle-of-pressure-left-out
        set: {P2: 0 * P2}
        credit: 0.5
        feedback: The pressure is not zero at the top of the lower layer, so its diagram is a rectangle as well as a triangle.
      - name: water-pressure-as-thrust
        set: {Pw: 'gamma_w * H2 * quantity(1, "m")'}
        credit: 0.5
        feedback: That adds the greatest pressure of the water. Its thrust is the area of its triangle of pressure.
  - ask: Find the height of that total thrust above the base of the wall.
    needs: [d]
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
      - name: centroid-from-wrong-end
        when: P1 * H1 / 3 > 0.03 * M
        set: {M: M + P1 * H1 / 3}
        credit: 0.5
        feedback: The upper triangle acts a third of the way up its layer, and not two thirds.

examples:
  # The thrust and its height are from summing thin strips down the wall.
  - given: {H1: 3, H2: 4, gamma1: 17, gamma2: 20, phi1: 30, phi2: 35}
    expect: {p1: 17, p2: 13.820, p3: 24.866, P: 181.35, y: 2.0521}
