# Covers: the plasticity, liquidity and consistency indices, and the state that they imply.
title: Consistency of a natural clay
topic: index
minutes: 10

params:
  LL:    {range: [30, 56], step: 1, unit: '%', symbol: w_L}
  PL:    {range: [16, 28], step: 1, unit: '%', symbol: w_P}
  share: {choices: [0.12, 0.16, 0.33, 0.37, 0.41, 0.59, 0.63, 0.67, 0.84, 0.88]}

steps:
  w:  {expr: PL + share * (LL - PL), unit: '%', round: 0.5}
  PI: {expr: LL - PL, unit: '%', symbol: I_P, note: The range of water content over which the clay is plastic}
  plasticity:
    expr: '"high" if number(PI, "%") > 17 else "medium" if number(PI, "%") >= 7 else "low"'
    symbol: '\text{Plasticity}'
  LI: {expr: (w - PL) / PI, symbol: I_L, note: Measured up from the plastic limit}
  CI: {expr: (LL - w) / PI, symbol: I_C, note: Measured down from the liquid limit}
  state:
    expr: '("very soft" if CI < 0.25 else "soft") if CI < 0.5 else ("firm" if CI < 0.75 else "stiff")'
    symbol: '\text{State}'

require:
  - 0.095 < PI < 0.165 or 0.185 < PI < 0.265
  - 0.73 * (LL - quantity(20, "%")) < PI < 0.9 * (LL - quantity(8, "%"))

text: |
  An inorganic clay has a liquid limit of {{ LL }}, a plastic limit of {{ PL }} and a natural water content of {{ w }}.
  {% if asked(b) %}Its plasticity is *low* if the plasticity index is under 7%, *medium* from 7% to 17%, and *high* above 17%.{% endif %} {% if asked(e) %}Its state
  is judged from the consistency index:

  | Consistency index | 0 to 0.25 | 0.25 to 0.50 | 0.50 to 0.75 | 0.75 to 1 |
  |---|---|---|---|---|
  | State | very soft | soft | firm | stiff |{% endif %}

parts:
  - {ask: Find the plasticity index., answer: PI, marks: 1}
  - {ask: Describe the plasticity of the clay., answer: plasticity, choices: [low, medium, high], shuffle: false}
  - ask: Find the liquidity index, as a decimal.
    answer: LI
    tolerance: 0.01
    marks: 2
    mistakes:
      - name: indices-swapped
        set: {LI: (LL - w) / PI}
        credit: 0.25
        feedback: That is the consistency index. The liquidity index is 0 at the plastic limit and 1 at the liquid limit.
      - name: over-liquid-limit
        set: {LI: (w - PL) / LL}
        credit: 0.25
        feedback: Divide by the plasticity index, not by the liquid limit.
  - ask: Find the consistency index, as a decimal.
    answer: CI
    tolerance: 0.01
    marks: 2
    mistakes:
      - name: indices-swapped
        set: {CI: (w - PL) / PI}
        credit: 0.25
        feedback: That is the liquidity index. The consistency index is 0 at the liquid limit and 1 at the plastic limit.
      - name: over-liquid-limit
        set: {CI: (LL - w) / LL}
        credit: 0.25
        feedback: Divide by the plasticity index, not by the liquid limit.
    also_accept:
      - name: from-liquidity-index
        set: {CI: 1 - LI}
        feedback: The two indices add up to 1.
  - {ask: Describe the state of the clay., answer: state, choices: [very soft, soft, firm, stiff], shuffle: false}
  - ask: Another clay has a liquidity index of 1.4. How will it behave when it is remoulded?
    choices:
      - It will flow like a thick liquid.
      - It will crumble like a brittle solid.
      - It will mould like a stiff putty.
      - It will become stronger than before.
    answer: It will flow like a thick liquid.
    solution: Its water content is above its liquid limit, so only its undisturbed structure holds it together.

examples:
  - name: consistency-indices
    given: {LL: 50, PL: 30, w: 35}
    expect: {PI: 20, CI: 0.75, LI: 0.25}
