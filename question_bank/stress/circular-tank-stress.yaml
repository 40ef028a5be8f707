# Covers: deriving the stress under the centre of a loaded circle by integration, and using it for a tank and for a ring.
title: Stress under the centre of a circular tank
topic: stress
minutes: 18

params:
  q:     {range: [80, 200], step: 5, unit: kPa}
  D:     {range: [6.0, 15.0], step: 0.5, unit: m}
  Di:    {range: [3.0, 9.0], step: 0.5, unit: m, symbol: D_i}
  z:     {range: [3.0, 10.0], step: 0.5, unit: m}
  share: {choices: [10, 15, 20, 25], unit: '%', symbol: k}

steps:
  a:  {expr: D / 2, unit: m, note: The radius}
  bracket: {expr: 1 + (a / z)^2, symbol: 'b', note: The bracket for the whole circle}
  I:  {expr: 1 - 1 / bracket^1.5}
  p:  {expr: q * I, unit: kPa, symbol: '\Delta\sigma_z'}
  zk:
    expr: a / sqrt(1 / (1 - share)^(2 / 3) - 1)
    unit: m
    symbol: z_k
    note: 'Put $I = k$, and solve for $z$'
  ai: {expr: Di / 2, unit: m, symbol: a_i, note: The radius of the hole}
  bracket_i: {expr: 1 + (ai / z)^2, symbol: 'b_i', note: The bracket for the hole}
  Ii: {expr: 1 - 1 / bracket_i^1.5, symbol: I_i}
  p_ring: {expr: q * (I - Ii), unit: kPa, symbol: '\Delta\sigma_\mathrm{ring}', note: 'The whole circle, less the hole'}

  # Only the other accepted methods use these.
  slant: {expr: sqrt(a^2 + z^2), unit: m}
  cosine: z / slant
  power: 1 / (1 - share)^(2 / 3)
  p_hole: {expr: q * Ii, unit: kPa}

require:
  - 0.45 * D <= z <= D
  - 0.4 * D <= Di <= 0.7 * D

text: |
  A tank of diameter {{ D }} has a flexible base, which applies a uniform pressure $q = {{ q }}$ to the surface of an
  elastic half-space. A point load $Q$ on that surface would add, at a depth $z$ and a horizontal distance $r$, a vertical
  stress

  $$\Delta\sigma_z = \frac{3 Q z^3}{2\pi (r^2 + z^2)^{5/2}}$$

figure:
  kind: surface-loads
  strip: {left: 0, right: D, label: '$q$ = {{ q }}'}
  points:
    - {x: D / 2, depth: z, name: P}
  caption: Section through the centre of the tank

parts:
  - ask: By integration, derive the vertical stress added at a depth $z$ below the centre of a circle of radius $a$ that carries a pressure $q$.
    rubric:
      - {point: 'Takes a thin ring, which carries $dQ = 2\pi q r\,dr$, all at the same distance from the point.', marks: 1}
      - {point: 'Writes $\Delta\sigma_z = \int_0^a 3qz^3 r\,(r^2+z^2)^{-5/2}\,dr$.', marks: 1}
      - {point: 'Integrates to $-qz^3(r^2+z^2)^{-3/2}$, and puts in both limits.', marks: 1}
  - ask: Write your result in terms of $q$, $a$ and $z$.
    needs: [a]
    formula: q * (1 - 1 / (1 + (a / z)^2)^1.5)
    variables: {q: [50, 200], a: [1, 8], z: [1, 12]}
    mistakes:
      - name: one-limit-only
        formula: q / (1 + (a / z)^2)^1.5
        credit: 0.25
        feedback: The integral has two limits, and the one at $r = 0$ gives the 1 from which this term is taken.
  - ask: Find the vertical stress that the tank adds at P, {{ z }} below its centre.
    answer: p
    marks: 2
    mistakes:
      - name: diameter-as-radius
        set: {a: D}
        credit: 0.5
        feedback: The formula takes the radius, which is half the diameter.
      - name: one-limit-only
        when: abs(I - 0.5) > 0.015
        set: {I: 1 / bracket^1.5}
        credit: 0.5
        feedback: The integral has two limits, and the one at $r = 0$ gives the 1 from which this term is taken.
    also_accept:
      - name: through-the-cosine
        set: {I: 1 - cosine^3}
        feedback: The factor is $1 - \cos^3$ of the angle to the rim.
  - ask: Find the depth below the centre at which the added stress has fallen to {{ share }} of $q$.
    answer: zk
    marks: 3
    mistakes:
      - name: diameter-as-radius
        set: {a: D}
        credit: 0.5
        feedback: The formula takes the radius, which is half the diameter.
      - name: inverted-ratio
        set: {zk: a * sqrt(1 / (1 - share)^(2 / 3) - 1)}
        credit: 0.5
        feedback: The square root gives $a/z$, so divide the radius by it.
      - name: one-limit-only
        set: {zk: a / sqrt(1 / share^(2 / 3) - 1)}
        credit: 0.5
        feedback: The integral has two limits, so the stress is $q$ times one minus the term in $a/z$.
    also_accept:
      - name: power-first
        set: {zk: a / sqrt(power - 1)}
        feedback: The power is $1 + (a/z)^2$.
  - ask: >-
      A ring foundation has the same outer diameter as the tank and an inner diameter of {{ Di }}, and applies the same
      pressure $q$. Find the vertical stress that it adds {{ z }} below its centre.
    answer: p_ring
    marks: 3
    mistakes:
      - name: hole-added
        set: {p_ring: q * (I + Ii)}
        credit: 0.5
        feedback: The middle of the ring is not loaded, so its stress must be subtracted.
      - name: width-as-radius
        set: {p_ring: q * (1 - 1 / (1 + ((a - ai) / z)^2)^1.5)}
        credit: 0.25
        feedback: Subtract the stresses from the two circles, and not their radii.
      - name: diameter-as-radius
        when: abs((1 + (Di / z)^2)^-1.5 - (1 + (D / z)^2)^-1.5 - (I - Ii)) > 0.04 * (I - Ii)
        set: {a: D, ai: Di}
        credit: 0.5
        feedback: The formula takes the radius, which is half the diameter.
      - name: stress-scaled-by-area
        set: {p_ring: p * (1 - (Di / D)^2)}
        feedback: Load near the axis adds more stress than load far from it, so subtract the stress from the inner circle.
    also_accept:
      - name: circle-less-hole
        set: {p_ring: p - p_hole}
        feedback: Stresses may be subtracted just as their factors may.

examples:
  - name: circle-on-axis
    given: {q: 200, D: 6, z: 6}
    expect: {p: 56.892}
  # By numerical integration of the point load.
  - name: ring-and-depth
    given: {q: 200, D: 6, Di: 3, z: 6, share: 10}
    expect: {zk: 11.121, p_ring: 39.507}
