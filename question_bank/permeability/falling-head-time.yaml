# Covers: in a falling-head test, the time is in proportion to the logarithm of the ratio of the heads.
title: Time for a further fall in a falling-head test
topic: permeability
minutes: 4

params:
  h0:    {range: [80, 150], step: 5, unit: cm}
  first: {range: [0.65, 0.80], step: 0.01}
  last:  {range: [0.20, 0.45], step: 0.01}
  t1:    {range: [4, 25], step: 0.5, unit: min}

steps:
  h1: {expr: first * h0, unit: cm, round: 1}
  h2: {expr: last * h0, unit: cm, round: 1}
  r1: h0 / h1
  r2: h0 / h2
  t2: {expr: t1 * ln(r2) / ln(r1), unit: min, note: 'The permeability and the apparatus are the same, so they cancel'}

text: |
  In a falling-head test on a silt, the head falls from {{ h0 }} to {{ h1 }} in {{ t1 }}.

parts:
  - ask: How long after the start of the test will the head be {{ h2 }}?
    answer: t2
    marks: 3
    mistakes:
      - name: steady-fall
        set: {t2: t1 * (h0 - h2) / (h0 - h1)}
        feedback: The flow slows as the head falls. The time goes with the logarithm of the ratio of the heads.
      - name: timed-from-second-reading
        set: {t2: t1 * ln(h1 / h2) / ln(r1)}
        credit: 0.5
        feedback: That is the time from the second reading, and not from the start.
      - name: head-ratios-without-logarithms
        set: {t2: t1 * r2 / r1}
        credit: 0.25
        feedback: The time goes with the logarithm of the ratio of the heads, not with the ratio itself.

examples:
  # By integrating dt = -dh / (kh), with k fitted to the first fall.
  - given: {h0: 100, h1: 75, h2: 30, t1: 10}
    expect: {t2: 41.851}
