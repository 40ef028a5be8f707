# Covers: the simplified method for a cantilever sheet pile in sand: embedment, toe reaction and greatest moment.
title: Embedment of a cantilever sheet pile
topic: walls
minutes: 22

params:
  H:     {range: [2.4, 5.0], step: 0.1, unit: m}
  phi:   {range: [30, 38], step: 1, unit: deg, symbol: "\\phi'"}
  gamma: {range: [16.0, 18.5], step: 0.5, unit: kN/m^3}
  q:     {range: [10, 25], step: 1, unit: kPa}
  F:     {choices: [1.5, 1.75, 2.0]}

steps:
  Ka: {expr: (1 - sin(phi)) / (1 + sin(phi)), note: Rankine's active coefficient}
  Kp: {expr: (1 + sin(phi)) / (1 - sin(phi)), note: Rankine's passive coefficient}
  Kd: {expr: Kp / F, note: The passive coefficient for design}
  Ma: {expr: Ka * (gamma * (H + d)^3 / 6 + q * (H + d)^2 / 2), unit: kN*m/m}
  d:  {solve: Kd * gamma * d^3 / 6 == Ma, between: [0.2, 40], unit: m, note: Moments about O}
  L:  {expr: H + 1.2 * d, unit: m}
  z:
    solve: Kd * gamma * z^2 / 2 == Ka * (gamma * (H + z)^2 / 2 + q * (H + z))
    between: [0.1, 30]
    unit: m
    note: 'The moment is greatest where the shear force is zero, at a depth $z$ below the excavation'
  M1: {expr: Ka * (gamma * (H + z)^3 / 6 + q * (H + z)^2 / 2), unit: kN*m/m, note: The moment there of the active pressure}
  M2: {expr: Kd * gamma * z^3 / 6, unit: kN*m/m, note: And of the passive pressure}
  M_max: {expr: M1 - M2, unit: kN*m/m}
  p_top: {expr: Ka * q, unit: kPa}
  p_a:   {expr: Ka * (q + gamma * (H + d)), unit: kPa}
  p_p:   {expr: Kd * gamma * d, unit: kPa}

text: |
  A cantilever sheet-pile wall supports an excavation {{ H }} deep in dry sand with $\gamma = {{ gamma }}$ and
  $\phi' = {{ phi }}$. The ground behind it carries a wide surcharge of {{ q }}. Use Rankine's coefficients, and divide
  the passive coefficient by a factor of {{ F }} in all your calculations.

  Use the simplified method. The wall turns about a point O at a depth $d$ below the excavation. Above O the pressure
  is active behind the wall and passive in front of it, and the pressures below O are replaced by one force at O.

figure:
  kind: embedded-wall
  height: H
  surcharge: '{{ q }}'
  embedment: '$1.2d$'
  pivot: '$d$'
  material: sand
  label: |
    Dry sand
    $\gamma$ = {{ gamma }}
    $\phi'$ = {{ phi }}
  pressures:
    active:
      - {depth: 0, pressure: p_top}
      - {depth: H + d, pressure: p_a}
    passive: p_p
  caption: Do not scale the embedment from this figure.

parts:
  - ask: Find the depth $d$, to three figures.
    answer: d
    marks: 4
    mistakes:
      - name: no-safety-factor
        set: {Kd: Kp}
        credit: 0.5
        feedback: The passive pressure is to be divided by the factor.
      - name: surcharge-left-out
        set: {Ma: Ka * gamma * (H + d)^3 / 6, M1: Ka * gamma * (H + z)^3 / 6}
        credit: 0.5
        feedback: The surcharge adds a uniform pressure $K_a q$ all the way down to O.
      - name: forces-for-moments
        set: {d: Kd * gamma * d^2 / 2 == Ka * (gamma * (H + d)^2 / 2 + q * (H + d))}
        credit: 0.25
        feedback: Balancing the two thrusts leaves out the force at O. Take moments about O, where it has no arm.
      - name: surcharge-at-a-third
        set: {Ma: Ka * (gamma * (H + d)^3 / 6 + q * (H + d)^2 / 3)}
        credit: 0.5
        feedback: The pressure from the surcharge is uniform, so its thrust acts at half the height.
      - name: forces-without-surcharge
        set: {d: Kd * d^2 == Ka * (H + d)^2}
        credit: 0.25
        feedback: Take moments about O, and include the uniform pressure $K_a q$ from the surcharge.
  - ask: The embedment is made 20% more than $d$, to provide the force at O. Find the whole length of the piles.
    answer: L
    marks: 1
    mistakes:
      - name: whole-length-increased
        set: {L: 1.2 * (H + d)}
        feedback: Only the embedment is increased.
  - ask: Find the depth below the excavation at which the bending moment is greatest.
    answer: z
    marks: 3
    mistakes:
      - name: no-safety-factor
        set: {Kd: Kp}
        credit: 0.5
        feedback: The passive pressure is to be divided by the factor here too.
      - name: zero-net-pressure
        set: {z: Kd * gamma * z == Ka * (gamma * (H + z) + q)}
        credit: 0.25
        feedback: That is where the net pressure is zero. The moment is greatest where the shear force is zero.
      - name: surcharge-left-out
        set: {z: Kd * gamma * z^2 / 2 == Ka * gamma * (H + z)^2 / 2}
        credit: 0.5
        feedback: The surcharge adds a uniform pressure $K_a q$, which counts in the shear force.
      - name: depth-from-top
        set: {z: H + z}
        credit: 0.75
        feedback: That is the depth below the top of the wall.
  - ask: Find the greatest bending moment, per metre of wall.
    answer: M_max
    marks: 2
    mistakes:
      - name: passive-moment-left-out
        set: {M_max: M1}
        credit: 0.5
        feedback: The passive pressure above that depth bends the wall the other way.
      - name: surcharge-at-a-third
        set: {M1: Ka * (gamma * (H + z)^3 / 6 + q * (H + z)^2 / 3)}
        credit: 0.5
        feedback: The pressure from the surcharge is uniform, so its thrust acts at half the height.
      - name: moment-at-excavation-level
        set: {M_max: Ka * (gamma * H^3 / 6 + q * H^2 / 2)}
        credit: 0.25
        feedback: That is the moment at the level of the excavation. It goes on growing down to where the shear force is zero.
      - name: sand-moment-at-excavation-level
        set: {M_max: Ka * gamma * H^3 / 6}
        credit: 0.25
        feedback: Include the surcharge, and take moments at the depth where the shear force is zero.

examples:
  # From summing the shear force and the moment over thin strips down the wall.
  - given: {H: 4, phi: 33, gamma: 17, q: 15, F: 1.5}
    expect: {d: 4.9448, L: 9.9337, z: 2.7299, M_max: 224.38}
