# Covers: a gravity wall's safety against sliding and overturning, the line of the resultant, and the base pressure.
title: Stability of a gravity wall
topic: walls
minutes: 22

params:
  H:       {range: [3.0, 6.5], step: 0.1, unit: m}
  a:       {range: [0.5, 1.0], step: 0.1, unit: m}
  share:   {range: [0.38, 0.54], step: 0.01}
  phi:     {range: [29, 38], step: 1, unit: deg, symbol: "\\phi'"}
  delta_b: {range: [22, 33], step: 1, unit: deg}
  gamma:   {range: [16.0, 18.5], step: 0.1, unit: kN/m^3}
  gamma_c: {choices: [23.0, 23.5, 24.0], unit: kN/m^3}

steps:
  B:  {expr: share * H, unit: m, round: 0.1}
  Ka: {expr: (1 - sin(phi)) / (1 + sin(phi)), note: Rankine's active coefficient}
  Pa: {expr: Ka * gamma * H^2 / 2, unit: kN/m}
  W1: {expr: gamma_c * a * H, unit: kN/m, note: The rectangle under the top of the wall}
  W2: {expr: gamma_c * (B - a) * H / 2, unit: kN/m, note: The triangle in front of it}
  V:  {expr: W1 + W2, unit: kN/m}
  Fs: {expr: V * tan(delta_b) / Pa, note: Friction on the base over the thrust}
  Mr: {expr: W1 * (B - a / 2) + W2 * 2 * (B - a) / 3, unit: kN*m/m, note: Resisting moment about the toe}
  Mo: {expr: Pa * H / 3, unit: kN*m/m, note: Overturning moment about the toe}
  Fo: Mr / Mo
  x:  {expr: (Mr - Mo) / V, unit: m, symbol: '\bar{x}', note: From the toe to the resultant}
  e:  {expr: B / 2 - x, unit: m, note: 'This is under $B/6$, so the whole base presses on the soil'}
  q_max: {expr: V / B * (1 + 6 * e / B), unit: kPa}

require:
  - 0.06 * B < e < 0.155 * B
  - Fs > 1.15

text: |
  The concrete wall in the figure has a smooth vertical back, and weighs {{ gamma_c }}. It retains level, dry sand with
  $\gamma = {{ gamma }}$ and $\phi' = {{ phi }}$, in Rankine's active state. The angle of friction under the base is
  {{ delta_b }}, with no adhesion. There is no soil in front of the wall. Work with one metre of its length.

figure:
  kind: gravity-wall
  height: H
  top: a
  base: B
  material: sand
  label: |
    Dry sand
    $\gamma$ = {{ gamma }}
    $\phi'$ = {{ phi }}

parts:
  - ask: Find the active thrust.
    answer: Pa
    marks: 2
    mistakes:
      - name: half-left-out
        set: {Pa: Ka * gamma * H^2}
        credit: 0.5
        feedback: The pressure grows from zero at the top, so the diagram is a triangle and not a rectangle.
      - name: base-friction-in-coefficient
        when: abs(phi - delta_b) > quantity(0.5, "deg")
        set: {Ka: (1 - sin(delta_b)) / (1 + sin(delta_b))}
        credit: 0.5
        feedback: The active coefficient comes from $\phi'$ of the sand, and not from the friction under the base.
  - ask: Find the factor of safety against sliding.
    answer: Fs
    marks: 2
    mistakes:
      - name: friction-of-the-fill
        set: {Fs: V * tan(phi) / Pa}
        when: abs(phi - delta_b) > quantity(1.5, "deg")
        credit: 0.5
        feedback: The wall slides on its base, so use the angle of friction there, and not that of the fill.
      - name: factor-inverted
        set: {Fs: 1 / Fs}
        credit: 0.5
        feedback: A factor of safety is the resistance over the force that it resists.
      - name: wall-taken-as-rectangle
        set: {W2: 2 * W2, Mr: gamma_c * H * B^2 / 2}
        credit: 0.5
        feedback: The front of the wall slopes, so its section is a rectangle and a triangle.
  - ask: Find the factor of safety against overturning about the toe.
    answer: Fo
    marks: 3
    mistakes:
      - name: thrust-at-mid-height
        set: {Mo: Pa * H / 2}
        credit: 0.5
        feedback: A triangle of pressure acts at a third of the height.
      - name: weight-at-mid-base
        set: {Mr: V * B / 2}
        credit: 0.5
        feedback: The wall is not symmetrical. Take the moments of its rectangle and its triangle separately.
      - name: centroid-from-wrong-end
        set: {Mr: W1 * (B - a / 2) + W2 * (B - a) / 3}
        credit: 0.5
        feedback: The centroid of the triangle is two thirds of its width from the toe, and not one third.
  - ask: Find the distance from the toe at which the resultant force cuts the base.
    answer: x
    marks: 2
    mistakes:
      - name: overturning-moment-left-out
        set: {x: Mr / V}
        credit: 0.5
        feedback: That is where the weight acts. The thrust moves the resultant towards the toe.
      - name: eccentricity-for-distance
        set: {x: B / 2 - x}
        credit: 0.5
        feedback: That is the distance from the middle of the base, and not from the toe.
  - ask: Find the greatest pressure under the base, if the pressure varies linearly.
    answer: q_max
    marks: 3
    mistakes:
      - name: mean-base-pressure
        set: {q_max: V / B}
        credit: 0.25
        feedback: That is the mean pressure. The resultant is off centre, so the toe carries more.
      - name: pressure-at-heel
        set: {q_max: V / B * (1 - 6 * e / B)}
        credit: 0.5
        feedback: That is the least pressure, which is under the heel.
      - name: eccentricity-from-the-toe
        set: {e: x}
        credit: 0.5
        feedback: The eccentricity is measured from the middle of the base, and not from the toe.
      - name: six-left-out-of-bending
        set: {q_max: V / B * (1 + e / B)}
        credit: 0.5
        feedback: The bending term is $6e/B$, since the section modulus of the base is $B^2/6$.
    also_accept:
      - name: resultant-on-either-side
        set: {e: abs(B / 2 - x)}
        feedback: The greatest pressure is at whichever edge is nearer to the resultant.
      - name: no-tension-under-base
        set: {q_max: 2 * V / (3 * x) if x < B / 3 else q_max}
        feedback: A resultant outside the middle third lifts the heel, and leaves a triangle of pressure.

examples:
  # The forces and moments are from summing thin strips, and the pressure from the two equations of the base's balance.
  - given: {H: 5, a: 0.8, B: 2.3, phi: 33, delta_b: 28, gamma: 17, gamma_c: 24}
    expect: {Pa: 62.645, V: 186, Fs: 1.5787, Fo: 2.609, x: 0.90318, q_max: 132.94}
