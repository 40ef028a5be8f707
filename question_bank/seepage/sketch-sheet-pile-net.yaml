# Covers: drawing the flow net round a sheet pile, with its boundaries; discharge from the sketch.
title: Sketching the flow net round a sheet pile
topic: seepage
minutes: 18

params:
  T:     {range: [9, 18], step: 1, unit: m}
  share: {range: [0.27, 0.72], step: 0.01}
  load:  {range: [0.5, 1.0], step: 0.05}
  h2:    {range: [0.5, 2.0], step: 0.5, unit: m}
  k:     {range: [4e-6, 60e-6], step: 2e-6, unit: m/s}
  L:     {range: [20, 90], step: 5, unit: m}
  lanes: {value: 4}
  Nf:    {value: 4}
  gamma_w: {value: 9.81, unit: kN/m^3}

steps:
  D:     {expr: share * T, unit: m, round: 0.5}
  h1:    {expr: h2 + load * D, unit: m, round: 0.1}
  shape: sheet_pile_shape_factor(D / T)
  count: {expr: lanes / shape, round: 1}

  Nd: {expr: count, reading: 0, note: Drops of head in the true net}
  f:  {expr: Nf / Nd, plausible: [0.15, 1.5], note: A hand sketch may be a drop out either way}
  H:  {expr: h1 - h2, unit: m, note: Head lost through the sand}
  Q:  {expr: k * H * f * L, unit: m^3/day, note: A day has 86 400 seconds}
  u_tip:
    expr: gamma_w * (h2 + H / 2 + D)
    unit: kPa
    note: By symmetry, half of the head has been lost at the tip

require:
  - abs(Nf / count / shape - 1) < 0.029

text: |
  A straight sheet-pile wall {{ L }} long is driven {{ D }} into {{ T }} of isotropic sand, of permeability {{ k }}, which
  rests on impervious rock. The water is {{ h1 }} deep on one side and {{ h2 }} deep on the other. The section is drawn to
  scale, and the sand continues far beyond it on both sides. Take $\gamma_w = {{ gamma_w }}$.

figure:
  kind: sheet-pile-net
  thickness: T
  embedment: D
  upstream: h1
  downstream: h2
  channels: Nf
  drops: Nd
  blank: true

parts:
  - ask: On the section, mark the four boundaries of the flow, and say of each whether it is a flow line or an equipotential.
    rubric:
      - {point: The upstream bed and the downstream bed are the first and last equipotentials., marks: 1}
      - {point: 'The pile, down one face and up the other, and the top of the rock are flow lines.', marks: 1}
  - ask: Sketch the flow net on the section, with {{ Nf }} flow channels.
    rubric:
      - {point: 'Smooth flow lines pass under the pile without touching, and meet both beds at right angles.', marks: 1}
      - {point: 'Equipotentials meet the flow lines, the pile and the rock at right angles.', marks: 1}
      - {point: 'The cells are roughly square, and smallest round the tip of the pile.', marks: 2}
      - {point: The net is symmetrical about the pile., marks: 1}
  - ask: Give the ratio $N_f / N_d$ of your net, as a decimal.
    needs: [b]
    answer: f
    tolerance: 20%
    marks: 1
    mistakes:
      - name: definition-inverted
        set: {f: Nd / Nf}
        feedback: The channels lie between flow lines, and the drops between equipotentials. The channels go on top.
  - ask: Hence estimate the seepage under the whole wall.
    needs: [c]
    answer: Q
    tolerance: 20%
    marks: 2
    mistakes:
      - name: one-metre-only
        set: {Q: 'k * H * f * quantity(1, "m")'}
        credit: 0.5
        feedback: That is the flow under one metre. Multiply it by the length of the wall.
  - ask: Find the pore water pressure at the very tip of the pile.
    answer: u_tip
    tolerance: 2%
    marks: 2
    mistakes:
      - name: elevation-head-dropped
        set: {u_tip: gamma_w * (h2 + H / 2)}
        credit: 0.5
        feedback: The tip lies below the bed, so its depth adds to the pressure head.
      - name: hydrostatic
        set: {u_tip: gamma_w * (h1 + D)}
        credit: 0.25
        feedback: The water is flowing, and has lost half of the head by the time it reaches the tip.
      - name: tailwater-forgotten
        when: gamma_w * h2 > 0.03 * u_tip
        set: {u_tip: gamma_w * (H / 2 + D)}
        credit: 0.5
        feedback: The head that is left stands above the downstream water level, and not above the bed.
      - name: depth-of-tip-as-head
        set: {u_tip: gamma_w * D}
        feedback: The water in a standpipe at the tip would rise above the bed, to half way between the two water levels.

examples:
  # Half way through the layer Nf/Nd is exactly 1/2. The pressure head at the tip is 1 + 2 + 6 m.
  - name: pile-half-way-down
    given: {T: 12, D: 6, h1: 5, h2: 1, k: 2e-5, L: 50}
    expect: {f: 0.5, Q: 172.8, u_tip: 88.29}
