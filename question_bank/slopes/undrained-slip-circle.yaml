# Covers: moments on a trial circle in undrained clay; Taylor's stability number, and why it gives a lower factor.
title: An undrained slip circle in a steep cut
topic: slopes
minutes: 15

tables:
  # Each number is the greatest found in a search over circles through the toe, by summing thin strips.
  taylor:
    title: Taylor's stability number for undrained clay, $N_s = c_u/(F \gamma H)$
    columns:
      beta: {unit: deg, symbol: '\beta'}
      Ns: {symbol: N_s}
    rows:
      - [55, 0.183]
      - [60, 0.191]
      - [65, 0.199]
      - [70, 0.208]
      - [75, 0.219]
      - [80, 0.231]
      - [90, 0.261]

params:
  H:     {range: [4.0, 9.0], step: 0.2, unit: m}
  beta:  {range: [56, 78], step: 1, unit: deg}
  cu:    {range: [22, 55], step: 1, unit: kPa}
  gamma: {range: [17.5, 20.0], step: 0.5, unit: kN/m^3}
  back:  {range: [1.0, 1.4], step: 0.05}
  bulge: {range: [0.75, 0.95], step: 0.01}

steps:
  # The circle runs from the toe, which is the origin, to the point (reach, H). The sliding mass is a segment of the
  # circle and the triangle between its chord and the crest.
  crest: {expr: H / tan(beta), unit: m}
  reach: {expr: crest + back * H, unit: m}
  chord: {expr: sqrt(reach^2 + H^2), unit: m}
  R:     {expr: bulge * chord, unit: m, round: 0.1}
  half:  {expr: asin(chord / (2 * R)), unit: deg}
  x_O:   {expr: reach / 2 - R * cos(half) * H / chord, unit: m}
  segment:  {expr: 'R^2 * (number(half, "rad") - sin(half) * cos(half))', unit: m^2}
  triangle: {expr: back * H^2 / 2, unit: m^2}
  theta: {expr: 2 * half, unit: deg, round: 0.1}
  A:     {expr: segment + triangle, unit: m^2, round: 0.1}
  d:     {expr: (chord^2 * H / 12 + triangle * ((crest + reach) / 3 - x_O)) / (segment + triangle), unit: m, round: 0.01}

  Md: {expr: gamma * A * d, unit: kN*m/m, note: The moment of the weight about O}
  La: {expr: 'R * number(theta, "rad")', unit: m, note: 'The length of the arc, with $\theta$ in radians'}
  Mr: {expr: cu * La * R, unit: kN*m/m, note: The strength acts along the arc at an arm $R$}
  F:  Mr / Md
  Ns: {expr: 'lookup(taylor, beta, "Ns")', note: Interpolated in the table}
  F_min: {expr: cu / (Ns * gamma * H)}

require:
  - 1.1 < F_min < 2.4
  - F > 1.07 * F_min
  # The angle lies between two of the table's.
  - mod(round(number(beta, "deg")), 5) > 0

text: |
  A cut {{ H }} deep is made quickly at $\beta = {{ beta }}$ in saturated clay with $\gamma = {{ gamma }}$,
  $c_u = {{ cu }}$ and $\phi_u = 0$. A trial circle through the toe has a radius of {{ R }}, and its arc subtends
  {{ theta }} at the centre O. The sliding mass has an area of {{ A }}, and its centroid is {{ d }} horizontally from O.
  There is no tension crack.

  {{ taylor }}

figure:
  kind: slope
  height: H
  angle: beta
  circle: {radius: R, end: reach, label: '$R$ = {{ R }}', angle_label: '$\theta$ = {{ theta }}', arm_label: '{{ d }}'}
  material: clay
  label: |
    Clay
    $\gamma$ = {{ gamma }}
    $c_u$ = {{ cu }}

parts:
  - ask: Find the greatest moment about O that the clay on the arc can resist, per metre of the cut.
    answer: Mr
    marks: 3
    mistakes:
      - name: chord-for-arc
        set: {La: 2 * R * sin(theta / 2)}
        credit: 0.5
        feedback: The strength acts along the whole arc, which is longer than its chord.
      - name: degrees-for-radians
        set: {La: 'R * number(theta, "deg")'}
        credit: 0.75
        feedback: The length of the arc is $R\theta$ with $\theta$ in radians.
      - name: slope-angle-for-arc
        when: abs(beta - theta) > 0.04 * theta
        set: {La: 'R * number(beta, "rad")'}
        credit: 0.5
        feedback: The length of the arc comes from the angle that it subtends at O, and not from the angle of the slope.
      - name: force-on-arc-given
        set: {Mr: 'cu * La * quantity(1, "m")'}
        credit: 0.5
        feedback: That is the force along the arc, so multiply it by its arm $R$.
  - ask: Find the factor of safety on the trial circle.
    answer: F
    marks: 2
    mistakes:
      - name: factor-inverted
        set: {F: Md / Mr}
        credit: 0.5
        feedback: A factor of safety is the resisting moment over the disturbing one.
      - name: arm-of-weight-left-out
        set: {Md: 'gamma * A * quantity(1, "m")'}
        credit: 0.5
        feedback: The disturbing moment is the weight times the distance of its centroid from O.
  - ask: Interpolate in the table to find the least factor of safety of the cut.
    answer: F_min
    marks: 3
    mistakes:
      - name: vertical-cut
        set: {Ns: 'lookup(taylor, quantity(90, "deg"), "Ns")'}
        credit: 0.5
        feedback: That stability number is for a vertical cut.
      - name: radius-for-height
        set: {F_min: cu / (Ns * gamma * R)}
        credit: 0.5
        feedback: Taylor's number goes with the height of the cut, and not with the radius of a circle.
  - ask: Why do the two factors differ?
    needs: [b, c]
    choices:
      - The trial circle is not the critical one.
      - The table allows for a crack full of water.
      - The table is for the drained state of the clay.
      - The table ignores the clay's weight.
    answer: The trial circle is not the critical one.
    solution: Taylor's number comes from the worst of all circles, so no trial circle can give a lower factor.

examples:
  # The area, the centroid and the arc are from summing thin strips.
  - given: {H: 6, beta: 65, back: 1.2, R: 10}
    expect: {theta: 71.3, A: 36.5, d: 3.91}
  - given: {H: 6, beta: 65, R: 10, theta: 71.3, A: 36.5, d: 3.91, cu: 35, gamma: 19}
    expect: {Mr: 4355.5, F: 1.6062, F_min: 1.5428}
  - {given: {beta: 62}, expect: {Ns: 0.1942}}
