# Covers: the three coefficients and their ratios; the at-rest thrust, and its height with a surcharge.
title: Earth pressure at rest on a rigid wall
topic: earth-pressure
minutes: 13

params:
  H:     {range: [4.0, 10.0], step: 0.2, unit: m}
  phi:   {range: [28, 37], step: 0.5, unit: deg, symbol: "\\phi'"}
  loose: {range: [-0.03, 0.03], step: 0.01}
  q:     {range: [20, 45], step: 1, unit: kPa}

steps:
  e:     0.72 - 0.025 * (number(phi, "deg") - 28) + loose
  gamma: {expr: '2.66 * quantity(9.81, "kN/m^3") / (1 + e)', unit: kN/m^3, round: 0.1}
  K0:    {expr: 1 - sin(phi), note: Jaky's formula, plausible: [0.1, 1]}
  P0:    {expr: K0 * gamma * H^2 / 2, unit: kN/m, note: The area of the triangle of pressure}
  Ka:    {expr: (1 - sin(phi)) / (1 + sin(phi)), note: Rankine's active coefficient}
  Kp:    {expr: (1 + sin(phi)) / (1 - sin(phi)), note: Rankine's passive coefficient}
  Pa:    {expr: Ka * gamma * H^2 / 2, unit: kN/m}
  ratio: {expr: Kp / Ka, symbol: P_p/P_a, note: Each thrust is in proportion to its coefficient}
  Pq:    {expr: K0 * q * H, unit: kN/m, note: The surcharge adds a rectangle of pressure}
  P:     {expr: P0 + Pq, unit: kN/m}
  M:     {expr: P0 * H / 3 + Pq * H / 2, unit: kN*m/m, note: Moments about the base}
  y:     {expr: M / P, unit: m, symbol: '\bar{y}'}

text: |
  A massive wall {{ H }} high, with a smooth vertical back, is keyed into rock so that it cannot move. It retains level,
  dry, normally consolidated sand with $\gamma = {{ gamma }}$ and $\phi' = {{ phi }}$. Use Jaky's formula for the state
  at rest, and Rankine's theory for the active and passive states.

figure:
  kind: retaining-wall
  layers:
    - thickness: H
      material: sand
      label: |
        Dry sand
        $\gamma$ = {{ gamma }}, $\phi'$ = {{ phi }}
  pressures:
    - {depth: 0, earth: 0}
    - {depth: H, earth: K0 * gamma * H}
  thrust: '$P_0$ = {{ P0 }}, no surcharge'

parts:
  - ask: Find the coefficient of earth pressure at rest.
    answer: K0
    marks: 1
    mistakes:
      - name: active-coefficient
        set: {K0: Ka}
        feedback: That is the active coefficient, which needs the wall to move away from the soil.
  - ask: Find the thrust at rest, per metre of wall.
    answer: P0
    marks: 2
    mistakes:
      - name: half-left-out
        set: {P0: K0 * gamma * H^2}
        credit: 0.5
        feedback: The pressure grows from zero at the top, so the diagram is a triangle and not a rectangle.
      - name: base-pressure-as-thrust
        set: {P0: 'K0 * gamma * H * quantity(1, "m")'}
        credit: 0.5
        feedback: That is the pressure at the base. The thrust is the area of the triangle of pressure.
  - ask: Find the least value to which that thrust could fall if the wall were free to yield.
    needs: [b]
    answer: Pa
    marks: 2
    mistakes:
      - name: wrong-state
        set: {Pa: Kp * gamma * H^2 / 2}
        credit: 0.5
        feedback: That is the passive thrust. A wall that yields brings the soil to the active state.
      - name: rankine-tangent-not-squared
        set: {Ka: sqrt(Ka), Kp: sqrt(Kp)}
        credit: 0.5
        feedback: In the form $\tan^2(45° \mp \phi'/2)$, Rankine's coefficients have the tangent squared.
      - name: base-pressure-as-thrust
        set: {Pa: 'Ka * gamma * H * quantity(1, "m")'}
        credit: 0.5
        feedback: That is the pressure at the base. The thrust is the area of the triangle of pressure.
      - name: half-left-out
        set: {Pa: Ka * gamma * H^2}
        credit: 0.5
        feedback: The pressure grows from zero at the top, so the diagram is a triangle and not a rectangle.
  - ask: Find the ratio of the passive thrust to the active thrust for this wall.
    answer: ratio
    marks: 2
    mistakes:
      - name: definition-inverted
        set: {ratio: Ka / Kp}
        credit: 0.25
        feedback: That is the active thrust over the passive one.
      - name: compared-with-rest
        set: {ratio: Kp / K0}
        credit: 0.5
        feedback: That compares the passive thrust with the thrust at rest.
      - name: passive-coefficient-for-ratio
        set: {ratio: Kp}
        credit: 0.5
        feedback: That is the passive coefficient. Divide it by the active one.
  - ask: >-
      The wall does not move, and a wide surcharge of {{ q }} is placed on the sand. Find the height of the total
      thrust above the base of the wall.
    answer: y
    marks: 3
    mistakes:
      - name: arm-of-the-triangle-alone
        set: {y: H / 3}
        credit: 0.25
        feedback: Only the triangle acts at a third of the height. The thrust from the surcharge acts at half the height.
      - name: depth-from-top
        set: {y: H - y}
        credit: 0.75
        feedback: That is the depth below the top of the wall.
      - name: half-of-height
        set: {y: H / 2}
        feedback: Only the thrust from the surcharge acts at half the height. That of the sand acts at a third.
      - name: surcharge-not-factored
        set: {Pq: q * H}
        credit: 0.5
        feedback: The surcharge is a vertical stress, so it too is multiplied by $K_0$.

examples:
  - name: at-rest-thrust
    given: {H: 10, gamma: 20, phi: 30}
    expect: {K0: 0.50000, Ka: 0.33333, Kp: 3.0000, P0: 500.00}
  # A trapezium from 20 to 120 kPa has its centroid (10 / 3) x 160 / 140 above the base.
  - given: {H: 10, gamma: 20, phi: 30, q: 40}
    expect: {Pa: 333.33, ratio: 9, y: 3.8095}
