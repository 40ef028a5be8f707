# Covers: the weight and the triangle of forces of a trial wedge; a line load; the greatest thrust governs.
title: Trial wedges behind a wall with a line load
topic: walls
minutes: 18

params:
  H:      {range: [4.0, 9.0], step: 1.0, unit: m}
  phi:    {range: [30, 36], step: 1, unit: deg, symbol: "\\phi'"}
  delta:  {range: [15, 22], step: 1, unit: deg}
  gamma:  {choices: [16, 18], unit: kN/m^3}  # so that the formula in part (a) has nothing to round
  Q:      {range: [30, 120], step: 5, unit: kN/m}
  theta1: {range: [68, 72], step: 1, unit: deg}
  theta2: {range: [56, 60], step: 1, unit: deg}
  theta3: {range: [43, 47], step: 1, unit: deg}

steps:
  top:  {expr: 0.15 * H, unit: m, round: 0.1}
  base: {expr: 0.5 * H, unit: m, round: 0.1}
  a:  {expr: H * (0.4 / tan(theta1) + 0.6 / tan(theta2)), unit: m, round: 0.1}
  W1: {expr: gamma * H^2 / (2 * tan(theta1)), unit: kN/m, note: Plane 1 comes up in front of the load}
  P1: {expr: W1 * sin(theta1 - phi) / cos(theta1 - phi - delta), unit: kN/m, note: By the sine rule in the triangle of forces}
  W2: {expr: gamma * H^2 / (2 * tan(theta2)) + Q, unit: kN/m, note: Wedge 2 carries the load}
  P2: {expr: W2 * sin(theta2 - phi) / cos(theta2 - phi - delta), unit: kN/m}
  W3: {expr: gamma * H^2 / (2 * tan(theta3)) + Q, unit: kN/m, note: So does wedge 3}
  P3: {expr: W3 * sin(theta3 - phi) / cos(theta3 - phi - delta), unit: kN/m}

text: |
  A wall {{ H }} high has a vertical back, and retains level, dry sand with $\gamma = {{ gamma }}$ and
  $\phi' = {{ phi }}$. The angle of wall friction is $\delta = {{ delta }}$. A vertical line load of {{ Q }} runs
  parallel to the wall, {{ a }} behind it. The active thrust is to be estimated by Coulomb's method, from trial planes
  1, 2 and 3. They rise from the heel at {{ theta1 }}, {{ theta2 }} and {{ theta3 }} to the horizontal. Calculate
  each thrust as the whole inclined force on a metre of wall.

figure:
  kind: gravity-wall
  height: H
  top: top
  base: base
  planes:
    - {angle: theta1, label: '1', angle_label: '{{ theta1 }}'}
    - {angle: theta2, label: '2', angle_label: '{{ theta2 }}'}
    - {angle: theta3, label: '3', angle_label: '{{ theta3 }}'}
  line_load: {distance: a, label: '{{ Q }}'}
  material: sand
  label: |
    Dry sand
    $\gamma$ = {{ gamma }}
    $\phi'$ = {{ phi }}

parts:
  - ask: >-
      Write the weight of sand, in kN/m, in a wedge whose plane rises at an angle $\theta$ to the horizontal. Put in
      your numbers, so that $\theta$ is the only symbol. You may use any trigonometric function.
    formula: gamma * H^2 / (2 * tan(theta))
    variables: {theta: [0.7, 1.3]}
    solution: The wedge is a triangle of height $H$ and width $H/\tan\theta$.
    mistakes:
      - name: half-left-out
        formula: gamma * H^2 / tan(theta)
        credit: 0.25
        feedback: The wedge is a triangle, so its area is half its height times its width.
      - name: wedge-width-inverted
        formula: gamma * H^2 * tan(theta) / 2
        credit: 0.25
        feedback: The angle is to the horizontal, so the width of the wedge is $H/\tan\theta$.
  - ask: Find the thrust from wedge 1.
    answer: P1
    marks: 3
    mistakes:
      - name: load-outside-wedge
        set: {W1: W1 + Q}
        credit: 0.5
        feedback: The load stands beyond plane 1, so this wedge does not carry it.
      - name: smooth-wall
        set: {P1: W1 * tan(theta1 - phi)}
        credit: 0.5
        feedback: That is for a smooth wall. The thrust is inclined at $\delta$ to the normal.
      - name: half-left-out
        set: {W1: 2 * W1, W2: 2 * W2 - Q, W3: 2 * W3 - Q}
        credit: 0.5
        feedback: The wedge is a triangle, so its area is half its height times its width.
      - name: wedge-width-inverted
        set:
          W1: gamma * H^2 * tan(theta1) / 2
          W2: gamma * H^2 * tan(theta2) / 2 + Q
          W3: gamma * H^2 * tan(theta3) / 2 + Q
        credit: 0.5
        feedback: The angle is to the horizontal, so the width of the wedge is $H/\tan\theta$.
      - name: wall-friction-reversed
        set: {P1: W1 * sin(theta1 - phi) / cos(theta1 - phi + delta)}
        credit: 0.5
        feedback: The wedge slides down, so the friction of the wall on it acts upwards and lowers the thrust.
  - ask: Find the thrust from wedge 2.
    answer: P2
    marks: 2
    mistakes:
      - name: line-load-left-out
        set: {W2: W2 - Q}
        credit: 0.5
        feedback: The load stands on this wedge, so it adds to the weight.
      - name: smooth-wall
        set: {P2: W2 * tan(theta2 - phi)}
        credit: 0.5
        feedback: That is for a smooth wall. The thrust is inclined at $\delta$ to the normal.
      - name: wall-friction-reversed
        set: {P2: W2 * sin(theta2 - phi) / cos(theta2 - phi + delta)}
        credit: 0.5
        feedback: The wedge slides down, so the friction of the wall on it acts upwards and lowers the thrust.
      - name: line-load-added-to-thrust
        set: {P2: (W2 - Q) * sin(theta2 - phi) / cos(theta2 - phi - delta) + Q}
        credit: 0.5
        feedback: The line load is vertical, so it adds to the weight in the triangle of forces.
  - ask: Find the thrust from wedge 3.
    answer: P3
    marks: 2
    mistakes:
      - name: line-load-left-out
        set: {W3: W3 - Q}
        credit: 0.5
        feedback: The load stands on this wedge, so it adds to the weight.
      - name: smooth-wall
        when: cos(theta3 - phi) / cos(theta3 - phi - delta) < 0.985
        set: {P3: W3 * tan(theta3 - phi)}
        credit: 0.5
        feedback: That is for a smooth wall. The thrust is inclined at $\delta$ to the normal.
      - name: wall-friction-reversed
        set: {P3: W3 * sin(theta3 - phi) / cos(theta3 - phi + delta)}
        credit: 0.5
        feedback: The wedge slides down, so the friction of the wall on it acts upwards and lowers the thrust.
      - name: line-load-added-to-thrust
        set: {P3: (W3 - Q) * sin(theta3 - phi) / cos(theta3 - phi - delta) + Q}
        credit: 0.5
        feedback: The line load is vertical, so it adds to the weight in the triangle of forces.
  - ask: What do these trials show about Coulomb's active thrust on this wall?
    needs: [b, c, d]
    choices:
      - It is at least the greatest of the three.
      - It is at most the smallest of the three.
      - It is equal to the mean of the three values.
      - It is equal to the sum of the three values.
    answer: It is at least the greatest of the three.
    solution: The wall must hold every wedge, and one that was not tried may push harder than these.

examples:
  # Each wedge's area is from its corners, and its thrust from resolving the forces in two directions.
  - given: {H: 6, gamma: 18, phi: 32, delta: 20, Q: 60, theta1: 70, theta2: 58, theta3: 45}
    expect: {P1: 76.339, P2: 115.69, P3: 87.03}
