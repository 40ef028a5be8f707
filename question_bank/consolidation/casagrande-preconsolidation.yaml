# Covers: Casagrande's construction on an e-log p curve, reading Cc and Cs, and the settlement that follows.
title: Preconsolidation pressure by Casagrande's construction
topic: consolidation
minutes: 18

params:
  loads:   {value: [12.5, 25, 50, 100, 200, 400, 800, 1600, 3200], unit: kPa}
  pc_true: {choices: [70, 80, 90, 100, 110, 125, 140, 160, 180, 200, 225, 250, 280, 320], unit: kPa}
  Cc_true: {range: [0.16, 0.50], step: 0.005}
  swell:   {range: [0.12, 0.22], step: 0.01}
  e0:      {range: [0.70, 1.60], step: 0.01}
  past:    {range: [1.4, 3.6], step: 0.1}
  beyond:  {range: [2.3, 2.8], step: 0.1}
  H:       {choices: [1.5, 2.0, 2.5, 3.0, 3.5, 4.0, 5.0, 6.0, 7.0], unit: m}

steps:
  p0: {expr: pc_true / past, unit: kPa, round: 5, symbol: "\\sigma'_0"}
  dp: {expr: beyond * pc_true - p0, unit: kPa, round: 10, symbol: '\Delta\sigma'}
  ec: e0 - Cc_true * (0.08 + swell * log10(pc_true / loads[0]))
  pc: {expr: pc_true, unit: kPa, reading: 10%, plausible: [20, 1000], symbol: "\\sigma'_c", note: Where the bisector meets the virgin line}
  Cc: {expr: Cc_true, reading: 4%, note: The fall in void ratio over one log cycle of the virgin line}
  Cs: {expr: swell * Cc_true, reading: 10%, note: The rise in void ratio over one log cycle of the unloading line}
  OCR: {expr: pc / p0, note: Overconsolidation ratio}
  pf: {expr: p0 + dp, unit: kPa, symbol: "\\sigma'_f", note: Final effective stress}
  de:
    expr: Cs * log10(pf / p0) if pf <= pc else Cs * log10(pc / p0) + Cc * log10(pf / pc)
    symbol: '\Delta e'
    note: The clay recompresses up to $\sigma'_c$, and then follows the virgin line
  S:  {expr: H * de / (1 + e0), unit: mm}

require:
  - 0.22 < Cc_true / e0 < 0.35
  - dp <= quantity(600, "kPa")
  - ec - Cc_true * log10(loads[-1] / pc_true) > 0.35

text: |
  The figure shows the loading and unloading curves of an oedometer test. The sample came from the middle of a clay layer
  {{ H }} thick, where the effective vertical stress is {{ p0 }} and the void ratio is $e_0 = {{ e0 }}$.{% if asked(e) %} A silo will raise
  the stress there by {{ dp }}.{% endif %} Treat the clay as one layer, and use the laboratory slopes without correcting them for
  disturbance.

figure: {kind: compression-curve, stresses: loads, pc: pc, ec: ec, Cc: Cc, Cs: Cs}

parts:
  - ask: Make Casagrande's construction on the figure, and find the preconsolidation pressure.
    answer: pc
    marks: 4
    tolerance: 15%
    solution: >
      At A, the point of greatest curvature, draw the horizontal and the tangent, and bisect the angle between them.
      Produce the straight virgin line backwards to meet the bisector.
    mistakes:
      - name: point-of-greatest-curvature
        set: {pc: 0.72 * pc}  # The figure always puts its sharpest bend close to this.
        credit: 0.25
        feedback: That is about where the curve bends most, which only starts the construction. Follow the bisector from there to the virgin line.
  - ask: Find the overconsolidation ratio.
    answer: OCR
    marks: 1
    tolerance: 15%
    mistakes:
      - name: definition-inverted
        set: {OCR: p0 / pc}
        feedback: The ratio is the greatest past stress over the present one, so it is never less than 1.
  - ask: Find the compression index $C_c$.
    answer: Cc
    marks: 2
    tolerance: 5%
    mistakes:
      - name: natural-logarithm
        set: {Cc: Cc / ln(10)}
        credit: 0.5
        feedback: The compression index is the slope against the logarithm to base 10.
  - ask: Find the swelling index $C_s$ from the unloading curve.
    answer: Cs
    marks: 2
    tolerance: 12%
    mistakes:
      - name: natural-logarithm
        set: {Cs: Cs / ln(10)}
        credit: 0.5
        feedback: The swelling index is the slope against the logarithm to base 10.
  - ask: Find the final consolidation settlement, taking $C_s$ for recompression.
    answer: S
    marks: 4
    tolerance: 18%
    mistakes:
      - name: virgin-line-throughout
        set: {de: Cc * log10(pf / p0)}
        credit: 0.5
        feedback: Below the preconsolidation pressure the clay is stiffer, and $C_s$ applies.
      - name: recompression-throughout
        set: {de: Cs * log10(pf / p0)}
        credit: 0.5
        feedback: The final stress passes the preconsolidation pressure, and $C_c$ applies beyond it.
      - name: void-ratio-as-strain
        set: {S: H * de}
        credit: 0.5
        feedback: The strain is the change in void ratio divided by $1 + e_0$.
      - name: settlement-over-void-ratio
        set: {S: H * de / e0}
        credit: 0.5
        feedback: The thickness stands for the solids and the voids together, so divide by $1 + e_0$ and not by $e_0$.

examples:
  - given: {pc: 150, Cc: 0.3, Cs: 0.05, p0: 80, dp: 320, H: 4, e0: 1}
    expect: {OCR: 1.875, S: 282.88}
