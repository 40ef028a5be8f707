# Covers: percentage finer and fineness modulus from a sieve analysis, plotting the grading curve, and Cu from it.
title: Sieve analysis of a sand
topic: index
minutes: 20

params:
  d:      {value: [4.75, 2.36, 1.18, 0.600, 0.300, 0.150, 0.075], unit: mm}
  above:  {value: [1000, 4.75, 2.36, 1.18, 0.600, 0.300, 0.150], unit: mm}
  M:      {range: [400, 800], step: 20, unit: g}
  median: {range: [0.40, 1.10], step: 0.02, unit: mm}
  k:      {range: [1.4, 2.4], step: 0.05}
  jitter: {range: [0.92, 1.00], step: 0.01, count: 7}

steps:
  # A log-logistic grading, roughened, and scaled to leave the right amount in the pan.
  rough: (1 / (1 + (median / above)^k) - 1 / (1 + (median / d)^k)) * jitter
  m:     {expr: 'M * rough / sum(rough) / (1 + (d[-1] / median)^k)', unit: g, round: 1}
  m_pan: {expr: M - sum(m), unit: g, round: 1}
  R:     {expr: cumsum(m) / M, unit: '%', note: 'Cumulative percentage retained on each sieve, from the coarsest down'}
  P:     {expr: 1 - R, unit: '%', note: Percentage finer than each sieve}
  P_600: {expr: 'P[3]', unit: '%', symbol: 'P_{0.6}', note: The 0.600 mm sieve is the fourth}
  FM:
    expr: R[0] + R[1] + R[2] + R[3] + R[4] + R[5]
    symbol: '\mathrm{FM}'
    note: The cumulative percentages retained on the first six sieves, added and divided by 100
  level: log10(d / median)
  D10:   {expr: 'median * 10^interp(0.1, P, level)', unit: mm, reading: 9%, note: The size at 10% finer}
  D60:   {expr: 'median * 10^interp(0.6, P, level)', unit: mm, reading: 7%, note: The size at 60% finer}
  Cu:    {expr: D60 / D10, note: Coefficient of uniformity}

require:
  - 0.003 < P[-1] < 0.05
  - abs(P_600 - 0.5) > 0.025
  - abs(FM - 3) > 0.06

text: |
  An oven-dry sample of sand, of mass {{ M }}, is shaken through a nest of sieves.

  | Sieve (mm) | {{ d | cells }} | Pan |
  |---|--:|--:|--:|--:|--:|--:|--:|--:|
  | Mass retained (g) | {{ m | cells }} | {{ m_pan | number }} |

figure:
  kind: grading-curve
  when: asked(c)
  caption: The dotted lines mark 1.5 in each cycle of the size scale.
  sizes: d
  finer: P
  read_at: [0.1, 0.6]
  blank: true

parts:
  - ask: Find the percentage finer than 0.600 mm.
    answer: P_600
    marks: 2
    mistakes:
      - name: retained-given
        set: {P_600: 'R[3]'}
        credit: 0.5
        feedback: That is the cumulative percentage retained. The rest is finer.
      - name: not-cumulative
        set: {P_600: '1 - m[3] / M'}
        credit: 0.25
        feedback: The soil on the coarser sieves did not pass this one either.
  - ask: Find the fineness modulus, using the six sieves from 4.75 mm to 0.150 mm.
    answer: FM
    marks: 2
    mistakes:
      - name: passing-summed
        set: {FM: 'P[0] + P[1] + P[2] + P[3] + P[4] + P[5]'}
        credit: 0.5
        feedback: The fineness modulus adds the cumulative percentages retained, not those passing.
      - name: finest-sieve-included
        set: {FM: sum(R)}
        credit: 0.5
        feedback: The 0.075 mm sieve does not count towards the fineness modulus.
      - name: single-sieve-percentages-summed
        set: {FM: 'R[5]'}
        credit: 0.25
        feedback: Add the cumulative percentages retained, each of which includes the soil on all the coarser sieves.
  - ask: Work out the percentage finer than each sieve, and plot the grading curve on the grid. Join the points with straight lines.
    rubric:
      - {point: The percentage finer is worked out for all seven sieves., marks: 1}
      - {point: 'The points are placed correctly on the logarithmic scale, and joined.', marks: 2}
  - {ask: 'Find the effective size $D_{10}$ from your curve.', needs: [c], answer: D10, marks: 2}
  - ask: Find the coefficient of uniformity.
    needs: [c]
    answer: Cu
    marks: 2
    tolerance: 17%
    mistakes:
      - name: definition-inverted
        set: {Cu: D10 / D60}
        credit: 0.25
        feedback: $C_u = D_{60} / D_{10}$, so it is never less than 1.

examples:
  # 96, 88, 70, 45, 20, 6 and 2% pass. The median only sets the origin of the logarithms.
  - given: {M: 500, m: [20, 40, 90, 125, 125, 70, 20], median: 1}
    expect: {P_600: 45, FM: 2.75, D10: 0.18285, D60: 0.90031, Cu: 4.9238}
