# Covers: the shaft and base resistance of a square pile in clay, and the length that carries a given load.
title: Capacity and length of a square pile in clay
topic: piles
minutes: 12

params:
  B:    {range: [0.25, 0.45], step: 0.05, unit: m}
  L:    {range: [8, 14], step: 0.5, unit: m}
  cu:   {range: [35, 70], step: 1, unit: kPa}
  more: {range: [1.25, 1.60], step: 0.01}
  F:    {choices: [2.5, 3.0]}

steps:
  alpha: {expr: '1 - (number(cu, "kPa") - 25) / 100', round: 0.01}
  Qb:    {expr: 9 * cu * B^2, unit: kN}
  f:     {expr: alpha * cu * 4 * B, unit: kN/m, note: The skin friction on a metre of the shaft}
  Qs:    {expr: f * L, unit: kN}
  Qa:    {expr: (Qs + Qb) / F, unit: kN}
  P:     {expr: more * Qa, unit: kN, round: 10}
  L_req: {expr: (F * P - Qb) / f, unit: m, note: The shaft carries what the base does not}

text: |
  A precast concrete pile, {{ B }} square, is driven {{ L }} into a deep, uniform clay with $c_u = {{ cu }}$. The adhesion
  factor is {{ alpha }}. Take $N_c = 9$, and let the weight of the pile cancel the overburden at its base. Use a factor of
  safety of {{ F }} on the total ultimate load.

figure:
  kind: piles
  length: L
  width: B
  shape: square
  layers:
    - {material: clay, label: "Clay\n$c_u$ = {{ cu }}"}

parts:
  - ask: Find the ultimate base resistance.
    answer: Qb
    marks: 2
    mistakes:
      - name: round-for-square
        set: {Qb: Qb * pi / 4, f: f * pi / 4}
        credit: 0.5
        feedback: The pile is square, so the area of its base is its width squared.
  - ask: Find the allowable load.
    answer: Qa
    marks: 3
    mistakes:
      - name: round-for-square
        set: {f: f * pi / 4}
        credit: 0.5
        feedback: The pile is square, so its perimeter is four times its width.
      - name: adhesion-factor-left-out
        set: {f: cu * 4 * B}
        credit: 0.5
        feedback: The adhesion on the shaft is $\alpha c_u$.
      - name: base-left-out
        set: {Qa: Qs / F}
        credit: 0.5
        feedback: The ultimate load is the sum of the base and shaft resistances.
  - ask: How long must such a pile be to carry an allowable load of {{ P }}?
    answer: L_req
    marks: 3
    mistakes:
      - name: no-safety-factor
        set: {L_req: (P - Qb) / f}
        credit: 0.5
        feedback: The ultimate load must be the factor of safety times the allowable load.
      - name: base-left-out
        set: {L_req: F * P / f}
        credit: 0.5
        feedback: The base carries part of the load.
      - name: length-in-proportion
        set: {L_req: L * P / Qa}
        credit: 0.25
        feedback: The base resistance does not grow with the length, so the length is not in proportion to the load.

examples:
  # The adhesion is 37.5 kPa. The length is from halving the interval.
  - given: {B: 0.3, L: 10, cu: 50, F: 2.5, P: 280}
    expect: {Qb: 40.5, Qa: 196.2, L_req: 14.656}
