# Covers: the blow count from a record; corrections for equipment and overburden; the median and scatter over a site.
# The rod factors are Skempton's (1986), checked against a public copy. The energy ratios are this site's own data.
title: Correcting standard penetration tests
topic: site-investigation
minutes: 18

tables:
  hammers:
    title: Measured energy ratios of the contractor's hammers
    columns: {hammer: {heading: Hammer}, ER: {unit: '%', heading: Energy ratio}}
    rows: [[donut, 45], [safety, 70], [automatic, 80]]

params:
  hammer:    {choices: [donut, safety, automatic]}
  z:         {choices: [3.5, 4.0, 4.5, 5.5, 6.0, 6.5, 7.0, 7.5, 8.0], unit: m}
  dw:        {range: [1.0, 2.5], step: 0.5, unit: m}
  gamma:     {range: [16.8, 18.0], step: 0.1, unit: kN/m^3}
  gamma_sat: {range: [19.2, 20.2], step: 0.1, unit: kN/m^3}
  gamma_w:   {value: 9.81, unit: kN/m^3}
  b2:        {range: [5, 14], step: 1}
  fewer:     {range: [2, 3], step: 1}
  more:      {range: [1, 3], step: 1}
  n:         {range: [6, 7], step: 1}
  scatter:   {range: [0.72, 1.28], step: 0.01, count: n}

steps:
  b1:   {expr: b2 - fewer, round: 1}
  b3:   {expr: b2 + more, round: 1}
  rods: {expr: 'z + quantity(1, "m")', unit: m, round: 0.1}
  N:    {expr: b2 + b3, note: The first 150 mm only seats the sampler}
  ER:   {expr: 'lookup(hammers, hammer, "ER")', unit: '%'}
  C_R:  {expr: '0.85 if rods < quantity(6, "m") else 0.95', note: Factor for the length of the rods}
  N60:  {expr: N * ER / 0.60 * C_R, symbol: 'N_{60}'}
  p0:   {expr: gamma * dw + (gamma_sat - gamma_w) * (z - dw), unit: kPa, symbol: "\\sigma'_v"}
  C_N:  'sqrt(quantity(100, "kPa") / p0)'
  N160: {expr: C_N * N60, symbol: '(N_1)_{60}'}
  others:   {expr: N160 * scatter, round: 1, symbol: N_i}
  N_median: {expr: median(others), note: 'The middle value in order of size, or the mean of the middle two'}
  s_N:      {expr: stdev(others), note: Sample standard deviation}

require:
  - 1.06 < C_N < 1.7
  - 12 <= N160 <= 40
  - s_N >= 2
  # No borehole lies far from all the others.
  - min(others) < N160 < max(others)
  - sort(others)[1] - min(others) < 0.25 * N160
  - max(others) - sort(others)[-2] < 0.25 * N160

text: |
  A standard penetration test is made {{ z }} deep in a clean medium sand, with the {{ hammer }} hammer and {{ rods }} of
  rods. The three successive drives of 150 mm take {{ b1 }}, {{ b2 }} and {{ b3 }} blows. The water table is {{ dw }} deep.
  The sand weighs {{ gamma }} above the water table and {{ gamma_sat }} below it, and $\gamma_w = {{ gamma_w }}$.

  The rod factor is 0.75 for rods up to 4 m long, 0.85 from 4 to 6 m, 0.95 from 6 to 10 m, and 1 beyond. The borehole and
  sampler factors are 1. For overburden, use $C_N = \sqrt{100\ \mathrm{kPa}/\sigma'_v}$. Make no correction for dilatancy,
  and do not round corrected counts to whole blows.

  {{ hammers }}

parts:
  - ask: Find $N_{60}$, the blow count corrected for the equipment to an energy ratio of 60%.
    answer: N60
    marks: 3
    mistakes:
      - name: seating-drive-counted
        set: {N: b1 + b2 + b3}
        credit: 0.5
        feedback: The blow count is that for the last 300 mm only.
      - name: inverted-ratio
        set: {N60: N * 0.60 / ER * C_R}
        credit: 0.5
        feedback: A hammer with more energy needs fewer blows, so multiply by its energy ratio over 60%.
      - name: rod-factor-left-out
        set: {C_R: 1}
        credit: 0.5
        feedback: Short rods pass on less of the energy, so apply the rod factor.
      - name: rod-factor-from-depth
        when: z <= quantity(4, "m") or quantity(5, "m") < z <= quantity(6, "m")
        set: {C_R: '0.75 if z <= quantity(4, "m") else 0.85'}
        credit: 0.5
        feedback: The rod factor goes by the length of the rods, which is more than the depth of the test.
  - ask: Find $(N_1)_{60}$, which is corrected for overburden as well.
    needs: [a]
    answer: N160
    marks: 3
    mistakes:
      - name: total-stress
        set: {p0: gamma * dw + gamma_sat * (z - dw)}
        credit: 0.5
        feedback: The correction takes the effective stress.
      - name: root-forgotten
        set: {C_N: C_N^2}
        credit: 0.5
        feedback: Take the square root of the ratio of the stresses.
  - ask: >-
      In {{ n }} other boreholes, the fully corrected counts in this sand are
      {% for count in others %}{{ count }}{% if not loop.last %}, {% endif %}{% endfor %}.
      Find the median of these {{ n }} values, and do not round it.
    answer: N_median
    tolerance: 0
    marks: 1
    mistakes:
      - name: values-not-sorted
        when: N_median != (others[3] if n == 7 else (others[2] + others[3]) / 2)
        set: {N_median: 'others[3] if n == 7 else (others[2] + others[3]) / 2'}
        feedback: Put the values in order of size before you take the middle one.
  - ask: Find the sample standard deviation of the same {{ n }} values, dividing by $n - 1$.
    needs: [c]
    answer: s_N
    marks: 2
    mistakes:
      - name: population-deviation
        set: {s_N: s_N * sqrt((n - 1) / n)}
        credit: 0.75
        feedback: For a sample, divide the sum of squares by $n - 1$.
      - name: variance-given
        set: {s_N: s_N^2}
        credit: 0.5
        feedback: That is the variance. Take its square root.
  - ask: Name the type of sampler that is driven in this test.
    accept: [split-spoon sampler, split spoon, split-barrel sampler, split barrel, split-tube sampler, split tube, standard split-spoon sampler, Raymond sampler]

examples:
  # N is 20, the rod factor 0.95, and the effective stress 73.76 kPa.
  - given: {hammer: donut, z: 6, rods: 7, dw: 2, gamma: 17.5, gamma_sat: 19.5, b2: 9, b3: 11, others: [18, 25, 21, 30, 16, 22]}
    expect: {N60: 14.25, N160: 16.592, N_median: 21.5, s_N: 5.02}
