# Covers: group symbols from grading and limits, for a fine soil, a coarse soil with fines, and a clean gravel.
title: Group symbols of three soils
topic: index
minutes: 15

params:
  LL_A:   {choices: [38, 40, 42, 44, 46, 54, 58, 62, 66, 70, 74], unit: '%', symbol: 'w_{L,A}'}
  off_A:  {choices: [-7, -5, -4, 4, 6, 8], unit: '%'}
  F_A:    {range: [62, 92], step: 1, unit: '%'}
  P4_A:   {range: [96, 100], step: 1, unit: '%'}
  fines_B: {choices: [[25, 23], [27, 24], [29, 26], [31, 28], [28, 26], [26, 15], [28, 16], [30, 18], [32, 17], [33, 19]], unit: '%'}
  F_B:    {range: [16, 38], step: 1, unit: '%'}
  split:  {choices: [0.25, 0.3, 0.35, 0.4, 0.6, 0.65, 0.7, 0.8]}
  F_C:    {range: [1, 3], step: 1, unit: '%'}
  D60:    {range: [9.0, 24.0], step: 0.5, unit: mm}
  upper:  {range: [1.6, 4.0], step: 0.1}
  lower:  {choices: [1.5, 1.6, 1.7, 1.8, 2.0, 2.2, 3.0, 3.5, 4.0, 4.5, 5.0, 6.0, 7.0]}

steps:
  PL_A: {expr: 'LL_A - 0.73 * (LL_A - quantity(20, "%")) - off_A', unit: '%', round: 1, symbol: 'w_{P,A}'}
  LL_B: {expr: 'fines_B[0]', unit: '%', round: 1, symbol: 'w_{L,B}'}
  PL_B: {expr: 'fines_B[1]', unit: '%', round: 1, symbol: 'w_{P,B}'}
  P4_B: {expr: F_B + split * (1 - F_B), unit: '%', round: 1, symbol: 'P_{4.75,B}'}
  D30:  {expr: D60 / upper, unit: mm, round: 0.1}
  D10:  {expr: D30 / lower, unit: mm, round: 0.05}
  P4_C:
    expr: interp(log10(4.75), log10(number([quantity(0.075, "mm"), D10, D30, D60], "mm")), [F_C, 0.1, 0.3, 0.6])
    unit: '%'
    round: 1
  PI_A:   {expr: LL_A - PL_A, unit: '%', symbol: 'I_{P,A}', note: Plasticity index of soil A}
  line_A: {expr: '0.73 * (number(LL_A, "%") - 20)', symbol: 'I_{P,\mathrm{line}}', note: The A-line at its liquid limit (%)}
  group_A:
    expr: >-
      ("CL" if number(PI_A, "%") > line_A else "ML") if number(LL_A, "%") < 50 else
      ("CH" if number(PI_A, "%") > line_A else "MH")
    symbol: '\text{Soil A}'
    note: More than half of it is fines, so the chart decides
  gravel: {expr: 1 - P4_B, unit: '%', symbol: '\text{Gravel}', note: Retained on the 4.75 mm sieve}
  sand:   {expr: P4_B - F_B, unit: '%', symbol: '\text{Sand}', note: Between the two sieves}
  PI_B:   {expr: LL_B - PL_B, unit: '%', symbol: 'I_{P,B}', note: Plasticity index of its fines}
  line_B: {expr: '0.73 * (number(LL_B, "%") - 20)', symbol: 'I_{P,\mathrm{line}}', note: The A-line at their liquid limit (%)}
  group_B:
    expr: >-
      ("GC" if number(PI_B, "%") > 7 and number(PI_B, "%") > line_B else "GM") if gravel > sand else
      ("SC" if number(PI_B, "%") > 7 and number(PI_B, "%") > line_B else "SM")
    symbol: '\text{Soil B}'
    note: A coarse soil with more than 12% of fines
  Cu: {expr: D60 / D10, note: Coefficient of uniformity}
  Cc: {expr: D30^2 / (D10 * D60), note: Coefficient of curvature}
  group_C:
    expr: '"GW" if Cu > 4 and Cc >= 1 and Cc <= 3 else "GP"'
    symbol: '\text{Soil C}'
    note: Mostly gravel, with less than 5% of fines

require:
  - P4_C < 0.42
  - abs(Cu - 4) > 0.3 and abs(Cc - 1) > 0.08 and abs(Cc - 3) > 0.2

text: |
  Classify these three inorganic soils by the Unified system. A soil is fine-grained if half of it or more passes the
  0.075 mm sieve, and the 4.75 mm sieve separates gravel from sand. A coarse soil with under 5% of fines is named by its
  grading, and one with over 12% by where its fines plot on the chart. Well graded means $C_c$ from 1 to 3, with
  $C_u > 4$ for a gravel or $C_u > 6$ for a sand. The A-line is $I_P = 0.73 (w_L - 20)$.

  | Soil | Passing 4.75 mm | Passing 0.075 mm | Liquid limit | Plastic limit |
  |---|--:|--:|--:|--:|
  | A | {{ P4_A }} | {{ F_A }} | {{ LL_A }} | {{ PL_A }} |
  | B | {{ P4_B }} | {{ F_B }} | {{ LL_B }} | {{ PL_B }} |
  | C | {{ P4_C }} | {{ F_C }} | – | non-plastic |

  {% if asked(d, e, f) %}Soil C has $D_{10} = {{ D10 }}$, $D_{30} = {{ D30 }}$ and $D_{60} = {{ D60 }}$.{% endif %}

figure:
  kind: plasticity-chart
  blank: true
  soils:
    - {name: A, liquid_limit: LL_A, plasticity_index: PI_A}
    - {name: B, liquid_limit: LL_B, plasticity_index: PI_B}

parts:
  - ask: Give the group symbol of soil A.
    answer: group_A
    choices: [CL, CH, ML, MH]
    shuffle: false
    marks: 2
    mistakes:
      - name: wrong-side-of-a-line
        set: {group_A: '"ML" if group_A == "CL" else "CL" if group_A == "ML" else "MH" if group_A == "CH" else "CH"'}
        credit: 0.25
        feedback: 'Plot the plasticity index against the liquid limit: clays lie above the A-line, and silts below it.'
      - name: high-and-low-plasticity-confused
        set: {group_A: '"CH" if group_A == "CL" else "CL" if group_A == "CH" else "MH" if group_A == "ML" else "ML"'}
        credit: 0.25
        feedback: The second letter is L for a liquid limit under 50%, and H for one above it.
  - ask: Find the percentage of sand in soil B.
    answer: sand
    marks: 1
    mistakes:
      - name: fines-included
        set: {sand: P4_B}
        feedback: What passes the 4.75 mm sieve is the sand and the fines together.
      - name: gravel-given
        set: {sand: 1 - P4_B}
        feedback: What stays on the 4.75 mm sieve is gravel. The sand passes it, and stays on the 0.075 mm sieve.
  - ask: Give the group symbol of soil B.
    answer: group_B
    choices: [GM, GC, SM, SC, ML, CL]
    shuffle: false
    marks: 3
    mistakes:
      - name: fines-misjudged
        set: {group_B: '"GM" if group_B == "GC" else "GC" if group_B == "GM" else "SM" if group_B == "SC" else "SC"'}
        credit: 0.5
        feedback: The fines are clayey only if they plot above the A-line with $I_P > 7$, and silty if they plot below it.
      - name: gravel-and-sand-confused
        set: {group_B: '"SC" if group_B == "GC" else "GC" if group_B == "SC" else "SM" if group_B == "GM" else "GM"'}
        credit: 0.5
        feedback: The first letter names the larger of the gravel, which stays on the 4.75 mm sieve, and the sand, which lies between the sieves.
      - name: classified-as-fine-soil
        set: {group_B: '"CL" if group_B == "GC" or group_B == "SC" else "ML"'}
        credit: 0.25
        feedback: Less than half of this soil is fines, so it is coarse, and the chart gives only its second letter.
  - ask: Find the coefficient of uniformity of soil C.
    answer: Cu
    marks: 1
    mistakes:
      - name: d30-for-d10
        set: {Cu: D60 / D30}
        credit: 0.25
        feedback: The coefficient of uniformity is $D_{60} / D_{10}$, and $D_{30}$ enters only the coefficient of curvature.
  - {ask: Find the coefficient of curvature of soil C., answer: Cc, marks: 1}
  - ask: Give the group symbol of soil C.
    answer: group_C
    choices: [GW, GP, SW, SP]
    shuffle: false
    marks: 2
    mistakes:
      - name: grading-misjudged
        set: {group_C: '"GP" if group_C == "GW" else "GW"'}
        credit: 0.25
        feedback: A well-graded gravel must pass both tests, on $C_u$ and on $C_c$, and any other is poorly graded.
      - name: gravel-and-sand-confused
        set: {group_C: '"SW" if group_C == "GW" else "SP"'}
        credit: 0.5
        feedback: Most of this soil stays on the 4.75 mm sieve, so it is a gravel.

examples:
  - given: {LL_A: 62, PL_A: 36, LL_B: 30, PL_B: 18, P4_B: 48, F_B: 20, D10: 1, D30: 5, D60: 12.5}
    expect: {group_A: MH, sand: 28, group_B: GC, Cu: 12.5, Cc: 2, group_C: GW}
  - given: {LL_A: 42, PL_A: 20, LL_B: 27, PL_B: 24, P4_B: 80, F_B: 25, D10: 4, D30: 7, D60: 12}
    expect: {group_A: CL, sand: 55, group_B: SM, Cu: 3, Cc: 1.0208, group_C: GP}
