# Covers: D10, D30 and D60 read off a grading curve, Cu and Cc, and the group symbol of a sand, dual symbols included.
title: Group symbol of a sand from its grading curve
topic: index
minutes: 15

params:
  # D30 / D10 and D60 / D30: four well-graded shapes, three uniform ones, and four that fail on curvature alone.
  shape:
    choices: [[3.6, 2.3], [4.6, 2.8], [3.8, 2.1], [5.6, 3.0], [1.5, 1.5], [1.8, 1.6], [2.0, 1.9],
              [2.0, 3.8], [1.8, 5.2], [7.6, 1.7], [9.0, 1.8]]
  jitter: {range: [0.94, 1.06], step: 0.02, count: 2}
  reach:  {range: [0, 1.6], step: 0.02}
  fines:  {choices: [2, 3, 7, 8], unit: '%'}
  LL:     {range: [27, 42], step: 1, unit: '%', symbol: w_L}
  offset: {choices: [-4, -3, 5, 7], unit: '%'}

steps:
  PL:   {expr: 'LL - 0.73 * (LL - quantity(20, "%")) - offset', unit: '%', round: 1, symbol: w_P}
  d10:  {expr: 'quantity(0.14 + 0.14 * reach if fines < 0.05 else 0.088 + 0.022 * reach, "mm")', unit: mm}
  d30:  {expr: 'd10 * shape[0] * jitter[0]', unit: mm}
  d60:  {expr: 'd30 * shape[1] * jitter[1]', unit: mm}
  d85:  {expr: 'd60 * shape[1]^0.8', unit: mm}
  d100: {expr: 'min(d85 * shape[1]^1.5, quantity(10, "mm"))', unit: mm}
  D10:  {expr: d10, unit: mm, reading: 8%, note: The size at 10% finer}
  D30:  {expr: d30, unit: mm, reading: 6%, note: The size at 30% finer}
  D60:  {expr: d60, unit: mm, reading: 6%, note: The size at 60% finer}
  F:    {expr: fines, unit: '%', reading: 1.3, note: 'Fines, at the left end of the curve'}
  Cu:   {expr: D60 / D10, note: Coefficient of uniformity}
  Cc:   {expr: D30^2 / (D10 * D60), note: Coefficient of curvature}
  PI:   {expr: LL - PL, unit: '%', symbol: I_P, note: Plasticity index of the fines}
  PI_A: {expr: '0.73 * (number(LL, "%") - 20)', symbol: 'I_{P,\mathrm{A}}', note: The A-line at their liquid limit (%)}
  group:
    expr: >-
      ("SW" if Cu > 6 and Cc >= 1 and Cc <= 3 else "SP") if number(F, "%") < 5 else
      ("SW-SC" if Cu > 6 and Cc >= 1 and Cc <= 3 else "SP-SC") if number(PI, "%") > PI_A else
      ("SW-SM" if Cu > 6 and Cc >= 1 and Cc <= 3 else "SP-SM")
    symbol: '\text{Symbol}'
    note: Most of the coarse fraction passes 4.75 mm, so the soil is a sand

require:
  - d85 < quantity(5.5, "mm")
  - PI > (0.015 if offset < 0 else 0.085)

text: |
  The figure shows the grading curve of a soil.{% if asked(f) %} Its fines have a liquid limit of {{ LL }} and a plastic limit of {{ PL }}.
  In the Unified system, a sand is well graded if $C_u > 6$ and $C_c$ is from 1 to 3. A soil with 5% to 12% of fines
  (finer than 0.075 mm) takes a dual symbol. Fines are clayey if they plot above the A-line, $I_P = 0.73 (w_L - 20)$,
  with $I_P > 7$, and silty if they plot below it or $I_P < 4$.{% endif %}

figure:
  kind: grading-curve
  caption: The dotted lines mark 1.5 in each cycle of the size scale.
  sizes: ['quantity(0.075, "mm")', d10, d30, d60, d85, d100]
  finer: [fines, 0.1, 0.3, 0.6, 0.85, 1]
  read_at: [0.1, 0.3, 0.6]
  smooth: true

parts:
  - {ask: 'Read $D_{10}$ from the curve.', answer: D10}
  - {ask: 'Read $D_{30}$ from the curve.', answer: D30}
  - {ask: 'Read $D_{60}$ from the curve.', answer: D60}
  - ask: Find the coefficient of uniformity.
    answer: Cu
    marks: 2
    tolerance: 15%
    mistakes:
      - name: definition-inverted
        set: {Cu: D10 / D60}
        credit: 0.25
        feedback: $C_u = D_{60} / D_{10}$, so it is never less than 1.
  - {ask: Find the coefficient of curvature., answer: Cc, marks: 2, tolerance: 30%}
  - ask: Give the group symbol of the soil.
    answer: group
    choices: [SW, SP, SW-SM, SW-SC, SP-SM, SP-SC]
    shuffle: false
    marks: 3
    mistakes:
      - name: dual-symbol-missed
        when: fines > 0.05
        set: {group: '"SW" if Cu > 6 and Cc >= 1 and Cc <= 3 else "SP"'}
        credit: 0.5
        feedback: With 5% to 12% of fines, the symbol needs a second half that names them.
      - name: dual-symbol-for-clean-sand
        when: fines < 0.05
        set:
          group: >-
            ("SW-SC" if number(PI, "%") > PI_A else "SW-SM") if group == "SW" else
            ("SP-SC" if number(PI, "%") > PI_A else "SP-SM")
        credit: 0.5
        feedback: With under 5% of fines, the sand is named by its grading alone.
      - name: fines-misjudged
        when: fines > 0.05
        set:
          group: >-
            "SW-SM" if group == "SW-SC" else "SW-SC" if group == "SW-SM" else
            "SP-SM" if group == "SP-SC" else "SP-SC"
        credit: 0.5
        feedback: 'Compare the plasticity index of the fines with the A-line at their liquid limit: clay lies above it, and silt below.'
      - name: grading-misjudged
        when: fines < 0.05
        set: {group: '"SP" if group == "SW" else "SW"'}
        credit: 0.25
        feedback: A well-graded sand must pass both tests, on $C_u$ and on $C_c$, and any other is poorly graded.
      - name: grading-misjudged-in-dual-symbol
        when: fines > 0.05
        set:
          group: >-
            "SP-SC" if group == "SW-SC" else "SW-SC" if group == "SP-SC" else
            "SP-SM" if group == "SW-SM" else "SW-SM"
        credit: 0.5
        feedback: A well-graded sand must pass both tests, on $C_u$ and on $C_c$, and any other is poorly graded.

examples:
  - name: uniformity-from-fractions
    given: {D60: 4.75, D10: 0.075}
    expect: {Cu: 63.333}
  - given: {D10: 0.1, D30: 0.36, D60: 0.9, F: 7, LL: 35, PL: 19}
    expect: {Cu: 9, Cc: 1.44, group: SW-SC}
  - given: {D10: 0.2, D30: 0.4, D60: 1.6, F: 2, LL: 28, PL: 25}
    expect: {Cu: 8, Cc: 0.5, group: SP}
