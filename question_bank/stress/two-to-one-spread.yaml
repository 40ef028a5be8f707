# Covers: the mean added stress under a rectangular footing by the 2:1 method.
title: Stress under a footing by the 2:1 method
topic: stress
minutes: 3

params:
  B:  {range: [1.4, 2.6], step: 0.2, unit: m}
  L:  {range: [2.8, 4.0], step: 0.2, unit: m}
  Df: {range: [1.0, 2.0], step: 0.5, unit: m}
  D:  {range: [3.5, 7.0], step: 0.5, unit: m}
  q:  {range: [100, 220], step: 5, unit: kPa}

steps:
  Q:  {expr: q * B * L, unit: kN, round: 50}
  z:  {expr: D - Df, unit: m, note: The depth below the base}
  dp: {expr: Q / ((B + z) * (L + z)), unit: kPa, symbol: '\Delta\sigma'}

text: |
  A footing {{ B }} by {{ L }} is founded {{ Df }} below the ground surface, and carries a net load of {{ Q }}. Let the load
  spread from the edges of its base at 2 vertical to 1 horizontal.

parts:
  - ask: Find the mean vertical stress that it adds {{ D }} below the ground surface.
    answer: dp
    marks: 3
    mistakes:
      - name: depth-from-ground
        set: {z: D}
        credit: 0.5
        feedback: The load spreads from the base of the footing.
      - name: spread-at-45-degrees
        set: {dp: Q / ((B + 2 * z) * (L + 2 * z))}
        credit: 0.5
        feedback: Each edge moves out by half the depth, so each side grows by $z$.

examples:
  # The load has spread over 5.5 m by 6.5 m.
  - given: {B: 2, L: 3, Df: 1.5, D: 5, Q: 900}
    expect: {dp: 25.175}
