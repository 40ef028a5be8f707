# Covers: compaction energy per unit volume, the ratio of two efforts and the blows for equal effort, in US units.
title: Energy of two compaction tests (US units)
topic: compaction
minutes: 10

params:
  W1: {value: 5.5, unit: lb}
  h1: {value: 1.0, unit: ft}
  n1: {value: 3}
  N1: {range: [12, 35], step: 1}
  W2: {value: 10, unit: lb}
  h2: {value: 1.5, unit: ft}
  n2: {choices: [3, 4, 5]}
  N2: {range: [18, 40], step: 1}
  D:  {value: 6.0, unit: in}
  H:  {choices: [4.5, 4.6, 5.0, 6.0, 7.0], unit: in}

steps:
  V:      {expr: 'quantity(1, "ft^3") / 30', unit: ft^3, note: Volume of the mould}
  E1:     {expr: W1 * h1 * N1 * n1 / V, unit: ft*lb/ft^3, note: 'Weight, drop, blows and layers, over the volume'}
  E2:     {expr: W2 * h2 * N2 * n2 / V, unit: ft*lb/ft^3, note: The same for test 2}
  ratio:  {expr: E2 / E1, note: Ratio of the efforts}
  V_big:  {expr: pi * D^2 / 4 * H, unit: ft^3, symbol: 'V_\mathrm{large}', note: 'Volume of the large mould, at 1728 in³ to the cubic foot'}
  N_big:  {expr: E2 * V_big / (W2 * h2 * n2), symbol: 'N_\mathrm{large}', note: Blows on each layer for the same energy per unit volume}

require:
  - N1 != N2
  - abs(N2 * n2 / (N1 * n1) - 1) > 0.1
  - ratio > 2.5

text: |
  To study the effect of compactive effort, a laboratory compacts one clay in two ways. Both tests use a mould of volume
  1/30 ft³.

  | Test | Weight of hammer | Drop | Layers | Blows on each layer |
  |---|---|---|---|---|
  | 1 | {{ W1 }} | {{ h1 }} | {{ n1 }} | {{ N1 }} |
  | 2 | {{ W2 }} | {{ h2 }} | {{ n2 }} | {{ N2 }} |

parts:
  - ask: Find the compaction energy per unit volume in test 1.
    answer: E1
    marks: 3
    mistakes:
      - name: layers-left-out
        set: {E1: W1 * h1 * N1 / V}
        credit: 0.5
        feedback: Every layer receives that number of blows.
  - ask: Find the ratio of the energy per unit volume in test 2 to that in test 1.
    answer: ratio
    marks: 2
    distractors: 3
    mistakes:
      - name: drop-left-out
        set: {E2: W2 * h1 * N2 * n2 / V}
        credit: 0.5
        feedback: The heavier hammer also falls further.
      - name: one-blow-only
        set: {ratio: W2 * h2 / (W1 * h1)}
        credit: 0.25
        feedback: That compares single blows. The numbers of blows and layers count too.
  - ask: >-
      Test 2 is repeated in a larger mould, of diameter {{ D }} and height {{ H }}, with the same hammer, drop and number
      of layers. How many blows on each layer give the same energy per unit volume? Give the number to one decimal place.
    answer: N_big
    marks: 3
    tolerance: 1.5%
    mistakes:
      - name: blows-in-all
        set: {N_big: E2 * V_big / (W2 * h2)}
        credit: 0.5
        feedback: That is the number of blows on all the layers together.
      - name: diameter-as-radius
        set: {V_big: pi * D^2 * H}
        credit: 0.5
        feedback: The area of the mould is $\pi D^2 / 4$.
  - ask: How does the peak of the compaction curve from test 2 compare with that from test 1?
    choices:
      - It is higher, and at a lower water content.
      - It is higher, and at a higher water content.
      - It is higher, and at the same water content.
      - It is as high, but at a lower water content.
    answer: It is higher, and at a lower water content.
    solution: More effort moves the peak up and to the left, along the line of optimums.

examples:
  - name: proctor-energy
    given: {N1: 25, N2: 25, n2: 5}
    expect: {E1: 12375, E2: 56250, ratio: 4.5455}
  # The 6 in mould of 0.075 ft3 takes 56 blows a layer in the modified test.
  - name: six-inch-mould
    given: {N2: 25, n2: 5, H: 4.584}
    expect: {V_big: 0.075, N_big: 56.25}
