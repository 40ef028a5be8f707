# Covers: equivalent permeability of blocks that lie both side by side and end to end, with the flow and head loss.
title: Flow through three blocks of soil
topic: permeability
minutes: 15

params:
  L1:  {range: [30, 60], step: 5, unit: cm}
  L2:  {range: [15, 40], step: 5, unit: cm}
  H_A: {range: [6, 20], step: 2, unit: cm}
  H_B: {range: [8, 20], step: 2, unit: cm}
  B:   {choices: [15, 20, 25, 30], unit: cm, symbol: b}
  k_A: {range: [0.015, 0.040], step: 0.001, unit: cm/s}
  k_B: {range: [0.003, 0.009], step: 0.001, unit: cm/s}
  k_C: {range: [0.0015, 0.0060], step: 0.0005, unit: cm/s}
  h:   {range: [15, 45], step: 1, unit: cm}

steps:
  H:    {expr: H_A + H_B, unit: cm, note: Height of the box}
  k_AB: {expr: (k_A * H_A + k_B * H_B) / H, unit: cm/s, symbol: 'k_{AB}', note: 'A and B lie side by side, so their flows add'}
  L:    {expr: L1 + L2, unit: cm, note: Length of the box}
  k:    {expr: L / (L1 / k_AB + L2 / k_C), unit: cm/s, symbol: 'k_\mathrm{eq}', note: 'The pair lies end to end with C, so their head losses add'}
  A:    {expr: B * H, unit: cm^2, note: Area across the flow}
  q:    {expr: k * (h / L) * A, unit: cm^3/s, note: Darcy's law for the whole box}
  h_C:  {expr: q * L2 / (k_C * A), unit: cm, note: All the flow passes through C}
  q_A:  {expr: q * k_A * H_A / (k_AB * H), unit: cm^3/s, note: 'A and B have one gradient, and share the flow in proportion to $k H$'}

require:
  - H_A != H_B
  - k_B != k_C

text: |
  A watertight box, {{ B }} wide at right angles to the figure, holds three saturated soils. Over the first {{ L1 }}, soil A
  ({{ H_A }} thick) lies on soil B ({{ H_B }} thick). Soil C fills the remaining {{ L2 }}. The coefficients of permeability are
  $k_A = {{ k_A }}$, $k_B = {{ k_B }}$ and $k_C = {{ k_C }}$. The water level is kept {{ h }} higher at the inlet than at
  the outlet. Treat the flow as horizontal in every block, with one value of total head over the face where A and B meet C.

figure:
  kind: layered-flow
  head: '{{ h }}'
  stretches:
    - length: L1
      layers:
        - {thickness: H_A, material: gravel, label: Soil A}
        - {thickness: H_B, material: sand, label: Soil B}
    - length: L2
      layers:
        - {thickness: H_A + H_B, material: silt, label: Soil C}

parts:
  - ask: Find the equivalent coefficient of permeability of soils A and B together, for this direction of flow.
    answer: k_AB
    marks: 2
    mistakes:
      - name: taken-in-series
        set: {k_AB: H / (H_A / k_A + H_B / k_B)}
        credit: 0.25
        feedback: The water flows along these two layers, not across them, so their flows add.
      - name: plain-mean
        set: {k_AB: (k_A + k_B) / 2}
        credit: 0.25
        feedback: Each permeability must be weighted by the thickness of its layer.
  - ask: Find the equivalent coefficient of permeability of the whole box.
    answer: k
    marks: 3
    mistakes:
      - name: taken-in-parallel
        set: {k: (k_AB * L1 + k_C * L2) / L}
        credit: 0.25
        feedback: The water passes through the two lengths in turn, so it is their head losses that add.
  - ask: Find the rate of flow through the box.
    answer: q
    marks: 2
    mistakes:
      - name: plan-area-for-flow-area
        set: {A: B * L}
        credit: 0.5
        feedback: Darcy's law uses the area across the flow, which is the width times the height of the box.
  - ask: Find the head lost in soil C.
    answer: h_C
    marks: 2
    mistakes:
      - name: shared-by-length
        set: {h_C: h * L2 / L}
        feedback: The gradient is steeper in the less permeable length.
  - ask: Find the rate of flow through soil A.
    answer: q_A
    marks: 2
    mistakes:
      - name: shared-by-area
        set: {q_A: q * H_A / H}
        feedback: The more permeable layer carries more than its share by area.
      - name: whole-head-on-a
        set: {q_A: k_A * h / L1 * B * H_A}
        credit: 0.25
        feedback: Only part of the head is lost in A and B. The rest is lost in C.
      - name: head-lost-in-c-used
        when: abs(h / h_C - 2) > 0.05
        set: {q_A: k_A * h_C / L1 * B * H_A}
        credit: 0.5
        feedback: Soil A loses only the head that is not lost in C.
    also_accept:
      - name: from-the-head-left
        set: {q_A: k_A * (h - h_C) / L1 * B * H_A}
        feedback: Soil A loses the head that soil C does not.

examples:
  # Worked by conductances, k A / L: 0.15 cm2/s for A and B together, and 0.06 cm2/s for C.
  - name: by-conductances
    given: {L1: 40, L2: 20, H_A: 10, H_B: 20, B: 20, k_A: 0.02, k_B: 0.005, k_C: 0.002, h: 30}
    expect: {k_AB: 0.01, k: 0.0042857, q: 1.2857, h_C: 21.429, q_A: 0.85714}
