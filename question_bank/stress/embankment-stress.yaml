# Covers: an embankment by superposition, under its centre line, the edge of its crest and its toe.
title: Stress under a road embankment
topic: stress
minutes: 18

params:
  H:     {range: [3.0, 7.0], step: 0.5, unit: m}
  slope: {choices: [1.5, 2, 2.5]}
  gamma: {range: [18.0, 21.0], step: 0.5, unit: kN/m^3}
  c:     {range: [6, 14], step: 1, unit: m}
  z:     {range: [5, 12], step: 1, unit: m}

steps:
  a: {expr: slope * H, unit: m}
  q: {expr: gamma * H, unit: kPa, note: The pressure under the full height of fill}
  b: {expr: c / 2, unit: m, note: The centre line cuts the embankment into two equal halves}
  theta1: {expr: atan((a + b) / z), unit: rad}
  theta2: {expr: atan(b / z), unit: rad}
  IA: {expr: ((a + b) * theta1 - b * theta2) / (pi * a), symbol: I_A}
  pA: {expr: 2 * q * IA, unit: kPa, symbol: '\Delta\sigma_A'}
  I0: {expr: atan(a / z) / pi, note: 'To the right of B there is only a slope, with $b = 0$'}
  theta3: {expr: atan((a + c) / z), unit: rad, note: To the left of B lie the whole crest and a slope}
  theta4: {expr: atan(c / z), unit: rad}
  IB: {expr: ((a + c) * theta3 - c * theta4) / (pi * a), symbol: I_B}
  pB: {expr: q * (IB + I0), unit: kPa, symbol: '\Delta\sigma_B'}
  theta5: {expr: atan((2 * a + c) / z), unit: rad, note: 'Imagine the crest carried on until it is over C, so that $b = a + c$'}
  IC: {expr: ((2 * a + c) * theta5 - (a + c) * theta3) / (pi * a), symbol: I_C}
  pC:
    expr: q * (IC - I0)
    unit: kPa
    symbol: '\Delta\sigma_C'
    note: 'Take off the wedge that is not there, which is a slope with its high edge over C'

require:
  - 0.75 * a <= z <= 1.5 * a
  - 0.6 * a <= c <= 1.3 * a

text: |
  A long, symmetrical embankment is {{ H }} high and {{ c }} wide at the crest, and each slope is {{ a }} wide. The fill
  has a unit weight of {{ gamma }}. Treat its weight as a vertical load on the surface of an elastic half-space.

  Consider a piece of embankment that has a vertical face, then a level top of width $b$ with a pressure $q$ under it, and
  then a slope of width $a$. At a depth $z$ below the vertical face it adds a vertical stress $qI$, where

  $$I = \frac{1}{\pi a}\left[(a + b)\arctan\frac{a + b}{z} - b\,\arctan\frac{b}{z}\right]$$

  The angles are in radians. Points A, B and C are all {{ z }} below the base of the embankment.

figure:
  kind: surface-loads
  embankment: {crest: c, run: a, height: H, label: 'Fill, $\gamma$ = {{ gamma }}'}
  points:
    - {x: 0, depth: z, name: A}
    - {x: c / 2, depth: z, name: B}
    - {x: c / 2 + a, depth: z, name: C}

parts:
  - ask: Find the pressure $q$ that the fill puts on the ground under the crest.
    answer: q
    marks: 1
  - ask: Find the vertical stress added at A, under the centre line.
    answer: pA
    marks: 3
    mistakes:
      - name: one-half-only
        set: {pA: q * IA}
        credit: 0.5
        feedback: The factor is for one half of the embankment, and there is a half on each side of A.
      - name: whole-crest-as-b
        set: {b: c}
        credit: 0.5
        feedback: Each half has only half the width of the crest.
      - name: degrees-for-radians
        set: {IA: IA * 180 / pi}
        credit: 0.75
        feedback: The angles must be in radians. The added stress can never be more than $q$.
      - name: one-half-in-degrees
        set: {pA: q * IA * 180 / pi}
        credit: 0.25
        feedback: The angles must be in radians, and there is a half of the embankment on each side of A.
      - name: slope-and-crest-swapped
        set: {IA: ((a + b) * theta1 - a * atan(a / z)) / (pi * b)}
        credit: 0.5
        feedback: In the formula $a$ is the width of the slope, and $b$ is the width of the level top.
  - ask: Find the vertical stress added at B, under the edge of the crest.
    answer: pB
    marks: 4
    mistakes:
      - name: near-slope-left-out
        set: {pB: q * IB}
        credit: 0.5
        feedback: The slope on the other side of B adds stress as well. It is a piece with $b = 0$.
      - name: degrees-for-radians
        set: {pB: pB * 180 / pi}
        credit: 0.75
        feedback: The angles must be in radians.
      - name: half-of-the-centre
        set: {pB: pA / 2}
        feedback: B has a slope on one side and the rest of the embankment on the other, so find a factor for each.
  - ask: Find the vertical stress added at C, under the toe.
    answer: pC
    marks: 4
    mistakes:
      - name: wedge-added
        set: {pC: q * (IC + I0)}
        credit: 0.5
        feedback: The wedge above the near slope is not there, so its stress must be subtracted.
      - name: wedge-not-subtracted
        set: {pC: q * IC}
        credit: 0.5
        feedback: That is for fill at full height right up to the toe. Take off the wedge above the near slope.
      - name: degrees-for-radians
        set: {pC: pC * 180 / pi}
        credit: 0.75
        feedback: The angles must be in radians.
      - name: crest-not-carried-to-toe
        set: {pC: q * (IB - I0)}
        credit: 0.5
        feedback: The piece whose vertical face is over C has a level top as wide as the crest and the near slope together.
      - name: slope-alone-at-toe
        when: abs(q * I0 - pC) > 0.08 * pC
        set: {pC: q * I0}
        credit: 0.25
        feedback: That is for one slope with its high edge over C, and the whole embankment adds stress there.
      - name: no-load-overhead
        set: {pC: 0 * q}
        feedback: Stress spreads sideways, so a point with no load directly above it still gets some.

examples:
  - name: embankment
    given: {H: 5, gamma: 20, c: 8, a: 10, z: 6}
    expect: {pA: 88.940, pB: 80.750, pC: 16.823}
