# Covers: free earth support for an anchored quay wall in sand: the pressures, the embedment and the force in a tie.
title: An anchored sheet pile by free earth support
topic: walls
minutes: 26

params:
  H:       {range: [6.0, 10.0], step: 0.2, unit: m}
  a:       {range: [1.0, 1.8], step: 0.1, unit: m}
  h:       {range: [2.0, 3.6], step: 0.2, unit: m}
  phi:     {range: [30, 37], step: 1, unit: deg, symbol: "\\phi'"}
  loose:   {range: [-0.03, 0.03], step: 0.01}
  F:       {choices: [1.5, 1.75, 2.0]}
  s:       {range: [1.8, 3.0], step: 0.2, unit: m}
  gamma_w: {value: 9.81, unit: kN/m^3}

steps:
  e:         0.76 - 0.025 * (number(phi, "deg") - 28) + loose
  gamma:     {expr: (2.66 + 0.3 * e) / (1 + e) * gamma_w, unit: kN/m^3, round: 0.1}
  gamma_sat: {expr: (2.66 + e) / (1 + e) * gamma_w, unit: kN/m^3, round: 0.1}
  gamma_sub: {expr: gamma_sat - gamma_w, unit: kN/m^3, symbol: "\\gamma'", note: The water pressures on the two sides cancel}
  Ka: {expr: (1 - sin(phi)) / (1 + sin(phi)), note: Rankine's active coefficient}
  Kp: {expr: (1 + sin(phi)) / (1 - sin(phi)), note: Rankine's passive coefficient}
  Kd: {expr: Kp / F, note: The passive coefficient for design}
  p1: {expr: Ka * gamma * h, unit: kPa, note: At the water table}
  p2: {expr: p1 + Ka * gamma_sub * (H - h), unit: kPa, note: At the level of the dredged bed}
  P1: {expr: p1 * h / 2, unit: kN/m, note: The triangle above the water table}
  P2: {expr: p1 * (H + D - h), unit: kN/m, note: The rectangle below it}
  P3: {expr: Ka * gamma_sub * (H + D - h)^2 / 2, unit: kN/m, note: The triangle below it}
  Pp: {expr: Kd * gamma_sub * D^2 / 2, unit: kN/m, note: The passive thrust}
  D:
    solve: Pp * (H + 2 * D / 3 - a) == P1 * (2 * h / 3 - a) + P2 * ((H + D + h) / 2 - a) + P3 * ((2 * (H + D) + h) / 3 - a)
    between: [0.5, 25]
    unit: m
    note: Moments about the tie
  Pa: {expr: P1 + P2 + P3, unit: kN/m}
  T:  {expr: (Pa - Pp) * s, unit: kN, note: 'Horizontal balance, over the length of wall that one tie holds'}
  p_a: {expr: p2 + Ka * gamma_sub * D, unit: kPa}
  p_p: {expr: Kd * gamma_sub * D, unit: kPa}

require:
  - h - a > quantity(0.75, "m")

text: |
  A quay wall of sheet piles retains {{ H }} of sand, and is driven into the same sand. Horizontal ties hold it {{ a }}
  below the top, at a spacing of {{ s }}. The water stands {{ h }} below the top on both sides. The sand has
  $\phi' = {{ phi }}$, and weighs {{ gamma }} above the water and {{ gamma_sat }} below it. Take
  $\gamma_w = {{ gamma_w }}$.

  Assume free earth support. Use Rankine's coefficients, and divide the whole effective passive pressure by a factor of
  {{ F }} in every part.

figure:
  kind: embedded-wall
  height: H
  anchor: a
  water_table: h
  material: sand
  label: |
    Sand
    $\gamma$ = {{ gamma }}
    $\gamma_\mathrm{sat}$ = {{ gamma_sat }}
    $\phi'$ = {{ phi }}
  pressures:
    active:
      - {depth: 0, pressure: 0}
      - {depth: h, pressure: p1}
      - {depth: H + D, pressure: p_a}
    passive: p_p
  caption: Do not scale the embedment from this figure.

parts:
  - ask: Find the effective active pressure at the level of the ground in front of the wall.
    answer: p2
    marks: 2
    mistakes:
      - &saturated
        name: saturated-unit-weight
        set: {gamma_sub: gamma_sat}
        credit: 0.5
        feedback: The coefficients apply to the effective stress, so use the submerged unit weight below the water.
      - name: moist-unit-weight
        set: {gamma_sub: gamma}
        credit: 0.5
        feedback: Below the water the sand is submerged, so its effective stress grows more slowly.
  - ask: Find the embedment $D$ that balances the wall, to three figures. Do not increase it further.
    answer: D
    marks: 5
    mistakes:
      - name: no-safety-factor
        set: {Kd: Kp}
        credit: 0.5
        feedback: The passive pressure is to be divided by the factor.
      - name: forces-for-moments
        set: {D: Pp == P1 + P2 + P3}
        credit: 0.25
        feedback: Balancing the two thrusts leaves out the tie. Take moments about the tie, where its force has no arm.
      - name: centroid-from-wrong-end
        set:
          D: Pp * (H + D / 3 - a) == P1 * (2 * h / 3 - a) + P2 * ((H + D + h) / 2 - a) + P3 * ((2 * (H + D) + h) / 3 - a)
        credit: 0.5
        feedback: The passive triangle acts two thirds of the way down the embedment, and not one third.
  - ask: Find the total effective active thrust down to the foot of the piles, per metre of wall.
    answer: Pa
    marks: 2
    mistakes:
      - name: active-only-to-the-bed
        set: {Pa: P1 + (p1 + p2) * (H - h) / 2}
        credit: 0.5
        feedback: The active pressure acts on the embedded length too.
      - name: rectangle-of-pressure-left-out
        set: {Pa: P1 + P3}
        credit: 0.5
        feedback: The sand above the water adds a uniform pressure all the way down to the foot of the piles.
      - name: one-triangle
        set: {Pa: (p2 + Ka * gamma_sub * D) * (H + D) / 2}
        credit: 0.25
        feedback: The pressure grows more slowly below the water, so the diagram is not one triangle.
  - ask: Find the force in one tie.
    answer: T
    marks: 2
    mistakes:
      - name: one-metre-only
        set: {T: '(Pa - Pp) * quantity(1, "m")'}
        credit: 0.5
        feedback: That is the force on one metre of wall. Each tie holds a length equal to the spacing.
      - name: passive-thrust-left-out
        set: {T: Pa * s}
        credit: 0.5
        feedback: The sand in front of the wall carries part of the active thrust.

examples:
  # From summing thin strips down the wall, and halving the interval until their moment about the tie is zero.
  - given: {H: 8, a: 1.5, h: 3, phi: 33, gamma: 17, gamma_sat: 20, F: 1.5, s: 2.4}
    expect: {p2: 30.055, D: 4.0852, Pa: 283.12, T: 218.01}
