# Covers: drawing the flow net under a dam with no cut-off, one at either end or both, with its boundaries; uplift from the sketch.
title: Sketching the flow net under a dam
topic: seepage
minutes: 20

params:
  T:       {range: [8, 20], step: 1, unit: m}
  breadth: {choices: [0.5, 0.6, 0.7, 0.8, 1.0, 1.2, 1.5, 1.8, 2.1, 2.4, 2.7, 3.0]}
  share:   {range: [0.25, 0.65], step: 0.05}
  layout:  {choices: [none, heel, toe, both]}
  lanes:   {choices: [3, 4]}
  load:    {range: [0.25, 0.55], step: 0.05}
  h2:      {range: [0.5, 1.5], step: 0.5, unit: m}
  k:       {choices: [0.8, 1.0, 1.2, 1.6, 2.0, 2.5, 3.2, 4.0, 5.0, 6.4, 8.0, 10.0, 12.0], unit: m/day}
  cut:     {choices: [0.20, 0.23, 0.26, 0.30, 0.35, 0.40, 0.46, 0.53, 0.60, 0.70]}

steps:
  B:     {expr: breadth * T, unit: m, round: 1}
  d:     {expr: share * T, unit: m, round: 0.5}
  heel:  {expr: 'd if layout == "heel" or layout == "both" else 0 * d', unit: m, round: 0.5}
  toe:   {expr: 'd if layout == "toe" or layout == "both" else 0 * d', unit: m, round: 0.5}
  h1:    {expr: h2 + load * B, unit: m, round: 0.5}
  shape: 'dam_shape_factor(B / T, heel / T, toe / T)'
  count: {expr: lanes / shape, round: 1}
  q_limit: {expr: cut * k * (h1 - h2) * shape, unit: m^3/day/m, round: 0.5, symbol: 'q_\mathrm{limit}'}

  Nf: {expr: lanes, reading: 0, note: Channels in the true net}
  Nd: {expr: count, reading: 0, note: Drops of head in the true net}
  f:  {expr: Nf / Nd, plausible: [0.12, 1.5], note: A hand sketch may be a drop out either way}
  H:  {expr: h1 - h2, unit: m, note: Head lost under the dam}
  q:  {expr: k * H * f, unit: m^3/day/m}
  H_max:
    expr: H * q_limit / q
    unit: m
    symbol: 'H_{\max}'
    note: The net does not depend on the head, so the discharge is in proportion to it

require:
  - abs(lanes / count / shape - 1) < 0.029
  - 5 <= count <= 15
  - 0.17 < q_limit / q < 0.75

text: |
  A concrete dam with a base {{ B }} wide stands on {{ T }} of isotropic sand, of permeability {{ k }}, over impervious
  rock. It has
  {% if layout == "none" %}no cut-off{% elif layout == "both" %}a cut-off {{ d }} deep at each end{% elif layout == "heel" %}a cut-off {{ d }} deep at its upstream end{% else %}a cut-off {{ d }} deep at its downstream end{% endif %}.
  The water is {{ h1 }} deep upstream and {{ h2 }} deep downstream. The section is drawn to scale, and the sand continues
  far beyond it on both sides.

figure:
  kind: dam-net
  thickness: T
  width: B
  heel_cut_off: heel
  toe_cut_off: toe
  upstream: h1
  downstream: h2
  channels: Nf
  drops: Nd
  blank: true
  uplift: true

parts:
  - ask: Sketch the flow net on the section, with three or four flow channels. Label its boundary flow lines and boundary equipotentials.
    rubric:
      - {point: The upstream and downstream beds are labelled as equipotentials., marks: 1}
      - {point: 'The underside of the dam, with both faces of any cut-off, and the rock are labelled as flow lines.', marks: 1}
      - {point: 'Smooth flow lines pass under the structure without touching, and meet both beds at right angles.', marks: 1}
      - {point: 'Equipotentials meet the flow lines, the structure and the rock at right angles.', marks: 1}
      - {point: 'The cells are roughly square, and smallest where the flow turns most sharply.', marks: 2}
  - ask: Give the ratio $N_f / N_d$ of your net, as a decimal.
    needs: [a]
    answer: f
    tolerance: 20%
    marks: 1
    mistakes:
      - name: definition-inverted
        set: {f: Nd / Nf}
        feedback: The channels lie between flow lines, and the drops between equipotentials. The channels go on top.
  - ask: Hence estimate the seepage under each metre of the dam.
    needs: [b]
    answer: q
    tolerance: 20%
    marks: 2
    mistakes:
      - name: multiplied-by-base-width
        set: {q: 'k * H * f * B / quantity(1, "m")'}
        credit: 0.5
        feedback: The net already allows for the width of the base, so $k H N_f / N_d$ is the whole flow under one metre.
  - ask: What difference between the two water levels would bring the seepage down to {{ q_limit }}?
    needs: [a]
    answer: H_max
    tolerance: 25%
    marks: 1
  - ask: |
      From your net, sketch the distribution of pressure head along the base, and write its value in the middle and at each
      end{% if layout != "none" %} (on the inner side of any cut-off){% endif %}.
    needs: [a]
    rubric:
      - {point: 'The head falls all the way from heel to toe, with the shape shown under the net.', marks: 1}
      - {point: 'The three values include the tailwater, and each is within about one drop of that shown.', marks: 2}

examples:
  # The closed form for a flat base twice as wide as the layer is thick gives Nf/Nd = 0.347, so 4 channels have 11.53 drops.
  - name: base-twice-the-layer
    given: {T: 10, B: 20, heel: 0, toe: 0, lanes: 4, h1: 7, h2: 1, k: 2, q_limit: 3}
    expect: {Nd: 12, q: 4, H_max: 4.5}
