# Covers: the ordinary (Fellenius) method of slices in effective stress, with a pore pressure ratio.
title: The ordinary method of slices
topic: slopes
minutes: 24

params:
  n:     {range: [5, 6], step: 1}
  ones:  {choices: [1], count: n}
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
  T:  {expr: W * sin(alpha), unit: kN/m, note: Its component along the base}
  D:  {expr: sum(T), unit: kN/m, symbol: '\Sigma T'}
  l:  {expr: b / cos(alpha), unit: m, note: The length of each base}
  C:  {expr: c * sum(l), unit: kN/m, note: The force that cohesion can give}
  U:  {expr: ru * gamma * h * l, unit: kN/m, note: The force of the water on each base}
  N:  {expr: W * cos(alpha) - U, unit: kN/m, symbol: "N'"}
  SN: {expr: sum(N), unit: kN/m, symbol: "\\Sigma N'"}
  F:  (C + SN * tan(phi)) / D

require:
  - min(N) > 0
  - 1.05 < F < 2.2

text: |
  A slope {{ H }} high is of clay with $\gamma = {{ gamma }}$, $c' = {{ c }}$ and $\phi' = {{ phi }}$. The soil above a
  trial circle is cut into {{ n }} slices, each of width $b = {{ b }}$. The table gives the height and the base angle on
  the centre line of each. A negative angle means that the base rises towards the toe. The pore pressure on each base is
  $u = r_u \gamma h$, with $r_u = {{ ru }}$.

  Use the ordinary method of slices, for one metre of the slope. Take each slice to have a weight $W = \gamma b h$, a
  straight base of length $l$, and an effective normal force $N' = W\cos\alpha - ul$.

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
  - ask: Find the net force that drives the slip, summing every weight's component along the circle with its sign.
    answer: D
    marks: 3
    mistakes:
      - name: toe-slice-driving
        set: {T: abs(T)}
        when: min(T) < -0.01 * D
        credit: 0.5
        feedback: A slice with a negative base angle resists the slip, so its term is negative.
      - name: sine-and-cosine-swapped
        set: {T: W * cos(alpha)}
        credit: 0.5
        feedback: The component along the base is $W\sin\alpha$.
      - name: slice-width-left-out
        set: {W: 'gamma * h * quantity(1, "m")'}
        credit: 0.5
        feedback: A slice weighs $\gamma b h$, so multiply by its width.
  - ask: Find the total force that cohesion can give along the bases.
    answer: C
    marks: 2
    mistakes:
      - name: width-for-length
        set: {C: c * n * b}
        credit: 0.5
        feedback: Cohesion acts along the sloping base, whose length is $b/\cos\alpha$.
      - name: width-times-cosine
        set: {l: b * cos(alpha)}
        credit: 0.5
        feedback: A sloping base is longer than the slice is wide, so divide $b$ by $\cos\alpha$.
  - ask: Find the sum of the effective normal forces on the bases.
    answer: SN
    marks: 3
    mistakes:
      - name: total-stress
        set: {N: W * cos(alpha)}
        credit: 0.5
        feedback: Take the force of the water, $ul$, from each normal force.
      - name: width-for-length
        set: {U: ru * W}
        credit: 0.5
        feedback: The water presses on the sloping base, whose length is $b/\cos\alpha$.
      - name: ru-on-water-weight
        set: {U: 'ru * quantity(9.81, "kN/m^3") * h * l'}
        credit: 0.5
        feedback: The ratio $r_u$ multiplies the unit weight of the soil, and not that of water.
      - name: pore-pressure-as-force
        set: {U: 'ru * gamma * h * quantity(1, "m")'}
        credit: 0.5
        feedback: The pore pressure is a stress, so multiply it by the length of the base.
  - ask: Find the factor of safety on this circle.
    answer: F
    marks: 2
    mistakes:
      - name: cohesion-left-out
        set: {F: SN * tan(phi) / D}
        credit: 0.5
        feedback: Cohesion resists the slip too.
      - name: friction-applied-to-cohesion
        set: {F: (C + SN) * tan(phi) / D}
        credit: 0.5
        feedback: Only the normal forces are multiplied by $\tan\phi'$, and the cohesion is added in full.

examples:
  # The first tests the slices against a circle found by search. The second is worked slice by slice.
  - given: {H: 10, beta: 30, n: 5, ones: [1, 1, 1, 1, 1], b: 4.2, R: 18}
    expect: {h: [1.63, 4.15, 5.66, 5.98, 3.52], alpha: [-8, 5.4, 19.2, 34.2, 52.6]}
  - given: {b: 4.2, h: [1.63, 4.15, 5.66, 5.98, 3.52], alpha: [-8, 5.4, 19.2, 34.2, 52.6], c: 12, phi: 28, gamma: 20, ru: 0.2}
    expect: {D: 687.35, C: 298.81, SN: 1109.5, F: 1.293}
