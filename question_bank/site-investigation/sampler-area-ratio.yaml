# Covers: the area ratio of a sampling tube, and whether it can take an undisturbed sample.
title: Area ratio of a sampling tube
topic: site-investigation
minutes: 3

params:
  Di:    {range: [62.0, 85.0], step: 0.1, unit: mm}
  kind:  {choices: [thin, thick]}
  thin:  {range: [0.032, 0.046], step: 0.001}
  thick: {range: [0.07, 0.16], step: 0.002}

steps:
  Do:      {expr: 'Di * (1 + (thin if kind == "thin" else thick))', unit: mm, round: 0.1}
  Ao:      {expr: pi * Do^2 / 4, unit: mm^2}
  Ai:      {expr: pi * Di^2 / 4, unit: mm^2}
  Ar:      {expr: (Ao - Ai) / Ai, unit: '%', note: The area of the steel over that of the sample}
  verdict: '"yes" if Ar <= 0.10 else "no"'

text: |
  The cutting edge of a sampling tube has an inner diameter of {{ Di }} and an outer diameter of {{ Do }}.

parts:
  - ask: Find its area ratio.
    answer: Ar
    marks: 2
    mistakes:
      - name: over-outer-area
        set: {Ar: (Ao - Ai) / Ao}
        credit: 0.25
        feedback: The area of the steel is compared with that of the sample, which has the inner diameter.
      - name: ratio-not-squared
        set: {Ar: (Do - Di) / Di}
        credit: 0.5
        feedback: Areas go with the squares of the diameters.
      - name: difference-squared
        set: {Ar: (Do - Di)^2 / Di^2}
        credit: 0.25
        feedback: Square each diameter before you subtract, since $D_o^2 - D_i^2$ is not $(D_o - D_i)^2$.
  - ask: An undisturbed sample of a soft, sensitive clay needs an area ratio of 10% or less. Will this tube do?
    answer: verdict
    choices: ['yes', 'no']
    shuffle: false

examples:
  # From the area of a ring 1.6 mm thick, of mean diameter 74.6 mm.
  - given: {Di: 73, Do: 76.2}
    expect: {Ar: 8.9593, verdict: 'yes'}
