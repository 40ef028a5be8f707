# Covers: endless line loads, below and to one side, added together. US units.
title: Stress on a culvert from two long walls (US units)
topic: stress
minutes: 12

params:
  q1: {range: [2.0, 6.0], step: 0.2, unit: kip/ft}
  q2: {range: [4.0, 9.0], step: 0.2, unit: kip/ft}
  x:  {range: [5, 14], step: 1, unit: ft}
  z:  {range: [7, 16], step: 1, unit: ft}
  limit: {range: [30, 70], step: 5, unit: psf, symbol: '\Delta\sigma_\mathrm{allowed}'}

steps:
  p1: {expr: 2 * q1 / (pi * z), unit: psf, symbol: '\Delta\sigma_1', note: 'Directly below wall 1, $x = 0$'}
  p2: {expr: 2 * q2 * z^3 / (pi * (x^2 + z^2)^2), unit: psf, symbol: '\Delta\sigma_2', note: From wall 2 alone}
  pA: {expr: p1 + p2, unit: psf, symbol: '\Delta\sigma_A', note: The two stresses add}
  xB: {expr: x / 2, unit: ft, symbol: x_B, note: B is equally far from both walls}
  pB: {expr: 2 * (q1 + q2) * z^3 / (pi * (xB^2 + z^2)^2), unit: psf, symbol: '\Delta\sigma_B'}
  below: {expr: 2 * q2 / (pi * z), unit: psf, symbol: '\Delta\sigma_0', note: 'Directly below wall 2, at the depth of A'}
  x_min:
    expr: z * sqrt(sqrt(below / limit) - 1)
    unit: ft
    note: 'Put $\Delta\sigma_0 / [1 + (x/z)^2]^2$ equal to the stress allowed, and solve for $x$'

require:
  - 0.55 * z <= x <= 1.1 * z
  - p2 > 1.6 * limit
  - q2 > 1.15 * q1

text: |
  Wall 1 carries {{ q1 }} and stands directly over a culvert, whose crown A is {{ z }} below the ground. Wall 2, which
  carries {{ q2 }}, is to be built parallel to it and {{ x }} away. Treat both walls as endless line loads on the surface
  of an elastic half-space, and ignore the stiffness of the culvert. At a depth $z$ and a horizontal distance $x$, a line
  load $q$ adds a vertical stress

  $$\Delta\sigma_z = \frac{2 q z^3}{\pi (x^2 + z^2)^2}$$

  One kip is 1000 lb.

figure:
  kind: surface-loads
  forces:
    - {x: 0, label: 'Wall 1'}
    - {x: x, label: 'Wall 2'}
  points:
    - {x: 0, depth: z, name: A}
    - {x: x / 2, depth: z, name: B}

parts:
  - ask: Find the vertical stress that wall 1 alone adds at A.
    answer: p1
    marks: 2
    mistakes:
      - name: kips-not-converted
        set: {p1: p1 / 1000, p2: p2 / 1000, pB: pB / 1000}
        credit: 0.75
        feedback: That number is in kips per square foot. Multiply by 1000 for pounds per square foot.
      - name: depth-squared-not-cubed
        set: {p1: 'p1 / number(z, "ft")'}
        credit: 0.5
        feedback: The depth on top of the formula is cubed.
  - ask: Find the vertical stress that the two walls together add at A.
    answer: pA
    marks: 3
    mistakes:
      - name: offset-ignored
        set: {p2: 2 * q2 / (pi * z)}
        credit: 0.25
        feedback: Wall 2 is not over A, so its horizontal distance must go into the formula.
      - name: first-wall-left-out
        set: {pA: p2}
        credit: 0.5
        feedback: That is the stress from wall 2 alone. Add the stress from wall 1.
      - name: depth-squared-not-cubed
        set: {pA: 'pA / number(z, "ft")'}
        credit: 0.5
        feedback: The depth on top of the formula is cubed.
      - name: both-walls-offset
        set: {pA: p2 * (q1 + q2) / q2}
        credit: 0.5
        feedback: Wall 1 is directly over A, so for that wall $x = 0$.
  - ask: Find the vertical stress that they add at B, which is at the same depth and midway between the walls.
    needs: [b]
    answer: pB
    marks: 2
    mistakes:
      - name: whole-spacing-used
        set: {xB: x}
        credit: 0.5
        feedback: B is half the spacing from each wall.
      - name: depth-squared-not-cubed
        set: {pB: 'pB / number(z, "ft")'}
        credit: 0.5
        feedback: The depth on top of the formula is cubed.
  - ask: Wall 2 is to be moved, so that it alone adds no more than {{ limit }} at A. Find its least distance from wall 1.
    answer: x_min
    marks: 3
    mistakes:
      - name: one-root-only
        set: {x_min: z * sqrt(below / limit - 1)}
        credit: 0.5
        feedback: The bracket $x^2 + z^2$ is itself squared, so two square roots are needed.

examples:
  - name: infinite-line-load
    given: {q1: 100 kN/m, q2: 100 kN/m, x: 2 m, z: 4 m}
    expect: {p1: 15.915 kPa, p2: 10.186 kPa}
  # By numerical integration of the point load along each wall.
  - name: two-walls
    given: {q1: 4, q2: 6, x: 8, z: 10, limit: 50}
    expect: {p1: 254.65, pA: 396.67, pB: 473.11, x_min: 13.281}
