# Covers: base and shaft resistance in two clays by the alpha method; the allowable load; the length for a given load.
title: Driven pile in two layers of clay
topic: piles
minutes: 16

params:
  d:     {range: [0.35, 0.60], step: 0.05, unit: m}
  H1:    {range: [4, 8], step: 0.5, unit: m}
  L:     {range: [12, 20], step: 0.5, unit: m}
  c1:    {range: [28, 48], step: 1, unit: kPa, symbol: 'c_{u1}'}
  c2:    {range: [80, 150], step: 5, unit: kPa, symbol: 'c_{u2}'}
  F:     {value: 2.5}
  extra: {range: [1.15, 1.45], step: 0.01}

steps:
  alpha1: {expr: '1 - (number(c1, "kPa") - 25) / 100', note: Adhesion factor of the upper clay}
  Ab:     {expr: pi * d^2 / 4, unit: m^2}
  Qb:     {expr: 9 * c2 * Ab, unit: kN, note: The base bears on the lower clay}
  Q1:     {expr: alpha1 * c1 * pi * d * H1, unit: kN, note: Shaft resistance in each clay}
  Q2:     {expr: 0.5 * c2 * pi * d * (L - H1), unit: kN}
  Qs:     {expr: Q1 + Q2, unit: kN}
  Qa:     {expr: (Qb + Qs) / F, unit: kN}
  P:      {expr: extra * (9 * c2 * pi * d^2 / 4 + pi * d * (0.9 * c1 * H1 + 0.5 * c2 * (L - H1))) / F, unit: kN, round: 10}
  L_new:  {expr: L + F * (P - Qa) / (0.5 * c2 * pi * d), unit: m, note: All the extra resistance comes from more shaft in the lower clay}

text: |
  A closed-ended round pile, {{ d }} in diameter, is driven {{ L }} into the ground shown. Use the $\alpha$ method over the
  whole length of the shaft. Take $\alpha = 1$ for $c_u$ up to 25 kPa and $\alpha = 0.5$ from 75 kPa, with a straight line
  between. At the base take $N_c = 9$, and let the weight of the pile cancel the overburden. The factor of safety on the
  total ultimate load is {{ F }}.

figure:
  kind: piles
  length: L
  width: d
  layers:
    - {thickness: H1, material: silt, label: "Soft to firm silty clay\n$c_u$ = {{ c1 }}"}
    - {material: clay, label: "Stiff clay\n$c_u$ = {{ c2 }}"}

parts:
  - ask: Find the ultimate base resistance.
    answer: Qb
    marks: 2
    mistakes:
      - name: diameter-as-radius
        set: {Ab: pi * d^2}
        credit: 0.5
        feedback: The area of the base is $\pi d^2 / 4$.
      - name: mean-strength-at-base
        set: {Qb: 9 * (c1 * H1 + c2 * (L - H1)) / L * Ab}
        credit: 0.5
        feedback: The base resistance depends only on the clay at the base.
  - ask: Find the ultimate shaft resistance.
    answer: Qs
    marks: 4
    mistakes:
      - name: adhesion-factor-left-out
        set: {Qs: pi * d * (c1 * H1 + c2 * (L - H1))}
        credit: 0.5
        feedback: The adhesion on the shaft is $\alpha c_u$.
      - name: one-adhesion-factor
        set: {alpha1: 0.5}
        credit: 0.5
        feedback: Each clay has its own adhesion factor, and the softer one has the higher.
      - name: whole-length-in-lower-layer
        set: {Q2: 0.5 * c2 * pi * d * L}
        credit: 0.5
        feedback: Only the length below the upper clay is in the stiff clay.
      - name: adhesion-from-wrong-end
        when: (2 - 1.5 / alpha1) * Q1 > 0.02 * Qs
        set: {alpha1: 1.5 - alpha1}
        credit: 0.5
        feedback: The adhesion factor falls from 1 as the strength rises above 25 kPa, so interpolate down from 1.
      - name: full-adhesion-in-upper-clay
        when: (1 / alpha1 - 1) * Q1 > 0.02 * Qs
        set: {alpha1: 1}
        credit: 0.5
        feedback: The upper clay is stronger than 25 kPa, so its adhesion factor is less than 1.
  - ask: Find the allowable load.
    answer: Qa
    marks: 1
    mistakes:
      - name: base-left-out
        set: {Qa: Qs / F}
        credit: 0.25
        feedback: The ultimate load is the sum of the base and shaft resistances.
  - ask: Find the embedded length of such a pile whose allowable load is {{ P }}.
    answer: L_new
    marks: 3
    mistakes:
      - name: extra-load-not-factored
        set: {L_new: L + (P - Qa) / (0.5 * c2 * pi * d)}
        credit: 0.5
        feedback: The extra ultimate resistance must be the extra load times the factor of safety.
      - name: length-in-lower-layer-given
        set: {L_new: L_new - H1}
        credit: 0.75
        feedback: That is the length in the stiff clay. Add the thickness of the upper clay.

examples:
  # The adhesions are 34 and 50 kPa. The length is by bisection.
  - given: {d: 0.4, H1: 6, L: 15, c1: 40, c2: 100, P: 480}
    expect: {Qb: 113.1, Qs: 821.84, Qa: 373.98, L_new: 19.219}
