# Covers: equivalent permeability along and across layers, their ratio, and the flow and head loss in each direction.
title: Flow along and across three layers
topic: permeability
minutes: 15

params:
  H1: {range: [1.5, 4.0], step: 0.5, unit: m}
  H2: {range: [1.0, 3.0], step: 0.5, unit: m}
  H3: {range: [2.0, 5.0], step: 0.5, unit: m}
  k1: {range: [0.0010, 0.0030], step: 0.0002, unit: cm/s}
  k2: {range: [0.00010, 0.00045], step: 0.00005, unit: cm/s}
  k3: {range: [0.004, 0.009], step: 0.001, unit: cm/s}
  i:  {range: [0.010, 0.040], step: 0.005}
  dh: {range: [1.2, 3.6], step: 0.2, unit: m, symbol: '\Delta h'}

steps:
  H:     {expr: H1 + H2 + H3, unit: m, note: Total thickness}
  k_h:   {expr: (k1 * H1 + k2 * H2 + k3 * H3) / H, unit: cm/s, note: 'Along the layers the gradient is common, and the flows add'}
  k_v:   {expr: H / (H1 / k1 + H2 / k2 + H3 / k3), unit: cm/s, note: 'Across the layers the flow is common, and the head losses add'}
  ratio: {expr: k_h / k_v, note: Anisotropy of the deposit}
  q:     {expr: k_h * i * H, unit: m^3/day/m, note: "Darcy's law for one metre of width, where 1 cm/s is 864 m/day"}
  v:     {expr: k_v * dh / H, unit: cm/s, note: 'Discharge velocity, which is the same in every layer'}
  dh2:   {expr: v * H2 / k2, unit: m, symbol: '\Delta h_2', note: Darcy's law for the silt alone}

require:
  - dh < 0.6 * H
  - abs((k1 + k2 + k3) / (3 * k_h) - 1) > 0.04

text: |
  A saturated deposit has three level layers, each of them uniform and isotropic.

  | Layer | Soil | Thickness | Coefficient of permeability |
  |---|---|---|---|
  | 1 | Fine sand | {{ H1 }} | {{ k1 }} |
  | 2 | Sandy silt | {{ H2 }} | {{ k2 }} |
  | 3 | Medium sand | {{ H3 }} | {{ k3 }} |

figure:
  kind: profile
  layers:
    - {thickness: H1, material: sand, label: 'Fine sand, $k_1$ = {{ k1 }}'}
    - {thickness: H2, material: silt, label: 'Sandy silt, $k_2$ = {{ k2 }}'}
    - {thickness: H3, material: sand, label: 'Medium sand, $k_3$ = {{ k3 }}'}

parts:
  - ask: Find the equivalent coefficient of permeability for horizontal flow, $k_h$.
    answer: k_h
    marks: 2
    mistakes:
      - name: formulas-swapped
        set: {k_h: H / (H1 / k1 + H2 / k2 + H3 / k3)}
        credit: 0.25
        feedback: That is for flow across the layers. Along them, the flows add.
      - name: plain-mean
        set: {k_h: (k1 + k2 + k3) / 3}
        credit: 0.25
        feedback: Each permeability must be weighted by the thickness of its layer.
  - ask: Find the equivalent coefficient of permeability for vertical flow, $k_v$.
    answer: k_v
    marks: 3
    mistakes:
      - name: taken-in-parallel
        set: {k_v: (k1 * H1 + k2 * H2 + k3 * H3) / H}
        credit: 0.25
        feedback: That is for flow along the layers. Across them, the head losses add.
      - name: unweighted-harmonic-mean
        when: abs(3 / (1 / k1 + 1 / k2 + 1 / k3) / k_v - 1) > 0.03
        set: {k_v: 3 / (1 / k1 + 1 / k2 + 1 / k3)}
        credit: 0.25
        feedback: Each $1/k$ must be weighted by the thickness of its layer.
      - name: total-thickness-left-out
        set: {k_v: 'quantity(1, "m") / (H1 / k1 + H2 / k2 + H3 / k3)'}
        credit: 0.5
        feedback: The sum of $H/k$ is the resistance of the whole deposit, so divide the total thickness by it.
  - {ask: Find the ratio $k_h / k_v$., needs: [a, b], answer: ratio}
  - ask: Find the horizontal flow through the deposit, per metre of width, under a hydraulic gradient of {{ i }}.
    answer: q
    marks: 2
    mistakes:
      - name: centimetres-as-metres
        set: {q: 100 * k_h * i * H}
        credit: 0.75
        feedback: The permeability is in cm/s, and must be put in m/s before it multiplies a thickness in metres.
      - name: flow-area-left-out
        set: {q: 'k_h * i * quantity(1, "m")'}
        credit: 0.5
        feedback: That is the discharge velocity. Multiply it by the thickness through which the water flows.
  - ask: >-
      Suppose{% if asked(d) %} instead{% endif %} that water seeps vertically down through all three layers, and loses {{ dh }} of total head in doing so.
      Find the head lost in the sandy silt.
    answer: dh2
    marks: 3
    mistakes:
      - name: shared-by-thickness
        set: {dh2: dh * H2 / H}
        feedback: The gradient is not the same in each layer. The head is lost in proportion to thickness over permeability.

examples:
  - name: three-equal-layers
    given: {k1: 0.01, k2: 0.1, k3: 0.01, H1: 1, H2: 1, H3: 1}
    expect: {k_h: 0.04, k_v: 0.014286, ratio: 2.8}
  # The resistances H / k are as 100 : 10 : 100, so the middle layer takes 1/21 of the head.
  - name: flow-and-head-loss
    given: {k1: 0.01, k2: 0.1, k3: 0.01, H1: 1, H2: 1, H3: 1, i: 0.01, dh: 2.1}
    expect: {q: 1.0368, dh2: 0.1}
