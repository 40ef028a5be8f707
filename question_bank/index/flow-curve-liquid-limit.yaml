# Covers: plotting the flow curve, and from it the liquid limit, the flow index and the toughness index.
title: Liquid limit from the flow curve
topic: index
minutes: 15

params:
  N1:      {range: [12, 16], step: 1}
  N2:      {range: [19, 23], step: 1}
  N3:      {range: [27, 33], step: 1}
  N4:      {range: [38, 46], step: 1}
  scatter: {range: [-0.2, 0.2], step: 0.1, unit: '%', count: 4}
  LL_true: {range: [42, 90], step: 0.5, unit: '%'}
  If_true: {range: [15, 29], step: 0.5, unit: '%'}
  PL:      {range: [18, 38], step: 1, unit: '%', symbol: w_P}
  N_L:     {value: 25}

steps:
  N:     {expr: '[N1, N2, N3, N4]', round: 1}
  w:     {expr: LL_true - If_true * log10(N / N_L) + scatter, unit: '%', round: 0.1}
  # The key is the least-squares line through the printed points.
  x:     log10(N / N_L)
  slope: {expr: sum((x - mean(x)) * w) / sum((x - mean(x))^2), unit: '%'}
  fit:   {expr: mean(w) - slope * mean(x), unit: '%'}
  LL:    {expr: fit, unit: '%', reading: 0.6, symbol: w_L, note: The water content on the line at 25 blows}
  w10:   {expr: fit + slope * log10(10 / N_L), unit: '%', reading: 0.5, note: On the line at 10 blows}
  w100:  {expr: fit + slope * log10(100 / N_L), unit: '%', reading: 0.9, note: On the line at 100 blows}
  I_F:   {expr: w10 - w100, unit: '%', note: The fall in water content over one cycle of the logarithmic scale}
  PI:    {expr: LL - PL, unit: '%', symbol: I_P, note: Plasticity index}
  I_T:   {expr: PI / I_F, note: Plasticity index over flow index}

require:
  - 0.19 < PI < 0.85 * (LL - quantity(8, "%"))
  - I_F < 0.4 * LL
  - I_T > 1.2

text: |
  Four trials on a clay in Casagrande's liquid-limit device gave these results.{% if asked(d, e) %} The plastic limit of the clay is {{ PL }}.{% endif %}

  | Trial | 1 | 2 | 3 | 4 |
  |---|--:|--:|--:|--:|
  | Number of blows | {{ N | cells }} |
  | Water content (%) | {{ w | cells }} |

figure:
  kind: flow-curve
  blows: N
  water_contents: w
  blank: true

parts:
  - ask: Plot the results on the grid, and draw the flow curve right across it.
    rubric:
      - {point: All four points are plotted correctly., marks: 1}
      - {point: 'One straight line of best fit is drawn, not a line from point to point.', marks: 1}
  - {ask: Find the liquid limit., answer: LL, marks: 2}
  - ask: Find the flow index, as a positive percentage.
    answer: I_F
    marks: 3
    mistakes:
      - name: natural-logarithm
        set: {I_F: (w10 - w100) / ln(10)}
        credit: 0.5
        feedback: The flow index is the slope against $\log_{10} N$, not against $\ln N$.
      - name: slope-per-blow
        set: {I_F: '(w[0] - w[3]) / (N4 - N1)'}
        credit: 0.25
        feedback: The flow index is the slope against $\log_{10} N$, not against $N$ itself.
      - name: first-trial-less-last
        set: {I_F: 'w[0] - w[3]'}
        credit: 0.25
        feedback: The trials span less than a tenfold change in blows, so divide their difference by the logarithm of the ratio of blows.
  - {ask: Find the plasticity index., answer: PI, marks: 1}
  - ask: Find the toughness index.
    answer: I_T
    marks: 2
    tolerance: 13%
    mistakes:
      - name: definition-inverted
        set: {I_T: I_F / PI}
        credit: 0.25
        feedback: The toughness index is the plasticity index over the flow index.

examples:
  - name: flow-curve
    given: {N: [100, 10], w: [20, 50]}
    expect: {I_F: 30, LL: 38.062}
  - given: {N: [15, 21, 30, 42], w: [54.1, 51.2, 48.7, 45.9], PL: 24}
    expect: {LL: 50.006, I_F: 18.102, PI: 26.006, I_T: 1.4366}
