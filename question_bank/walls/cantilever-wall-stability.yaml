# Covers: a cantilever wall with a surcharge: the soil on its heel, sliding, overturning, base pressure and a verdict.
title: Stability of a cantilever wall
topic: walls
minutes: 26

params:
  H:       {range: [4.0, 7.5], step: 0.1, unit: m}
  share:   {range: [0.34, 0.55], step: 0.01}
  toe:     {range: [0.6, 1.3], step: 0.1, unit: m, symbol: L_t}
  phi:     {range: [30, 37], step: 1, unit: deg, symbol: "\\phi'"}
  delta_b: {range: [22, 32], step: 1, unit: deg}
  gamma:   {range: [16.0, 18.5], step: 0.5, unit: kN/m^3}
  gamma_c: {value: 24, unit: kN/m^3}
  q:       {range: [10, 25], step: 1, unit: kPa}
  q_a:     {range: [100, 220], step: 10, unit: kPa}

steps:
  t:    {expr: 0.09 * H, unit: m, round: 0.1}
  heel: {expr: share * H, unit: m, round: 0.1, symbol: L_h}
  B:  {expr: toe + t + heel, unit: m}
  Ka: {expr: (1 - sin(phi)) / (1 + sin(phi)), note: Rankine's active coefficient}
  P1: {expr: Ka * gamma * H^2 / 2, unit: kN/m, note: From the weight of the sand}
  P2: {expr: Ka * q * H, unit: kN/m, note: From the surcharge}
  P:  {expr: P1 + P2, unit: kN/m}
  W1: {expr: gamma_c * t * (H - t), unit: kN/m, note: The stem}
  W2: {expr: gamma_c * t * B, unit: kN/m, note: The base}
  W3: {expr: gamma * heel * (H - t), unit: kN/m, note: The sand on the heel}
  V:  {expr: W1 + W2 + W3, unit: kN/m}
  Fs: {expr: V * tan(delta_b) / P, note: Friction on the base over the thrust}
  Mr: {expr: W1 * (toe + t / 2) + W2 * B / 2 + W3 * (B - heel / 2), unit: kN*m/m, note: Resisting moment about the toe}
  Mo: {expr: P1 * H / 3 + P2 * H / 2, unit: kN*m/m, note: Overturning moment about the toe}
  Fo: Mr / Mo
  x:  {expr: (Mr - Mo) / V, unit: m, symbol: '\bar{x}', note: From the toe to the resultant}
  e:  {expr: B / 2 - x, unit: m}
  q_max: {expr: V / B * (1 + 6 * e / B), unit: kPa}
  met: '[Fs >= 1.5, Fo >= 3, q_max <= q_a]'

require:
  - 0.06 * B < e < 0.155 * B
  - Fs > 1.1
  - any(met) and not all(met)

text: |
  The cantilever wall in the figure is of concrete that weighs {{ gamma_c }}. It retains level, dry sand with
  $\gamma = {{ gamma }}$ and $\phi' = {{ phi }}$. A wide surcharge of {{ q }} stands beyond the heel, and none of it is
  over the base. Take Rankine's active pressure, with the full surcharge, over the whole height of the vertical plane
  through the end of the heel. The angle of friction under the base is {{ delta_b }}, with no adhesion. There is no
  soil in front of the wall. Work with one metre of its length.

figure:
  kind: cantilever-wall
  height: H
  stem: t
  slab: t
  toe: toe
  heel: heel
  surcharge: '{{ q }}'
  material: sand
  label: |
    Dry sand
    $\gamma$ = {{ gamma }}
    $\phi'$ = {{ phi }}

parts:
  - ask: Find the total vertical force on the ground under the base.
    answer: V
    marks: 2
    mistakes:
      - name: soil-on-heel-left-out
        set: {W3: 0 * W3}
        credit: 0.5
        feedback: The sand on the heel moves with the wall, and is most of the weight that holds it.
      - name: surcharge-on-heel
        set: {W3: W3 + q * heel}
        credit: 0.5
        feedback: The surcharge stands beyond the heel, so it adds no weight to the wall.
      - name: slab-counted-twice
        set: {W1: gamma_c * t * H, W3: gamma * heel * H}
        credit: 0.5
        feedback: The stem and the sand stand on the base slab, so their height is that of the wall less the slab.
  - ask: Find the factor of safety against sliding.
    answer: Fs
    marks: 3
    mistakes:
      - name: surcharge-left-out
        set: {P2: 0 * P2}
        credit: 0.5
        feedback: The surcharge adds a thrust of $K_a q H$.
      - name: friction-of-the-fill
        set: {Fs: V * tan(phi) / P}
        credit: 0.5
        feedback: The wall slides on its base, so use the angle of friction there, and not that of the fill.
  - ask: Find the factor of safety against overturning about the toe.
    answer: Fo
    marks: 3
    mistakes:
      - name: surcharge-at-a-third
        set: {Mo: P * H / 3}
        credit: 0.5
        feedback: The pressure from the surcharge is uniform, so its thrust acts at half the height.
      - name: surcharge-left-out
        set: {P2: 0 * P2}
        credit: 0.5
        feedback: The surcharge adds a thrust of $K_a q H$, at half the height.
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
  - ask: The owner sets these three requirements. Which does the wall meet?
    choices:
      - A factor of safety of at least 1.5 against sliding
      - A factor of safety of at least 3 against overturning
      - A pressure of at most {{ q_a }} under the base
    answer: met
    shuffle: false

examples:
  # The forces and moments are from summing thin strips, and the pressure from the two equations of the base's balance.
  - given: {H: 6, t: 0.5, toe: 1, heel: 2.7, phi: 33, delta_b: 28, gamma: 17, q: 15}
    expect: {V: 368.85, Fs: 1.68, Fo: 3.4914, x: 1.7563, q_max: 130.94}
