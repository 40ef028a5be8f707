# Covers: k from a falling-head test, the head after an equal interval, and the time to reach a given head.
title: Falling-head test on a silt
topic: permeability
minutes: 12

params:
  L:    {range: [6, 12], step: 0.5, unit: cm}
  D:    {choices: [7.5, 8.0, 10.0], unit: cm}
  d:    {choices: [0.5, 0.6, 0.8, 1.0], unit: cm}
  h1:   {range: [60, 120], step: 5, unit: cm}
  left: {range: [0.55, 0.78], step: 0.01}
  t:    {range: [4, 25], step: 1, unit: min}
  h4:   {range: [10, 20], step: 1, unit: cm, symbol: h_f}

steps:
  h2:  {expr: left * h1, unit: cm, round: 0.5}
  a:   {expr: pi * d^2 / 4, unit: cm^2, note: Area of the standpipe}
  A:   {expr: pi * D^2 / 4, unit: cm^2, note: Area of the specimen}
  head_ratio: {expr: h1 / h2, symbol: 'r', note: First head over second head}
  fall: {expr: ln(head_ratio), symbol: '\lambda', note: Logarithm of the ratio of the heads}
  k:   {expr: a * L / (A * t) * fall, unit: cm/s, note: 'The falling-head formula, at 60 s to the minute'}
  h3:  {expr: h2^2 / h1, unit: cm, note: In equal times the head falls by equal ratios}
  t4:  {expr: t * ln(h1 / h4) / fall, unit: min, symbol: t_f, note: Time is in proportion to the logarithm of the ratio of heads}
  d_new: {expr: d * sqrt(1 / 2), unit: cm, symbol: 'd_\mathrm{new}', note: 'Time is in proportion to the area of the standpipe, and so to $d^2$'}

  # Only the other accepted methods use these.
  ln_h1: ln(number(h1, "cm"))
  ln_h2: ln(number(h2, "cm"))
  fall_2t: 2 * k * A * t / (a * L)

require:
  - h4 < 0.75 * h3

text: |
  A saturated specimen of silt, {{ D }} in diameter and {{ L }} long, is tested in a falling-head permeameter. The standpipe
  has an inside diameter of {{ d }}. The head, measured above the level of the outflow, falls from {{ h1 }} to {{ h2 }} in
  the first {{ t }}, and the test is left to run on.

figure:
  kind: falling-head
  first_head: '{{ h1 }}'
  second_head: '{{ h2 }}'
  length: '{{ L }}'
  specimen: "Silt\n{{ D }} in diameter"
  standpipe: "Standpipe, {{ d }} bore\nTime between readings {{ t }}"

parts:
  - ask: Find the coefficient of permeability.
    answer: k
    marks: 4
    mistakes:
      - name: common-logarithm
        set: {k: a * L / (A * t) * log10(h1 / h2)}
        credit: 0.5
        feedback: The formula has the natural logarithm. With $\log_{10}$ it needs the factor 2.303.
      - name: minutes-as-seconds
        set: {k: 60 * a * L / (A * t) * ln(h1 / h2)}
        credit: 0.75
        feedback: That is in cm/min. The time must be in seconds.
      - name: diameters-for-areas
        set: {k: d * L / (D * t) * ln(h1 / h2)}
        credit: 0.5
        feedback: The formula has the ratio of the areas, which is the square of the ratio of the diameters.
      - name: diameters-for-areas-in-minutes
        set: {k: 60 * d * L / (D * t) * ln(h1 / h2)}
        credit: 0.25
        feedback: Square the ratio of the diameters to get that of the areas, and put the time in seconds.
    also_accept:
      - name: difference-of-logarithms
        set: {fall: ln_h1 - ln_h2}
        feedback: The logarithm of a ratio is the difference of the logarithms.
  - ask: Find the head after a further {{ t }}.
    answer: h3
    marks: 2
    mistakes:
      - name: steady-fall
        set: {h3: 2 * h2 - h1}
        feedback: The flow slows as the head falls. In equal times the head falls by equal ratios, not equal amounts.
    also_accept:
      - name: from-the-permeability
        set: {h3: h1 * exp(-fall_2t)}
        feedback: The same formula holds over twice the time.
  - ask: Find the time, from the start of the test, at which the head is {{ h4 }}.
    answer: t4
    marks: 3
    mistakes:
      - name: time-at-a-steady-fall
        set: {t4: t * (h1 - h4) / (h1 - h2)}
        feedback: The flow slows as the head falls, so the time goes with the logarithm of the head.
      - name: timed-from-second-reading
        set: {t4: t * ln(h2 / h4) / ln(h1 / h2)}
        credit: 0.5
        feedback: That is the time from the second reading, not from the start.
    also_accept:
      - name: from-the-permeability
        set: {t4: a * L / (A * k) * ln(h1 / h4)}
        feedback: The same formula gives the time, once $k$ is known.
  - ask: What inside diameter of standpipe would halve the time for the same fall of head?
    answer: d_new
    distractors: 3
    mistakes:
      - name: diameter-halved
        set: {d_new: d / 2}
        feedback: It is the area of the standpipe that must be halved.
      - name: wider-standpipe
        set: {d_new: d * sqrt(2)}
        feedback: A wider standpipe holds more water, so its level falls more slowly.

examples:
  - name: hundred-to-sixty
    given: {L: 10, D: 8, d: 1, h1: 100, h2: 60, t: 10, h4: 20}
    expect: {k: 1.3303e-4, h3: 36, t4: 1890.4 s, d_new: 0.70711}
