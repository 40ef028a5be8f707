# Covers: activity and sensitivity, and a comparison of two clays by their index properties.
title: Activity and sensitivity of two clays
topic: index
minutes: 12

params:
  PL_A:   {range: [18, 28], step: 1, unit: '%', symbol: 'w_{P,A}'}
  PL_B:   {range: [18, 28], step: 1, unit: '%', symbol: 'w_{P,B}'}
  span_A: {range: [18, 42], step: 1, unit: '%'}
  span_B: {range: [18, 42], step: 1, unit: '%'}
  true_A: {choices: [0.52, 0.58, 0.65, 0.88, 1.0, 1.12, 1.42, 1.55, 1.7]}
  true_B: {range: [0.5, 1.7], step: 0.05}
  LI_A:   {range: [0.35, 0.85], step: 0.05}
  LI_B:   {range: [0.40, 0.95], step: 0.05}
  St_true: {range: [2.2, 7.5], step: 0.1}

steps:
  LL_A: {expr: PL_A + span_A, unit: '%', round: 1, symbol: 'w_{L,A}'}
  LL_B: {expr: PL_B + span_B, unit: '%', round: 1, symbol: 'w_{L,B}'}
  C_A:  {expr: span_A / true_A, unit: '%', round: 1}
  C_B:  {expr: span_B / true_B, unit: '%', round: 1}
  w_A:  {expr: PL_A + LI_A * span_A, unit: '%', round: 1}
  w_B:  {expr: PL_B + LI_B * span_B, unit: '%', round: 1}
  # Remoulded strength falls about a hundredfold from the plastic limit to the liquid limit.
  q_r:  {expr: 'quantity(340, "kPa") * exp(-4.6 * LI_A)', unit: kPa, round: 0.5}
  q_u:  {expr: q_r * St_true, unit: kPa, round: 1}
  PI_A: {expr: LL_A - PL_A, unit: '%', symbol: 'I_{P,A}', note: Plasticity index of clay A}
  PI_B: {expr: LL_B - PL_B, unit: '%', symbol: 'I_{P,B}', note: Plasticity index of clay B}
  A_A:  {expr: PI_A / C_A, note: Plasticity index over clay fraction}
  A_B:  {expr: PI_B / C_B, note: Activity of clay B}
  kind: {expr: '"inactive" if A_A < 0.75 else "normal" if A_A <= 1.25 else "active"', symbol: '\text{Clay A}'}
  IL_A: {expr: (w_A - PL_A) / PI_A, symbol: 'I_{L,A}', note: Liquidity index of clay A}
  IL_B: {expr: (w_B - PL_B) / PI_B, symbol: 'I_{L,B}', note: Liquidity index of clay B}
  softer: {expr: '"clay A" if IL_A > IL_B else "clay B"', symbol: '\text{Softer}', note: The clay nearer to its liquid limit}
  S_t:  {expr: q_u / q_r, note: Undisturbed over remoulded strength}

require:
  - abs(LI_A - LI_B) > 0.14
  - abs(true_A - true_B) > 0.2
  - 0.18 < C_A < 0.65 and 0.18 < C_B < 0.65
  - q_u < quantity(200, "kPa")

text: |
  Tests on clays from two sites gave these results.

  | | Clay A | Clay B |
  |:--|--:|--:|
  | Liquid limit | {{ LL_A }} | {{ LL_B }} |
  | Plastic limit | {{ PL_A }} | {{ PL_B }} |
  | Natural water content | {{ w_A }} | {{ w_B }} |
  | Finer than 0.002 mm | {{ C_A }} | {{ C_B }} |

  {% if asked(b) %}A clay is *inactive* if its activity is under 0.75, *normal* from 0.75 to 1.25, and *active* above 1.25.{% endif %}

parts:
  - ask: Find the activity of clay A.
    answer: A_A
    marks: 2
    mistakes:
      - name: liquid-limit-used
        set: {A_A: LL_A / C_A}
        credit: 0.25
        feedback: Activity is the plasticity index, not the liquid limit, over the clay fraction.
      - name: definition-inverted
        when: abs(A_A - 1) > 0.03
        set: {A_A: C_A / PI_A}
        credit: 0.25
        feedback: The plasticity index goes on top, and the clay fraction below.
      - name: plastic-limit-for-index
        when: abs(PL_A / PI_A - 1) > 0.03
        set: {A_A: PL_A / C_A}
        credit: 0.5
        feedback: The plasticity index is the liquid limit less the plastic limit.
      - name: coarse-fraction-used
        when: abs(C_A - 0.5) > 0.005
        set: {A_A: PI_A / (1 - C_A)}
        credit: 0.5
        feedback: The clay fraction is the part that is finer than 0.002 mm, not the rest.
  - {ask: Classify clay A by its activity., answer: kind, choices: [inactive, normal, active], shuffle: false}
  - ask: Find the activity of clay B.
    answer: A_B
    marks: 1
    mistakes:
      - name: liquid-limit-used
        set: {A_B: LL_B / C_B}
        feedback: Activity is the plasticity index, not the liquid limit, over the clay fraction.
      - name: definition-inverted
        when: abs(A_B - 1) > 0.03
        set: {A_B: C_B / PI_B}
        feedback: The plasticity index goes on top, and the clay fraction below.
      - name: plastic-limit-for-index
        when: abs(PL_B / PI_B - 1) > 0.03
        set: {A_B: PL_B / C_B}
        credit: 0.25
        feedback: The plasticity index is the liquid limit less the plastic limit.
      - name: coarse-fraction-used
        when: abs(C_B - 0.5) > 0.005
        set: {A_B: PI_B / (1 - C_B)}
        credit: 0.25
        feedback: The clay fraction is the part that is finer than 0.002 mm, not the rest.
  - ask: Judged by their liquidity indices, which clay would be the softer if both were remoulded at their natural water contents?
    answer: softer
    choices: [clay A, clay B]
    shuffle: false
    marks: 2
    mistakes:
      - name: firmer-clay-chosen
        set: {softer: '"clay B" if IL_A > IL_B else "clay A"'}
        feedback: The softer clay has the higher liquidity index, since it is the nearer to its liquid limit.
  - ask: >-
      The unconfined compressive strength of clay A is {{ q_u }} when it is undisturbed, and {{ q_r }} after it is
      remoulded at the same water content. Find its sensitivity.
    answer: S_t
    marks: 2
    mistakes:
      - name: definition-inverted
        set: {S_t: q_r / q_u}
        credit: 0.25
        feedback: Sensitivity is the undisturbed strength over the remoulded strength, so it is at least 1.
      - name: loss-over-remoulded-strength
        set: {S_t: (q_u - q_r) / q_r}
        credit: 0.25
        feedback: Sensitivity compares the two strengths themselves, so take no difference.
      - name: share-of-strength-lost
        set: {S_t: (q_u - q_r) / q_u}
        feedback: That is the share of the strength that is lost. Sensitivity is the undisturbed strength over the remoulded strength.

examples:
  - given: {LL_A: 60, PL_A: 24, C_A: 24, w_A: 42, LL_B: 44, PL_B: 20, C_B: 40, w_B: 38, q_u: 120, q_r: 30}
    expect: {A_A: 1.5, kind: active, A_B: 0.6, IL_A: 0.5, IL_B: 0.75, softer: clay B, S_t: 4}
