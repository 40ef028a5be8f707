# Covers: Housel's perimeter shear method: two plate-load tests give the load on a footing, and the size for a load.
title: Size of a footing from two plate tests, by Housel's method
topic: bearing
minutes: 14

params:
  B1:     {value: 0.30, unit: m}
  B2:     {choices: [0.60, 0.75], unit: m}
  m_true: {range: [90, 260], step: 2, unit: kPa}
  n_true: {range: [14, 34], step: 0.5, unit: kN/m}
  B_true: {range: [1.4, 2.4], step: 0.05, unit: m}
  S:      {choices: [20, 25], unit: mm}

steps:
  Q1: {expr: m_true * B1^2 + n_true * 4 * B1, unit: kN, round: 1}
  Q2: {expr: m_true * B2^2 + n_true * 4 * B2, unit: kN, round: 1}
  Q:  {expr: m_true * B_true^2 + n_true * 4 * B_true, unit: kN, round: 10}
  f1: {expr: Q1 / (4 * B1), unit: kN/m, note: 'Divided by the perimeter, the equation is $Q/P = mB/4 + n$'}
  f2: {expr: Q2 / (4 * B2), unit: kN/m}
  m:  {expr: 4 * (f2 - f1) / (B2 - B1), unit: kPa}
  n:  {expr: f1 - m * B1 / 4, unit: kN/m}
  B:  {solve: m * B^2 + 4 * n * B == Q, between: [0.1, 20], unit: m}

  # Only the other accepted method uses these.
  p1: {expr: Q1 / B1^2, unit: kPa}
  p2: {expr: Q2 / B2^2, unit: kPa}
  x1: {expr: 4 / B1, unit: 1/m}
  x2: {expr: 4 / B2, unit: 1/m}
  gradient: {expr: (p1 - p2) / (x1 - x2), unit: kN/m}

text: |
  Two square plates are loaded at foundation level on a deep, uniform sandy clay. At a settlement of {{ S }}, the plate
  {{ B1 }} wide carries {{ Q1 }}, and the plate {{ B2 }} wide carries {{ Q2 }}. By Housel's method, the load at that
  settlement on a footing of area $A$ and perimeter $P$ is $Q = mA + nP$.

parts:
  - ask: Find the bearing pressure $m$.
    answer: m
    marks: 3
    mistakes:
      - name: perimeter-shear-left-out
        set: {m: Q2 / B2^2}
        credit: 0.25
        feedback: Part of each load is carried by shear round the edge. Solve the two equations together.
      - name: round-for-square
        set: {f1: Q1 / (pi * B1), f2: Q2 / (pi * B2)}
        credit: 0.5
        feedback: The plates are square, so each has an area of $B^2$ and a perimeter of $4B$.
      - name: perimeter-shear-not-eliminated
        set: {m: (Q2 - Q1) / (B2^2 - B1^2)}
        credit: 0.25
        feedback: The plates have different perimeters, so subtracting one equation from the other does not remove $n$.
    also_accept:
      - &by-pressures
        name: through-the-pressures
        set: {n: gradient, m: p2 - gradient * x2}
        feedback: This is the same equation, divided by the area.
  - ask: Find the perimeter shear $n$.
    answer: n
    marks: 2
    mistakes:
      - name: side-for-perimeter
        set: {n: 4 * n}
        credit: 0.5
        feedback: The perimeter of a square is four times its side.
      - name: round-for-square
        set: {f1: Q1 / (pi * B1), f2: Q2 / (pi * B2)}
        credit: 0.5
        feedback: The plates are square, so each has an area of $B^2$ and a perimeter of $4B$.
      - name: load-over-perimeter
        set: {n: f1}
        credit: 0.25
        feedback: Only part of the load is carried round the edge, so take off $mA$ first.
    also_accept: [*by-pressures]
  - ask: Find the width of a square footing that carries {{ Q }} at the same settlement.
    answer: B
    marks: 3
    mistakes:
      - name: plate-pressure-used
        set: {B: B2 * sqrt(Q / Q2)}
        credit: 0.25
        feedback: A footing has less edge for its area than a plate, so it carries a lower mean pressure.
      - name: side-for-perimeter
        set: {B: m * B^2 + n * B == Q}
        credit: 0.5
        feedback: The perimeter of a square is four times its side.
      - name: edge-of-footing-left-out
        set: {B: sqrt(Q / m)}
        credit: 0.25
        feedback: The footing also carries $nP$ round its edge, which makes the equation a quadratic in $B$.

examples:
  # By Cramer's rule, and the formula for a quadratic.
  - given: {B2: 0.6, Q1: 42, Q2: 115, Q: 800}
    expect: {m: 172.22, n: 22.083, B: 1.914}
