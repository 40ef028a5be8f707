# Covers: the discharge and the head at a point, from the numbers of channels and drops in a flow net.
title: Seepage and pore pressure from the counts of a flow net
topic: seepage
minutes: 6

params:
  Nf:      {range: [3, 5], step: 1}
  Nd:      {range: [9, 14], step: 1}
  nd:      {range: [2, 4], step: 1}
  h1:      {range: [6.0, 12.0], step: 0.5, unit: m}
  h2:      {range: [1.0, 2.0], step: 0.5, unit: m}
  z:       {range: [2.0, 5.0], step: 0.5, unit: m}
  k:       {range: [1.0e-5, 4.0e-5], step: 0.2e-5, unit: m/s}
  gamma_w: {value: 9.81, unit: kN/m^3}

steps:
  H:  {expr: h1 - h2, unit: m, note: The head that is lost}
  q:  {expr: k * H * Nf / Nd, unit: m^3/day/m}
  h:  {expr: h1 - nd * H / Nd, unit: m, note: 'The total head at P, above the bed'}
  u:  {expr: gamma_w * (h + z), unit: kPa}

text: |
  A dam stands on a level bed of isotropic sand with $k = {{ k }}$. The water is {{ h1 }} deep upstream and {{ h2 }} deep
  downstream. A net of square cells for the flow under it has {{ Nf }} channels and {{ Nd }} equal drops of head. Take
  $\gamma_w = {{ gamma_w }}$.

parts:
  - ask: Find the seepage under one metre of the dam.
    answer: q
    marks: 2
    mistakes:
      - name: shape-factor-inverted
        set: {q: k * H * Nd / Nf}
        credit: 0.5
        feedback: The discharge goes with the number of channels over the number of drops.
      - name: upstream-depth-as-head
        set: {H: h1}
        credit: 0.5
        feedback: The flow is driven by the difference of the two water levels.
      - name: shape-factor-inverted-in-seconds
        set: {q: k * H * Nd / Nf / 86400}
        credit: 0.25
        feedback: The channels go over the drops, and the flow in a second must be changed to the flow in a day.
  - ask: Point P is {{ z }} below the bed, and the water has passed {{ nd }} drops on reaching it. Find the pore pressure at P.
    answer: u
    marks: 3
    mistakes:
      - name: elevation-head-dropped
        set: {u: gamma_w * h}
        credit: 0.5
        feedback: The pressure head is the total head plus the depth of P below the datum.
      - name: tailwater-forgotten
        set: {h: H - nd * H / Nd}
        credit: 0.5
        feedback: The head that is left stands above the downstream water level, and not above the bed.
      - name: head-lost-for-head-left
        set: {h: nd * H / Nd}
        credit: 0.5
        feedback: That is the head that has been lost. Take it from the upstream level.
      - name: depth-subtracted-from-head
        when: h > z
        set: {u: gamma_w * (h - z)}
        credit: 0.5
        feedback: P is below the datum, so its elevation head is negative and its depth adds to the pressure head.

examples:
  # Each drop is 0.625 m, and nine are left between P and the tailwater.
  - given: {Nf: 4, Nd: 12, nd: 3, h1: 9, h2: 1.5, z: 4, k: 2.0e-5}
    expect: {q: 4.32, u: 109.14}
