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
  - ask: Find the distance from the toe at which the resultant force cuts the base.
    answer: x
    marks: 2
    mistakes:
      - name: overturning-moment-left-out
        set: {x: Mr / V}
        credit: 0.5
        feedback: That is where the weight acts. The thrust moves the resultant towards the toe.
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

examples:
  # The forces and moments are from summing thin strips, and the pressure from the two equations of the base's balance.
  - given: {H: 5, a: 0.8, B: 2.3, phi: 33, delta_b: 28, gamma: 17, gamma_c: 24}
    expect: {Pa: 62.645, V: 186, Fs: 1.5787, Fo: 2.609, x: 0.90318, q_max: 132.94}
