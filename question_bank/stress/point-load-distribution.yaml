# Covers: a point load on and off its axis; the greatest stress on a horizontal plane; sketches down the axis and across a plane.
title: How the stress from a point load varies with depth and distance
topic: stress
minutes: 18

params:
  Q:     {range: [200, 1500], step: 50, unit: kN}
  z:     {range: [2.0, 5.0], step: 0.5, unit: m}
  r:     {range: [1.0, 4.0], step: 0.25, unit: m}
  share: {choices: [10, 15, 20, 25], unit: '%', symbol: k}

steps:
  p0: {expr: 3 * Q / (2 * pi * z^2), unit: kPa, symbol: '\Delta\sigma_0', note: 'On the axis, $r = 0$'}
  f:  {expr: 1 / (1 + (r / z)^2)^2.5, note: The share of the stress on the axis that is left at this distance}
  pr: {expr: f * p0, unit: kPa, symbol: '\Delta\sigma_r'}
  rk:
    expr: z * sqrt(1 / share^0.4 - 1)
    unit: m
    symbol: r_k
    note: 'Put $[1 + (r/z)^2]^{-5/2} = k$, and solve for $r$'

  # Only the other accepted methods use these.
  R: {expr: sqrt(r^2 + z^2), unit: m}
  bracket: 1 + (r / z)^2

require:
  - 0.45 * z <= r <= 0.85 * z

text: |
  A vertical point load $Q = {{ Q }}$ acts on the surface of an elastic half-space. At a depth $z$ and a horizontal
  distance $r$ from its axis, it adds a vertical stress

  $$\Delta\sigma_z = \frac{3Q}{2\pi z^2}\,\frac{1}{[1 + (r/z)^2]^{5/2}}$$

figure:
  kind: point-load-graphs
  when: asked(f)
  load: Q
  graphs:
    - {radius: 0, reach: 2 * z, highest: 2 * Q / z^2, title: Down the axis}
    - {depth: z, reach: 2 * z, highest: 0.6 * Q / z^2, title: 'On the plane $z$ = {{ z }}'}

parts:
  - ask: Show that on any horizontal plane the stress is greatest on the axis of the load.
    rubric:
      - {point: 'Holds $z$ constant and finds $\partial\Delta\sigma_z/\partial r = -15Qz^3 r/[2\pi(r^2+z^2)^{7/2}]$, or notes that $r$ is only in the denominator.', marks: 1}
      - {point: 'Concludes that the stress falls steadily as $r$ grows, and so is greatest at $r = 0$.', marks: 1}
  - ask: Write that greatest stress in terms of $Q$ and $z$.
    needs: [a]
    formula: 3 * Q / (2 * pi * z^2)
    variables: {Q: [100, 2000], z: [1, 12]}
    mistakes:
      - name: depth-not-squared
        formula: 3 * Q / (2 * pi * z)
        credit: 0.25
        feedback: The stress under a point load falls with the square of the depth.
  - ask: Find the greatest stress that this load adds on the plane {{ z }} deep.
    answer: p0
    marks: 1
    mistakes:
      - name: depth-not-squared
        set: {p0: 'p0 * number(z, "m")'}
        credit: 0.25
        feedback: The stress under a point load falls with the square of the depth.
  - ask: Find the stress that it adds on the same plane, {{ r }} from the axis.
    needs: [c]
    answer: pr
    marks: 2
    mistakes:
      - name: ratio-not-squared
        set: {f: 1 / (1 + r / z)^2.5}
        credit: 0.5
        feedback: The ratio $r/z$ is squared before 1 is added to it.
      - name: multiplied-by-the-power
        when: abs(bracket^1.5 / 2.5 - 1) > 0.04
        set: {f: 1 / (2.5 * (1 + (r / z)^2))}
        credit: 0.5
        feedback: The bracket is raised to the power 5/2, and not multiplied by it.
      - name: power-keyed-without-brackets
        when: abs(2 / bracket^2.5 - 1) > 0.04
        set: {f: 2 / bracket^5}
        credit: 0.25
        feedback: A calculator reads ^5/2 as a power of 5 and then a division by 2, so put the power in brackets.
    also_accept:
      - name: through-the-slant-distance
        set: {pr: 3 * Q * z^3 / (2 * pi * R^5)}
        feedback: This is the same formula, in terms of the slant distance.
      - name: through-the-bracket
        set: {f: 1 / bracket^2.5}
        feedback: The bracket may be worked out first.
  - ask: At what distance from the axis has the stress on that plane fallen to {{ share }} of its greatest value?
    needs: [c]
    answer: rk
    marks: 2
    mistakes:
      - name: slant-distance-given
        set: {rk: z / share^0.2}
        credit: 0.5
        feedback: That is the slant distance from the load. The distance from the axis is measured horizontally.
      - name: ratio-not-squared
        set: {rk: z * (1 / share^0.4 - 1)}
        credit: 0.5
        feedback: The bracket gives $(r/z)^2$, so take a square root.
      - name: fallen-by-for-fallen-to
        set: {rk: z * sqrt(1 / (1 - share)^0.4 - 1)}
        credit: 0.5
        feedback: That is where the stress has fallen by this share, and not to it.
      - name: bracket-power-left-out
        set: {rk: z * sqrt(1 / share - 1)}
        credit: 0.5
        feedback: The bracket is raised to the power 5/2, so undo that with a power of 2/5 first.
  - ask: On the two grids, sketch the added stress down the axis of the load and along the plane {{ z }} deep.
    rubric:
      - {point: 'Down the axis, the curve passes through the value found at {{ z }}, and has a quarter of it at twice that depth.', marks: 1}
      - {point: 'It grows without limit towards the surface, and tends to zero at great depth.', marks: 1}
      - {point: 'On the plane, the curve is half a bell, level at its peak on the axis.', marks: 1}
      - {point: 'It passes through the values found, and tends to zero far from the axis.', marks: 1}

examples:
  - name: point-load
    given: {Q: 100, z: 2, r: 1.5}
    expect: {p0: 11.937, pr: 3.9114}
  # By a numerical search along the plane.
  - name: quarter-of-the-peak
    given: {z: 2, share: 25}
    expect: {rk: 1.7217}
