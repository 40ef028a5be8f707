# Covers: deriving the greatest stress on a vertical line beside a point load, and sketching the stress down that line.
title: Greatest stress on a vertical line beside a point load
topic: stress
minutes: 18

params:
  Q: {range: [400, 2000], step: 50, unit: kN}
  r: {range: [1.5, 4.0], step: 0.1, unit: m}
  limit: {range: [3.0, 8.0], step: 0.5, unit: kPa, symbol: '\Delta\sigma_\mathrm{allowed}'}

steps:
  z: {expr: r * sqrt(3 / 2), unit: m, note: 'The derivative is zero where $2z^2 = 3r^2$'}
  peak: {expr: 3 * Q * z^3 / (2 * pi * (r^2 + z^2)^2.5), unit: kPa, symbol: '\Delta\sigma_\mathrm{max}'}
  beta: {expr: atan(r / z), unit: deg}
  r_min:
    expr: r * sqrt(peak / limit)
    unit: m
    note: 'With $z$ in proportion to $r$, the greatest stress varies as $1/r^2$'

  # Only the other accepted methods use these.
  R: {expr: sqrt(r^2 + z^2), unit: m}

require:
  - 1.5 * limit < peak < 5 * limit

text: |
  A crane's outrigger puts a point load $Q = {{ Q }}$ on the ground, at a horizontal distance $r = {{ r }}$ from a
  vertical borehole that holds instruments. Treat the ground as an elastic half-space, in which the load adds a vertical
  stress at depth $z$ of

  $$\Delta\sigma_z = \frac{3 Q z^3}{2\pi (r^2 + z^2)^{5/2}}$$

figure:
  kind: point-load-graphs
  when: asked(f)
  load: Q
  graphs:
    - {radius: r, reach: 4 * r, highest: 0.11 * Q / r^2, title: Down the borehole}

parts:
  - ask: Derive the condition for the stress on a vertical line at a distance $r$ from the load to be greatest.
    rubric:
      - {point: 'Holds $r$ constant, and sets $\partial\Delta\sigma_z/\partial z = 0$.', marks: 1}
      - {point: 'Differentiates correctly, to $3z^2(r^2+z^2)^{-5/2} - 5z^4(r^2+z^2)^{-7/2} = 0$.', marks: 1}
      - {point: 'Reduces this to $3r^2 = 2z^2$.', marks: 1}
    solution: This is a maximum, since the stress is zero at the surface and at great depth.
  - ask: Write the depth of the greatest stress in terms of $r$.
    needs: [a]
    formula: r * sqrt(3 / 2)
    variables: {r: [0.5, 10]}
    solution: The greatest stresses lie on a cone whose sides make 39.2° with the axis of the load.
    mistakes:
      - name: inverted-ratio
        formula: r * sqrt(2 / 3)
        credit: 0.25
        feedback: It is $r/z$ that equals $\sqrt{2/3}$, so the depth is more than the distance from the load.
      - name: depth-ratio-not-rooted
        formula: 1.5 * r
        credit: 0.25
        feedback: It is $(z/r)^2$ that equals 3/2, so take its square root.
      - name: peak-at-45-degrees
        formula: r
        feedback: The peak is not at 45° from the load, but where $2z^2 = 3r^2$.
  - ask: Find the depth in the borehole at which the added vertical stress is greatest.
    answer: z
    marks: 1
    mistakes:
      - name: inverted-ratio
        set: {z: r * sqrt(2 / 3)}
        credit: 0.25
        feedback: It is $r/z$ that equals $\sqrt{2/3}$, so the depth is more than the distance from the load.
      - name: depth-ratio-not-rooted
        set: {z: 1.5 * r}
        credit: 0.25
        feedback: It is $(z/r)^2$ that equals 3/2, so take its square root.
      - name: peak-at-45-degrees
        set: {z: r}
        feedback: The peak is not at 45° from the load, but where $2z^2 = 3r^2$.
  - ask: Find that greatest stress.
    needs: [c]
    answer: peak
    marks: 2
    tolerance: 1.5%
    mistakes:
      - name: stress-on-the-axis
        set: {peak: 3 * Q / (2 * pi * z^2)}
        credit: 0.25
        feedback: That is the stress at this depth directly under the load, and not in the borehole.
      - name: depth-squared-not-cubed
        set: {peak: 'peak / number(z, "m")'}
        credit: 0.5
        feedback: The depth on top of the formula is cubed.
      - name: bracket-only-squared
        set: {peak: 'peak * number(R, "m")'}
        credit: 0.5
        feedback: The bracket under the line is raised to the power 5/2, and not squared.
    also_accept:
      - name: through-the-slant-distance
        set: {peak: 3 * Q * z^3 / (2 * pi * R^5)}
        feedback: This is the same formula, in terms of the slant distance.
  - ask: Find the least distance from the borehole at which the load may stand, if it must nowhere add more than {{ limit }} there.
    answer: r_min
    marks: 2
    mistakes:
      - name: root-forgotten
        set: {r_min: r * peak / limit}
        credit: 0.5
        feedback: The greatest stress falls with the square of the distance.
      - name: depth-of-peak-held-fixed
        when: peak > 1.8 * limit
        set: {r_min: sqrt((r^2 + z^2) * (peak / limit)^0.4 - z^2)}
        credit: 0.5
        feedback: The peak goes deeper as the load moves away, so $z$ must grow with $r$.
      - name: axis-formula-for-distance
        set: {r_min: sqrt(3 * Q / (2 * pi * limit))}
        feedback: That is the depth directly under the load at which the stress has this value, and not a distance from the borehole.
  - ask: On the grid, sketch the added stress down the borehole, with the load {{ r }} away.
    rubric:
      - {point: The curve starts from zero at the surface., marks: 1}
      - {point: It has one peak at the depth and stress found., marks: 1}
      - {point: Below the peak it falls slowly towards zero., marks: 1}

examples:
  - name: point-load-peak-on-vertical
    given: {Q: 100, r: 2}
    expect: {z: 2.4495, peak: 2.2191, beta: 39.232}
  # A quarter of the stress needs twice the distance.
  - name: safe-distance
    given: {Q: 100, r: 2, limit: 0.55478}
    expect: {r_min: 4}
