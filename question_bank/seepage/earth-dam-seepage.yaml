# Covers: Casagrande's parabola for a homogeneous earth dam with a level drain; the phreatic line and the discharge.
title: Phreatic line and seepage through an earth dam
topic: seepage
minutes: 18

params:
  H:     {range: [14, 32], step: 1, unit: m}
  free:  {range: [2.0, 3.0], step: 0.5, unit: m}
  b:     {range: [5, 8], step: 1, unit: m}
  m1:    {choices: [2.5, 3.0, 3.5]}
  m2:    {choices: [2.0, 2.5]}
  share: {range: [0.50, 0.80], step: 0.05}
  part:  {range: [0.3, 0.6], step: 0.05}
  k:     {range: [1.0e-6, 9.0e-6], step: 0.5e-6, unit: m/s}
  L:     {range: [150, 450], step: 10, unit: m}

steps:
  h:     {expr: H - free, unit: m, round: 0.1}
  Ld:    {expr: share * m2 * H, unit: m, round: 1}
  x:     {expr: part * d, unit: m, round: 1}
  base:  {expr: (m1 + m2) * H + b, unit: m, symbol: W, note: The width of the base}
  Delta: {expr: m1 * h, unit: m, note: The horizontal projection of the wetted face}
  d:     {expr: base - Ld - 0.7 * Delta, unit: m, note: 'A is $0.7\Delta$ from the upstream toe'}
  R:     {expr: sqrt(d^2 + h^2), unit: m, note: The straight distance from A to F}
  y0:    {expr: R - d, unit: m, note: A is as far from the focus as from the directrix}
  y:     {expr: sqrt(y0^2 + 2 * x * y0), unit: m, note: Each point is as far from the focus as from the directrix}
  Q:     {expr: k * y0 * L, unit: m^3/day, note: 'By Darcy, each metre passes $k y \, dy/dx = k y_0$'}

require:
  - Ld > 1.2 * y0 * (1 + m2^2) / 2

text: |
  A homogeneous earth dam of silty sand, with $k = {{ k }}$ in every direction, stands on an impervious base. It is
  {{ H }} high and {{ b }} wide at the crest. Its faces slope at {{ m1 }} horizontal to 1 vertical upstream, and
  {{ m2 }} to 1 downstream. The reservoir is {{ h }} deep, and there is no tailwater. A level drain reaches {{ Ld }} in
  from the downstream toe.

  Use Casagrande's parabola, with its focus at the inner end F of the drain. The parabola meets the surface of the
  reservoir at a point A, which is $0.3\Delta$ upstream of the water's edge B. Here $\Delta$ is the horizontal
  projection of the wetted part of the upstream face.

figure:
  kind: earth-dam
  height: H
  crest: b
  upstream_slope: m1
  downstream_slope: m2
  water: h
  drain: Ld

parts:
  - ask: Find the horizontal distance from A to F.
    answer: d
    marks: 2
    mistakes:
      - name: entry-not-corrected
        set: {d: base - Ld - Delta}
        credit: 0.5
        feedback: That is the distance from B. The parabola starts $0.3\Delta$ further upstream.
      - name: focus-at-the-toe
        set: {d: base - 0.7 * Delta}
        credit: 0.5
        feedback: The focus is at the inner end of the drain.
      - name: entry-measured-from-toe
        set: {d: base - Ld - 0.3 * Delta}
        credit: 0.5
        feedback: A is $0.3\Delta$ from the water's edge, and so $0.7\Delta$ from the upstream toe.
  - ask: Find the height $y_0$ of the parabola above F.
    answer: y0
    marks: 2
    mistakes:
      - name: dam-height-for-head
        set: {R: sqrt(d^2 + H^2)}
        credit: 0.5
        feedback: A is at the level of the reservoir, which is below the crest.
  - ask: Find the height of the parabola above the base, {{ x }} upstream of F.
    answer: y
    marks: 2
    mistakes:
      - name: straight-phreatic-line
        set: {y: h * x / d}
        feedback: The phreatic line is a parabola, on which $\sqrt{x^2 + y^2} = x + y_0$.
      - name: vertex-at-the-focus
        when: sqrt(2 * x * y0) < 0.975 * y
        set: {y: sqrt(2 * x * y0)}
        credit: 0.5
        feedback: The parabola is already $y_0$ high at F, so $y^2 = y_0^2 + 2 x y_0$.
  - ask: Find the seepage through a {{ L }} length of the dam.
    answer: Q
    marks: 2
    mistakes:
      - name: one-metre-only
        set: {Q: 'k * y0 * quantity(1, "m")'}
        credit: 0.5
        feedback: That is for one metre of the dam.
      - name: reservoir-depth-for-y0
        set: {Q: k * h * L}
        feedback: Each metre passes $k y_0$, where $y_0$ is the height of the parabola above F.
      - name: darcy-over-full-depth
        set: {Q: k * h / d * h * L}
        feedback: Both the depth of flow and the gradient change along the dam, and their product is $y_0$.
  - ask: Sketch the phreatic line on the figure, and show how it meets the upstream face and the drain.
    rubric:
      - {point: 'It leaves B at a right angle to the upstream face, and then joins the parabola.', marks: 1}
      - {point: 'It stays inside the dam, and falls steeply into the drain just downstream of F.', marks: 1}

examples:
  # From the distances to the focus and the directrix, and Darcy's law on the section 20 m upstream of F.
  - given: {H: 20, h: 18, b: 6, m1: 3, m2: 2.5, Ld: 30, x: 20, k: 5.0e-6, L: 200}
    expect: {d: 48.2, y0: 3.2513, y: 11.859, Q: 280.91}
