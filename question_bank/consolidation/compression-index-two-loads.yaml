# Covers: the compression index from two points of a virgin line, and a void ratio further along it.
title: Compression index from two oedometer loads
topic: consolidation
minutes: 5

params:
  p1:      {range: [50, 120], step: 10, unit: kPa, symbol: "\\sigma'_1"}
  times:   {choices: [2, 2.5, 3]}
  again:   {choices: [1.5, 2, 2.5]}
  e1:      {range: [0.85, 1.45], step: 0.001}
  steep:   {range: [0.22, 0.34], step: 0.005}

steps:
  p2: {expr: times * p1, unit: kPa, round: 10, symbol: "\\sigma'_2"}
  p3: {expr: again * p2, unit: kPa, round: 10, symbol: "\\sigma'_3"}
  e2: {expr: e1 - steep * e1 * log10(p2 / p1), round: 0.001}
  Cc: (e1 - e2) / log10(p2 / p1)
  e3: {expr: e2 - Cc * log10(p3 / p2), note: The virgin line is straight}

text: |
  A normally consolidated clay has a void ratio of {{ e1 }} under an effective stress of {{ p1 }}, and of {{ e2 }}
  under {{ p2 }}.

parts:
  - ask: Find its compression index.
    answer: Cc
    marks: 2
    mistakes:
      - name: natural-logarithm
        set: {Cc: (e1 - e2) / ln(p2 / p1)}
        credit: 0.5
        feedback: The compression index is defined with logarithms to base 10.
      - name: logarithm-of-difference
        set: {Cc: '(e1 - e2) / log10(number(p2 - p1, "kPa"))'}
        credit: 0.25
        feedback: Divide by the logarithm of the ratio of the stresses, not of their difference.
      - name: slope-without-logarithm
        set: {Cc: '(e1 - e2) / number(p2 - p1, "kPa")'}
        feedback: That is $a_v$, the slope against the stress itself. The compression index is the slope against its logarithm.
  - ask: Find its void ratio under {{ p3 }}.
    answer: e3
    marks: 2
    mistakes:
      - name: linear-in-stress
        when: (e1 - e2) * (p3 - p2) / (p2 - p1) - (e2 - e3) > 0.025 * e3
        set: {e3: e2 - (e1 - e2) * (p3 - p2) / (p2 - p1)}
        credit: 0.5
        feedback: The void ratio falls in proportion to the logarithm of the stress.

examples:
  # Each doubling of the stress takes 0.09 off the void ratio.
  - given: {p1: 100, p2: 200, p3: 400, e1: 1.1, e2: 1.01}
    expect: {Cc: 0.29897, e3: 0.92}
