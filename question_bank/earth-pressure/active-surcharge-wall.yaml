# Covers: the active thrust and its height on a wall with a surcharge.
title: Active thrust on a wall with a surcharge
topic: earth-pressure
minutes: 13

params:
  H:      {range: [4.0, 8.0], step: 0.2, unit: m}
  gamma:  {range: [15.0, 17.5], step: 0.1, unit: kN/m^3}
  phi:    {range: [27, 35], step: 1, unit: deg, symbol: "\\phi'"}
  q:      {range: [20, 45], step: 1, unit: kPa}
  margin: {range: [1.15, 1.45], step: 0.01}

steps:
  P_max:
    expr: margin * (1 - sin(phi)) / (1 + sin(phi)) * (q * H + gamma * H^2 / 2)
    unit: kN/m
    round: 5
  Ka:     {expr: (1 - sin(phi)) / (1 + sin(phi)), note: Rankine's active coefficient, plausible: [0.1, 1]}
  p_base: {expr: Ka * (q + gamma * H), unit: kPa, note: The surcharge adds to the vertical stress at every depth}
  P1:     {expr: Ka * q * H, unit: kN/m, note: 'The rectangle, from the surcharge'}
  P2:     {expr: Ka * gamma * H^2 / 2, unit: kN/m, note: 'The triangle, from the weight of the sand'}
  Pa:     {expr: P1 + P2, unit: kN/m}
  M:      {expr: P1 * H / 2 + P2 * H / 3, unit: kN*m/m, note: Moments about the base}
  y:      {expr: M / Pa, unit: m, symbol: '\bar{y}'}
  q_max:  {expr: (P_max - P2) / (Ka * H), unit: kPa, note: Only the rectangle grows with the surcharge}

text: |
  A wall {{ H }} high, with a smooth vertical back, retains level dry sand with $\gamma = {{ gamma }}$ and
  $\phi' = {{ phi }}$. The whole surface of the sand carries a surcharge of {{ q }}. The wall yields enough for
  Rankine's active state to develop.

figure:
  kind: retaining-wall
  surcharge: '$q$ = {{ q }}'
  layers:
    - thickness: H
      material: sand
      label: |
        Dry sand
        $\gamma$ = {{ gamma }}, $\phi'$ = {{ phi }}
  pressures:
    - {depth: 0, earth: Ka * q}
    - {depth: H, earth: p_base}
  thrust: '$P_a$ = {{ Pa }}'

parts:
  - ask: Find the coefficient of active earth pressure.
    answer: Ka
    marks: 1
    mistakes:
      - name: passive-coefficient
        set: {Ka: 1 / Ka}
        feedback: That is the passive coefficient. The active one is less than 1.
      - name: at-rest-coefficient
        set: {Ka: 1 - sin(phi)}
        feedback: That is the coefficient at rest, for a wall that does not move.
  - ask: Find the active pressure at the base of the wall.
    answer: p_base
    marks: 2
    mistakes:
      - name: surcharge-not-factored
        set: {p_base: q + Ka * gamma * H, P1: q * H}
        credit: 0.5
        feedback: The surcharge is a vertical stress, so it too is multiplied by $K_a$.
      - name: surcharge-left-out
        set: {p_base: Ka * gamma * H}
        credit: 0.5
        feedback: A wide surcharge adds $K_a q$ to the pressure at every depth.
  - ask: Find the total active thrust per metre of wall.
    answer: Pa
    marks: 2
    mistakes:
      - name: one-triangle
        set: {Pa: p_base * H / 2}
        credit: 0.25
        feedback: The pressure at the top is not zero, so the diagram is a trapezium.
      - name: surcharge-not-factored
        set: {P1: q * H}
        credit: 0.5
        feedback: The surcharge is a vertical stress, so it too is multiplied by $K_a$.
      - name: surcharge-left-out
        set: {Pa: P2}
        credit: 0.5
        feedback: The surcharge adds a thrust of $K_a q H$.
  - ask: Find the height of that thrust above the base of the wall.
    needs: [c]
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
  - ask: The wall can safely resist a thrust of {{ P_max }}. Find the greatest surcharge that may be allowed in place of the present one.
    answer: q_max
    marks: 2
    mistakes:
      - name: extra-surcharge
        set: {q_max: q_max - q}
        credit: 0.5
        feedback: That is how much may be added. The question asks for the whole surcharge.
      - name: surcharge-not-factored
        set: {q_max: (P_max - P2) / H}
        credit: 0.5
        feedback: The surcharge is a vertical stress, so it too is multiplied by $K_a$.
      - name: surcharge-in-proportion
        set: {q_max: q * P_max / Pa}
        feedback: The thrust of the sand itself does not change, so the total is not in proportion to the surcharge.
      - name: one-triangle
        set: {q_max: 2 * P_max / (Ka * H) - gamma * H}
        credit: 0.25
        feedback: The pressure at the top is not zero, so the diagram is a trapezium.

examples:
  - name: active-with-surcharge
    given: {H: 4, gamma: 18, phi: 30, q: 36}
    expect: {Pa: 96.000, y: 1.6667}
  # 24 kN/m to spare is 6 kPa more on the wall, or 18 kPa more on the ground.
  - given: {H: 4, gamma: 18, phi: 30, q: 36, P_max: 120}
    expect: {p_base: 36, q_max: 54}
