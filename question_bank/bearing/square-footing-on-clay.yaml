# Covers: Terzaghi's net capacity of a square footing on undrained clay, and its safe load.
title: Safe load on a square footing on clay
topic: bearing
minutes: 5

params:
  B:  {range: [1.4, 3.0], step: 0.1, unit: m}
  qu: {range: [70, 190], step: 2, unit: kPa}
  Nc: {value: 5.7}
  F:  {choices: [2.5, 3.0]}

steps:
  cu:    {expr: qu / 2, unit: kPa}
  q_net: {expr: 1.3 * cu * Nc, unit: kPa, note: 'With $N_q = 1$, the overburden cancels'}
  Q:     {expr: q_net * B^2 / F, unit: kN}

text: |
  A shallow footing {{ B }} square rests on a saturated clay whose unconfined compressive strength is {{ qu }}. Use
  Terzaghi's equation for $\phi_u = 0$, with $N_c = {{ Nc }}$, $N_q = 1$, $N_\gamma = 0$ and a shape factor of 1.3 on the
  cohesion term.

parts:
  - ask: Find the net ultimate bearing capacity.
    answer: q_net
    marks: 2
    mistakes:
      - name: unconfined-strength-for-cohesion
        set: {cu: qu}
        credit: 0.5
        feedback: The undrained strength is half the unconfined compressive strength.
      - name: shape-factors-left-out
        set: {q_net: cu * Nc}
        credit: 0.5
        feedback: That is for a strip. A square takes the factor 1.3.
      - name: unconfined-strength-on-a-strip
        set: {q_net: qu * Nc}
        credit: 0.25
        feedback: Halve the unconfined strength to get $c_u$, and apply the factor 1.3 for a square.
  - ask: Find the net safe load, with a factor of safety of {{ F }}.
    answer: Q
    marks: 2
    mistakes:
      - name: no-safety-factor
        set: {Q: q_net * B^2}
        credit: 0.5
        feedback: That is the load at failure.
      - name: safe-pressure-for-load
        set: {Q: 'q_net / F * quantity(1, "m^2")'}
        credit: 0.5
        feedback: That is the safe pressure. Multiply it by the area of the base to get the load.
      - name: footing-width-for-area
        set: {Q: 'q_net / F * B * quantity(1, "m")'}
        credit: 0.5
        feedback: The pressure acts on the whole area of the footing, which is its width squared.

examples:
  # The undrained strength is 60 kPa.
  - given: {B: 2, qu: 120, F: 3}
    expect: {q_net: 444.6, Q: 592.8}
