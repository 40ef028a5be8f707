# Covers: the compression index from the liquid limit, and the settlement of a normally consolidated layer.
title: Settlement of a clay layer from its liquid limit
topic: consolidation
minutes: 5

params:
  LL:  {range: [36, 64], step: 1, unit: '%', symbol: '\mathrm{LL}'}
  wet: {range: [0.78, 0.92], step: 0.01}
  H:   {range: [2.0, 6.0], step: 0.5, unit: m}
  p0:  {range: [60, 130], step: 5, unit: kPa, symbol: "\\sigma'_0"}
  dp:  {range: [55, 110], step: 5, unit: kPa, symbol: '\Delta\sigma'}

steps:
  e0: {expr: 2.72 * wet * LL, round: 0.01}
  Cc: '0.009 * (number(LL, "%") - 10)'
  r:  {expr: (p0 + dp) / p0, note: The ratio of the final stress to the first}
  de: {expr: Cc * log10(r), symbol: '\Delta e', note: The fall in the void ratio}
  S:  {expr: H * de / (1 + e0), unit: mm}

text: |
  A layer of normally consolidated clay, {{ H }} thick, has a liquid limit of {{ LL }} and a void ratio of {{ e0 }}. At its
  middle the effective stress is {{ p0 }}, and a building adds {{ dp }}. Take $C_c = 0.009(\mathrm{LL} - 10)$, with the
  liquid limit in percent.

parts:
  - ask: Find the final consolidation settlement, treating the clay as one layer.
    answer: S
    marks: 3
    mistakes:
      - name: natural-logarithm
        set: {de: Cc * ln(r)}
        credit: 0.5
        feedback: The compression index goes with logarithms to base 10.
      - name: void-ratio-as-strain
        set: {S: H * de}
        credit: 0.5
        feedback: The strain is the change of void ratio over $1 + e_0$.
      - name: ten-not-subtracted
        set: {Cc: '0.009 * number(LL, "%")'}
        credit: 0.5
        feedback: Take 10 from the liquid limit before multiplying by 0.009.

examples:
  # The change of void ratio is summed over small increments, and multiplied by the height of the solids.
  - given: {LL: 50, e0: 1.15, H: 4, p0: 100, dp: 60}
    expect: {S: 136.71}
