# Covers: the settlement from secondary compression after primary consolidation has ended.
title: Secondary compression of a clay layer (US units)
topic: consolidation
minutes: 4

params:
  H:     {range: [10, 28], step: 1, unit: ft}
  ep:    {range: [0.85, 1.60], step: 0.01}
  ratio: {range: [0.010, 0.016], step: 0.001}
  t1:    {range: [1.5, 5.0], step: 0.5, unit: yr}
  t2:    {choices: [20, 25, 30, 40, 50], unit: yr}

steps:
  C_alpha: {expr: ratio * ep, round: 0.001}
  S:       {expr: C_alpha * H / (1 + ep) * log10(t2 / t1), unit: in}

text: |
  Primary consolidation of a clay ends {{ t1 }} after it is loaded. The layer is then {{ H }} thick, with a void ratio
  of {{ ep }}. Its secondary compression index is $C_\alpha = -\Delta e/\Delta\log_{10} t = {{ C_alpha }}$.

parts:
  - ask: Find the settlement from secondary compression alone, {{ t2 }} after the loading.
    answer: S
    marks: 3
    mistakes:
      - name: void-ratio-as-strain
        set: {S: C_alpha * H * log10(t2 / t1)}
        credit: 0.5
        feedback: The index gives a change of void ratio. Divide it by $1 + e$ for the strain.
      - name: natural-logarithm
        set: {S: C_alpha * H / (1 + ep) * ln(t2 / t1)}
        credit: 0.5
        feedback: The index is defined with logarithms to base 10.
      - name: time-from-end-of-primary
        set: {S: C_alpha * H / (1 + ep) * log10((t1 + t2) / t1)}
        credit: 0.5
        feedback: Both times are counted from the loading.

examples:
  # One cycle of time passes, and the solids are 120 in high.
  - given: {H: 22, ep: 1.2, C_alpha: 0.016, t1: 3, t2: 30}
    expect: {S: 1.92}
