# Covers: Schmertmann's field curve for an overconsolidated clay, and the settlement that follows from it.
title: Schmertmann's field compression curve
topic: consolidation
minutes: 18

params:
  loads:   {value: [12.5, 25, 50, 100, 200, 400, 800, 1600], unit: kPa}
  pc:      {range: [90, 180], step: 5, unit: kPa, symbol: "\\sigma'_c"}
  Cc_lab:  {range: [0.25, 0.40], step: 0.005}
  swell:   {range: [0.14, 0.20], step: 0.01}
  e0:      {range: [0.85, 1.25], step: 0.01}
  past:    {range: [1.5, 3.6], step: 0.1}
  beyond:  {range: [1.4, 1.9], step: 0.1}
  H:       {range: [3.0, 6.0], step: 0.5, unit: m}

steps:
  Cs:  {expr: swell * Cc_lab, round: 0.001}
  p0:  {expr: pc / past, unit: kPa, round: 5, symbol: "\\sigma'_0"}
  dp:  {expr: beyond * pc - p0, unit: kPa, round: 5, symbol: '\Delta\sigma'}
  e_lab: e0 - 0.12 * Cc_lab - Cs * log10(pc / loads[0])
  ec:  {expr: e0 - Cs * log10(pc / p0), reading: 0.007, note: 'From the state in the ground, parallel to the unloading line'}
  e42: {expr: 0.42 * e0, symbol: e_x, note: Here disturbance no longer moves the virgin line}
  p42:
    expr: pc * 10^((e_lab - e42) / Cc_lab)
    unit: kPa
    reading: 15%
    symbol: "\\sigma'_x"
    note: Where the laboratory's virgin line reaches $e_x = 0.42\,e_0$ when it is produced
  Cc:  {expr: (ec - e42) / log10(p42 / pc), note: The field virgin line joins these two points}
  pf:  {expr: p0 + dp, unit: kPa, symbol: "\\sigma'_f", note: Final effective stress}
  S:
    expr: H / (1 + e0) * (Cs * log10(pc / p0) + Cc * log10(pf / pc))
    unit: mm
    note: Recompression up to $\sigma'_c$, and then the field virgin line

require:
  - 0.26 < Cc_lab / e0 < 0.35
  - quantity(2400, "kPa") < p42 < quantity(8000, "kPa")

text: |
  The figure shows an oedometer test on a slightly disturbed sample from the middle of a clay layer {{ H }} thick. In the
  ground, the clay has a void ratio $e_0 = {{ e0 }}$ under an effective stress of {{ p0 }}. Casagrande's construction has
  given $\sigma'_c = {{ pc }}$, and the unloading line has a slope $C_s = {{ Cs }}$.

  Draw the field curve on the figure by Schmertmann's method, in which the field and laboratory virgin lines meet at a
  void ratio of $0.42\,e_0$. Treat the clay as one layer.

figure:
  kind: compression-curve
  stresses: loads
  pc: pc
  ec: e_lab
  Cc: Cc_lab
  Cs: Cs
  in_situ: {e0: e0, p0: p0}

parts:
  - ask: Calculate the void ratio on the field curve at the preconsolidation pressure, to three decimal places.
    answer: ec
    marks: 2
    tolerance: 0.007
    mistakes:
      - name: laboratory-curve
        set: {ec: e_lab}
        feedback: The field curve starts from the state in the ground, and lies above the laboratory curve.
      - name: natural-logarithm
        when: e0 - ec > 0.008
        set: {Cs: Cs * ln(10)}
        credit: 0.5
        feedback: The swelling index is the slope against the logarithm to base 10.
      - name: recompression-added
        set: {ec: e0 + Cs * log10(pc / p0)}
        credit: 0.5
        feedback: The void ratio falls as the stress rises to the preconsolidation pressure, so take the change from $e_0$.
  - ask: At what effective stress do the field and laboratory virgin lines meet?
    answer: p42
    marks: 3
    tolerance: 15%
  - ask: Find the compression index of the field virgin line.
    answer: Cc
    marks: 3
    mistakes:
      - name: laboratory-slope
        set: {Cc: Cc_lab}
        credit: 0.25
        feedback: That is the laboratory slope, which disturbance has flattened.
  - ask: Use the field curve to find the final consolidation settlement when the stress rises by {{ dp }}.
    answer: S
    marks: 4
    mistakes:
      - name: virgin-line-throughout
        set: {S: H / (1 + e0) * Cc * log10(pf / p0)}
        credit: 0.5
        feedback: Below the preconsolidation pressure the clay is stiffer, and $C_s$ applies.
      - name: recompression-left-out
        when: e0 - ec > 0.13 * Cc * log10(pf / pc)
        set: {S: H / (1 + e0) * Cc * log10(pf / pc)}
        credit: 0.5
        feedback: The clay also compresses, with $C_s$, on its way up to the preconsolidation pressure.

examples:
  - given: {e0: 1, p0: 80, pc: 160, Cs: 0.05, p42: 6000, dp: 200, H: 5}
    expect: {ec: 0.98495, Cc: 0.35892, S: 255.71}
