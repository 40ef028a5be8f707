# Covers: reading compaction curves at three efforts, the line of optimums, and relative compaction in the field.
title: Compaction curves at three efforts, and a field check
topic: compaction
minutes: 15

params:
  w_peak:  {range: [8.0, 18.0], step: 0.1, unit: '%'}
  gap:     {range: [3.6, 4.6], step: 0.1, unit: '%'}
  S_peak:  {range: [77, 83], step: 1, unit: '%'}
  spread:  {value: [-5, -3, -1, 1, 3, 5], unit: '%'}
  Gs:      {range: [2.66, 2.74], step: 0.01}
  achieved: {range: [89, 99], step: 0.1, unit: '%'}
  off:     {range: [-1.5, 1.5], step: 0.1, unit: '%'}
  spec:    {choices: [92, 95, 95], unit: '%', symbol: '\mathrm{RC}_\mathrm{spec}'}
  gamma_w: {value: 9.81, unit: kN/m^3}

steps:
  # Each hidden curve is a hyperbola, and the three peaks lie at one degree of saturation.
  optima:  {expr: '[w_peak, w_peak + gap / 2, w_peak + gap]', unit: '%'}
  peaks:   {expr: Gs * gamma_w / (1 + optima * Gs / S_peak), unit: kN/m^3}
  shape:   1 - 2.2 * (sqrt(0.03^2 + spread^2) - 0.03)
  w:       {expr: w_peak + off, unit: '%', round: 0.1}
  gamma:   {expr: 'achieved * peaks[0] * (1 + w)', unit: kN/m^3, round: 0.1}
  w_opt:   {expr: 'optima[2]', unit: '%', reading: 0.6, note: Water content at the peak of the standard curve}
  gd_max:  {expr: 'peaks[0]', unit: kN/m^3, reading: 0.1 kN/m^3, symbol: '\gamma_{d,\max}', note: Height of the peak of the modified curve, plausible: [14, 24]}
  gd:      {expr: gamma / (1 + w), unit: kN/m^3, symbol: '\gamma_d', note: Dry unit weight in the field}
  RC:      {expr: gd / gd_max, unit: '%', symbol: '\mathrm{RC}', note: Relative compaction, plausible: [60, 115]}
  verdict: {expr: '"accept" if RC >= spec else "reject"', symbol: '\text{Decision}'}

require:
  - all((w_peak + spread) * Gs / (Gs * gamma_w / (peaks[0] * shape) - 1) < 0.96)
  - abs(RC - spec) > 0.014

text: |
  The figure shows compaction curves for one soil under the standard Proctor effort, the modified Proctor effort and an
  effort between the two. A road sub-grade of this soil must reach a relative compaction of at least {{ spec }}, based on
  the **modified** test.{% if asked(d, e, f) %} A sand-replacement test on one finished layer gave a bulk unit weight of {{ gamma }} at a water
  content of {{ w }}.{% endif %}

figure:
  kind: compaction-curve
  Gs: Gs
  water: gamma_w
  tests:
    - {name: Modified, water_contents: 'optima[0] + spread', dry: 'peaks[0] * shape'}
    - {name: Intermediate, water_contents: 'optima[1] + spread', dry: 'peaks[1] * shape'}
    - {name: Standard, water_contents: 'optima[2] + spread', dry: 'peaks[2] * shape'}

parts:
  - ask: Draw the line of optimums on the figure, and say what it shows about the effect of compactive effort.
    rubric:
      - {point: 'The line joins the three peaks, roughly parallel to the zero-air-voids line.', marks: 1}
      - {point: More effort raises the maximum dry unit weight and lowers the optimum water content., marks: 1}
  - ask: Read off the optimum water content for the standard test.
    answer: w_opt
    mistakes:
      - name: wrong-curve
        set: {w_opt: 'optima[0]'}
        feedback: That is the optimum of the modified test.
  - ask: Read off the maximum dry unit weight on which the specification is based.
    answer: gd_max
    mistakes:
      - name: wrong-curve
        set: {gd_max: 'peaks[2]'}
        feedback: That is the peak of the standard curve. The specification is based on the modified test.
  - ask: Find the dry unit weight of the finished layer.
    answer: gd
    marks: 2
  - ask: Find the relative compaction of the layer.
    answer: RC
    marks: 2
    mistakes:
      - name: bulk-unit-weight-used
        set: {RC: gamma / gd_max}
        credit: 0.5
        feedback: Relative compaction compares two dry unit weights.
      - name: definition-inverted
        set: {RC: gd_max / gd}
        credit: 0.25
        feedback: The field value goes on top, and the laboratory maximum below.
  - {ask: 'Should the engineer accept or reject the layer?', answer: verdict, choices: [accept, reject], shuffle: false}

examples:
  - name: layer-just-short
    given: {gamma: 20.2, w: 12, gd_max: 19.2}
    expect: {gd: 18.036, RC: 93.936}
