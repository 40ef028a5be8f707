# Covers: the plasticity index, the liquidity index and the activity of a clay.
title: Liquidity index and activity of a clay
topic: index
minutes: 4

params:
  LL:     {range: [40, 68], step: 1, unit: '%', symbol: '\mathrm{LL}'}
  above:  {range: [2, 8], step: 1, unit: '%'}
  wet:    {range: [0.15, 0.90], step: 0.01}
  A_true: {range: [0.55, 1.40], step: 0.01}

steps:
  # The clay plots a little above the A-line.
  PL:   {expr: LL - 0.73 * (LL - 0.20) - above, unit: '%', round: 1, symbol: '\mathrm{PL}'}
  w:    {expr: PL + wet * (LL - PL), unit: '%', round: 1}
  clay: {expr: (LL - PL) / A_true, unit: '%', round: 1, symbol: C}
  Ip:   {expr: LL - PL, unit: '%', note: Plasticity index}
  IL:   {expr: (w - PL) / Ip, symbol: I_L}
  A:    Ip / clay

text: |
  A clay has a liquid limit of {{ LL }}, a plastic limit of {{ PL }} and a natural water content of {{ w }}. Of its dry
  mass, {{ clay }} is finer than 0.002 mm.

parts:
  - ask: Find its liquidity index, as a decimal.
    answer: IL
    marks: 2
    mistakes:
      - name: consistency-index-given
        when: abs(IL - 0.5) > 0.03
        set: {IL: (LL - w) / Ip}
        credit: 0.25
        feedback: That is the consistency index. The liquidity index is measured up from the plastic limit.
      - name: over-liquid-limit
        set: {IL: (w - PL) / LL}
        credit: 0.25
        feedback: Divide by the plasticity index, not by the liquid limit.
  - ask: Find its activity.
    answer: A
    marks: 1
    mistakes:
      - name: liquid-limit-used
        set: {A: LL / clay}
        feedback: Activity is the plasticity index over the clay fraction.
      - name: coarse-fraction-used
        when: abs(clay - 0.5) > 0.005
        set: {A: Ip / (1 - clay)}
        credit: 0.25
        feedback: The clay fraction is the part that is finer than 0.002 mm, not the rest.
      - name: definition-inverted
        when: abs(A - 1) > 0.03
        set: {A: clay / Ip}
        feedback: The plasticity index goes on top, and the clay fraction below.

examples:
  # The plasticity index is 30.
  - given: {LL: 54, PL: 24, w: 36, clay: 40}
    expect: {IL: 0.4, A: 0.75}
