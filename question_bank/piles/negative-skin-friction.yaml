# Covers: downdrag from a new fill and the soft clay under it, by effective stress; the load that is left for the structure.
title: Negative skin friction on a pile under a new fill
topic: piles
minutes: 15

params:
  d:         {range: [0.35, 0.60], step: 0.05, unit: m}
  Hf:        {range: [2.0, 4.0], step: 0.5, unit: m}
  Hc:        {range: [5.0, 10.0], step: 0.5, unit: m}
  gamma:     {range: [17.0, 19.0], step: 0.1, unit: kN/m^3}
  gamma_sat: {range: [15.5, 17.5], step: 0.1, unit: kN/m^3}
  beta_f:    {range: [0.35, 0.50], step: 0.05}
  beta_c:    {range: [0.20, 0.28], step: 0.01}
  q_sand:    {range: [9000, 13000], step: 100, unit: kPa}
  F:         {value: 2.5}
  gamma_w:   {value: 9.81, unit: kN/m^3}

steps:
  L:  {expr: 'Hf + Hc + quantity(4, "m")', unit: m, round: 0.1}
  Qu: {expr: q_sand * pi * d^2 / 4, unit: kN, round: 50}
  p1: {expr: gamma * Hf, unit: kPa, symbol: "\\sigma'_1", note: Effective stress at the foot of the fill}
  Qf: {expr: beta_f * p1 / 2 * pi * d * Hf, unit: kN, note: The mean stress in the fill is half of that}
  gamma_sub: {expr: gamma_sat - gamma_w, unit: kN/m^3, symbol: "\\gamma'"}
  p2: {expr: p1 + gamma_sub * Hc / 2, unit: kPa, symbol: "\\sigma'_2", note: Mean effective stress in the clay}
  Qc: {expr: beta_c * p2 * pi * d * Hc, unit: kN}
  Qa: {expr: Qu / F - Qf - Qc, unit: kN, note: The drag is a load on the pile}

require:
  - Qf + Qc < 0.6 * Qu / F

text: |
  A round pile, {{ d }} in diameter, is driven through {{ Hf }} of new granular fill and {{ Hc }} of soft clay into dense
  sand. The fill weighs {{ gamma }}, and the saturated clay {{ gamma_sat }}.
  The water table is at the top of the clay, and $\gamma_w = {{ gamma_w }}$. The clay consolidates fully under the
  fill, so that both layers settle past the pile over their whole thickness. The unit skin friction is
  $\beta\sigma'_v$, with $\beta = {{ beta_f }}$ in the fill and $\beta = {{ beta_c }}$ in the clay.

figure:
  kind: piles
  length: L
  width: d
  water_table: Hf
  layers:
    - {thickness: Hf, material: fill, label: "New fill\n$\\gamma$ = {{ gamma }}"}
    - {thickness: Hc, material: clay, label: "Soft clay\n$\\gamma_\\mathrm{sat}$ = {{ gamma_sat }}"}
    - {material: sand, label: Dense sand}

parts:
  - ask: Find the downward drag of the fill on the pile.
    answer: Qf
    marks: 2
    mistakes:
      - name: greatest-friction-throughout
        set: {Qf: 2 * Qf}
        credit: 0.5
        feedback: The friction grows from zero at the surface, so use the stress at the middle of the fill.
      - name: area-for-perimeter
        set: {Qf: 'Qf * d / quantity(4, "m")'}
        credit: 0.5
        feedback: Friction acts on the perimeter of the pile, not on its cross-section.
  - ask: Find the downward drag of the clay.
    answer: Qc
    marks: 3
    mistakes:
      - name: fill-forgotten
        set: {p2: gamma_sub * Hc / 2}
        credit: 0.5
        feedback: The weight of the fill adds to the effective stress all through the clay.
      - name: total-stress
        set: {gamma_sub: gamma_sat}
        credit: 0.5
        feedback: Friction depends on the effective stress, so take off the pore pressure.
      - name: area-for-perimeter
        set: {Qc: 'Qc * d / quantity(4, "m")'}
        credit: 0.5
        feedback: Friction acts on the perimeter of the pile, not on its cross-section.
      - name: fill-forgotten-on-section
        set: {Qc: 'beta_c * gamma_sub * Hc / 2 * pi * d^2 / quantity(4, "m") * Hc'}
        credit: 0.25
        feedback: The weight of the fill adds to the stress in the clay, and friction acts on the pile's perimeter.
      - name: greatest-friction-throughout
        set: {p2: p1 + gamma_sub * Hc}
        credit: 0.5
        feedback: The friction grows with depth, so use the stress at the middle of the clay.
  - ask: >-
      The dense sand gives an ultimate resistance of {{ Qu }}, from the base and the shaft together. This must be
      {{ F }} times the sum of the drag and the load from the structure. Find the greatest load from the structure.
    answer: Qa
    marks: 2
    mistakes:
      - name: drag-as-resistance
        set: {Qa: (Qu + Qf + Qc) / F}
        credit: 0.5
        feedback: Soil that settles past the pile pulls it down, so its friction is a load.
      - name: drag-not-factored
        set: {Qa: (Qu - Qf - Qc) / F}
        credit: 0.5
        feedback: Here the factor of safety applies to the drag too, so divide the resistance first.
      - name: drag-added-to-safe-load
        set: {Qa: Qu / F + Qf + Qc}
        credit: 0.5
        feedback: The drag is a load on the pile, so it leaves less for the structure.
      - name: downdrag-left-out
        set: {Qa: Qu / F}
        credit: 0.25
        feedback: That is the drag and the load from the structure together. Take off the drag.
  - ask: Which of these would reduce the drag?
    choices:
      - Coating the upper shaft with bitumen.
      - Lowering the water table after driving the pile.
      - Using a pile of larger diameter.
      - Placing more fill round the pile.
    answer: Coating the upper shaft with bitumen.
    solution: A slip coat lowers the friction. The others add to the effective stress or to the area of the shaft.

examples:
  # The friction is summed over thin slices.
  - given: {d: 0.5, Hf: 3, Hc: 8, gamma: 18, gamma_sat: 16.5, beta_f: 0.4, beta_c: 0.25, Qu: 2200}
    expect: {Qf: 50.894, Qc: 253.72, Qa: 575.39}
