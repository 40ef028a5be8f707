# Covers: Bishop's simplified method: one trial, the factor of safety that it settles on, and what the method assumes.
title: Bishop's simplified method
topic: slopes
minutes: 28

params:
  n:     {range: [4, 5], step: 1}
  ones:  {choices: [1], count: n}
  F0:    {value: 1.0}
  H:     {range: [6.0, 14.0], step: 0.5, unit: m}
  beta:  {range: [24, 36], step: 1, unit: deg}
  back:  {range: [0.25, 0.50], step: 0.05}
  bulge: {range: [0.72, 0.90], step: 0.01}
  c:     {range: [5, 20], step: 1, unit: kPa, symbol: "c'"}
  phi:   {range: [22, 32], step: 1, unit: deg, symbol: "\\phi'"}
  gamma: {range: [18.5, 21.0], step: 0.5, unit: kN/m^3}
  ru:    {range: [0.15, 0.35], step: 0.05}

steps:
  # The circle runs from the toe, which is the origin, to the point (reach, H). Each slice is measured on its centre line.
  b:     {expr: (H / tan(beta) + back * H) / n, unit: m, round: 0.1}
  reach: {expr: n * b, unit: m}
  chord: {expr: sqrt(reach^2 + H^2), unit: m}
  R:     {expr: bulge * chord, unit: m, round: 0.1}
  x_O:   {expr: reach / 2 - sqrt(R^2 - chord^2 / 4) * H / chord, unit: m}
  y_O:   {expr: sqrt(R^2 - x_O^2), unit: m}
  x:     {expr: (cumsum(ones) - 0.5) * b, unit: m}
  # The lower of the face and the crest, slice by slice.
  y:     {expr: (x * tan(beta) + H - abs(x * tan(beta) - H)) / 2, unit: m}
  h:     {expr: y - y_O + sqrt(R^2 - (x - x_O)^2), unit: m, round: 0.01}
  alpha: {expr: asin((x - x_O) / R), unit: deg, round: 0.1}

  W:  {expr: gamma * b * h, unit: kN/m, note: The weight of each slice}
  T:  {expr: W * sin(alpha), unit: kN/m}
  D:  {expr: sum(T), unit: kN/m, symbol: '\Sigma T'}
  S:  {expr: c * b + W * (1 - ru) * tan(phi), unit: kN/m, note: 'The numerator for each slice, as $ub = r_u W$'}
  m0: {expr: cos(alpha) + sin(alpha) * tan(phi) / F0, note: '$m_\alpha$ for the first trial'}
  F1: sum(S / m0) / D
  m:  cos(alpha) + sin(alpha) * tan(phi) / F
  F:  {solve: F == sum(S / m) / D, between: [0.6, 8], note: Repeat the trial with each new value until it stops changing}

require:
  - 1.45 < F < 2.5

text: |
  A slope {{ H }} high is of clay with $\gamma = {{ gamma }}$, $c' = {{ c }}$ and $\phi' = {{ phi }}$. The soil above a
  trial circle is cut into {{ n }} slices, each of width $b = {{ b }}$ and weight $W = \gamma b h$ for one metre of the
  slope. The pore pressure on each base is $u = r_u \gamma h$, with $r_u = {{ ru }}$. Bishop's simplified method gives

  $$F = \frac{1}{\sum W\sin\alpha} \sum \frac{c'b + (W - ub)\tan\phi'}{m_\alpha}, \qquad
  m_\alpha = \cos\alpha + \frac{\sin\alpha \, \tan\phi'}{F}$$

  The table is for the centre line of each slice. A negative angle means that the base rises towards the toe.

  | Slice | Height $h$ (m) | Base angle $\alpha$ (°) |
  |---|---|---|
  {% for height in h %}
  | {{ loop.index }} | {{ height | number }} | {{ alpha[loop.index0] | number }} |
  {% endfor %}

figure:
  kind: slope
  height: H
  angle: beta
  circle: {radius: R, end: reach, slices: n}
  material: clay
  label: |
    $\gamma$ = {{ gamma }}
    $c'$ = {{ c }}
    $\phi'$ = {{ phi }}

parts:
  - ask: Find $\sum W\sin\alpha$.
    answer: D
    marks: 2
    mistakes:
      - name: toe-slice-driving
        set: {T: abs(T)}
        when: min(T) < -0.015 * D
        credit: 0.5
        feedback: A slice with a negative base angle resists the slip, so its term is negative.
      - name: slice-width-left-out
        set: {W: 'gamma * h * quantity(1, "m")'}
        credit: 0.5
        feedback: A slice weighs $\gamma b h$, so multiply by its width.
  - ask: Put a trial value of $F = {{ F0 }}$ into $m_\alpha$, and find the value of $F$ that the formula then gives.
    answer: F1
    marks: 4
    mistakes:
      - &dry
        name: total-stress
        set: {S: c * b + W * tan(phi)}
        credit: 0.5
        feedback: Take the force of the water, $ub$, from each weight.
      - name: multiplied-by-m-alpha
        set: {F1: sum(S * m0) / D}
        when: abs(sum(S * m0) / D - F1) > 0.04 * F1
        credit: 0.5
        feedback: Each slice's term is divided by $m_\alpha$.
      - name: toe-slice-driving
        when: min(T) < -0.015 * D
        set: {T: abs(T), m0: cos(alpha) + abs(sin(alpha)) * tan(phi) / F0}
        credit: 0.5
        feedback: A negative base angle keeps its sign, both in $W\sin\alpha$ and in $m_\alpha$.
      - &pore-pressure-as-force
        name: pore-pressure-as-force
        set: {S: 'c * b + (W - ru * gamma * h * quantity(1, "m")) * tan(phi)'}
        credit: 0.5
        feedback: The pore pressure is a stress, so multiply it by $b$ before taking it from the weight.
      - name: m-alpha-left-out
        when: abs(sum(S) / D - F1) > 0.04 * F1
        set: {F1: sum(S) / D}
        credit: 0.5
        feedback: Divide each slice's term by its own $m_\alpha$ before adding them.
  - ask: Repeat until $F$ changes by less than 0.01, and give the factor of safety.
    needs: [b]
    answer: F
    marks: 3
    mistakes:
      - *dry
      - name: one-trial-only
        set: {m: m0}
        credit: 0.25
        feedback: That is the result of the first trial. Put it back into $m_\alpha$, and repeat.
      - name: toe-slice-driving
        when: min(T) < -0.015 * D
        set: {T: abs(T), m: cos(alpha) + abs(sin(alpha)) * tan(phi) / F}
        credit: 0.5
        feedback: A negative base angle keeps its sign, both in $W\sin\alpha$ and in $m_\alpha$.
      - *pore-pressure-as-force
      - name: trial-and-result-averaged
        set: {F: (F0 + F1) / 2}
        feedback: The answer does not lie between the trial and its result. Put the result back into $m_\alpha$, and repeat.
  - ask: What does the method assume about the forces between the slices?
    choices:
      - They are horizontal.
      - They are vertical.
      - They are parallel to each base.
      - They are parallel to the face.
    answer: They are horizontal.
    solution: With no shear between the slices, resolving each one vertically gives the normal force on its base.

examples:
  # The first tests the slices against a circle found by search. The second balances each slice vertically.
  - given: {H: 10, beta: 30, n: 5, ones: [1, 1, 1, 1, 1], b: 4.2, R: 18}
    expect: {h: [1.63, 4.15, 5.66, 5.98, 3.52], alpha: [-8, 5.4, 19.2, 34.2, 52.6]}
  - given: {b: 4.2, h: [1.63, 4.15, 5.66, 5.98, 3.52], alpha: [-8, 5.4, 19.2, 34.2, 52.6], c: 12, phi: 28, gamma: 20, ru: 0.2}
    expect: {D: 687.35, F1: 1.3675, F: 1.4513}
