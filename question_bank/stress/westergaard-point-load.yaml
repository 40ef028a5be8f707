# Covers: Westergaard's stress under and beside a point load, compared with Boussinesq's; where it applies.
title: Westergaard's and Boussinesq's stresses from a point load
topic: stress
minutes: 10

params:
  Q: {range: [400, 2000], step: 50, unit: kN}
  z: {range: [2.5, 6.0], step: 0.5, unit: m}
  r: {range: [0.5 * z, 1.1 * z], step: 0.1, unit: m}

steps:
  pA:  {expr: Q / (pi * z^2), unit: kPa, symbol: '\Delta\sigma_A', note: 'On the axis, $r = 0$'}
  t:   r / z
  bW:  {expr: 1 + 2 * t^2, symbol: b_W, note: The bracket in Westergaard's formula}
  pW:  {expr: Q / (pi * z^2 * bW^1.5), unit: kPa, symbol: '\Delta\sigma_W'}
  bB:  {expr: 1 + t^2, symbol: b_B, note: The bracket in Boussinesq's formula}
  pB:  {expr: 3 * Q / (2 * pi * z^2 * bB^2.5), unit: kPa, symbol: '\Delta\sigma_B'}

text: |
  A column puts a point load $Q = {{ Q }}$ on the ground. Point A is {{ z }} below it, and point B is at the same depth,
  {{ r }} to one side. {% if asked(a, b, d) %}With a Poisson's ratio of zero, Westergaard's solution for the added
  vertical stress at a depth $z$ and a radius $r$ is

  $$\Delta\sigma_z = \frac{Q}{\pi z^2 \left[1 + 2(r/z)^2\right]^{3/2}}$${% endif %}
  {% if asked(c) %}
  Boussinesq's solution for the added vertical stress at a depth $z$ and a radius $r$ is

  $$\Delta\sigma_z = \frac{3Q}{2\pi z^2 \left[1 + (r/z)^2\right]^{5/2}}$${% endif %}

figure:
  kind: surface-loads
  forces: [{x: 0, label: '{{ Q }}'}]
  points:
    - {x: 0, depth: z, name: A}
    - {x: r, depth: z, name: B}

parts:
  - ask: Find the added vertical stress at A by Westergaard's solution.
    answer: pA
    marks: 1
    mistakes:
      - name: depth-not-squared
        set: {pA: 'pA * number(z, "m")', pW: 'pW * number(z, "m")', pB: 'pB * number(z, "m")'}
        credit: 0.25
        feedback: The stress under a point load falls with the square of the depth.
  - ask: Find the added vertical stress at B by Westergaard's solution.
    answer: pW
    marks: 2
    mistakes:
      - name: ratio-not-squared
        when: abs(t - 1) > 0.05
        set: {bW: 1 + 2 * t}
        credit: 0.5
        feedback: The ratio $r/z$ is squared.
      - name: boussinesq-power
        set: {pW: Q / (pi * z^2 * bW^2.5)}
        credit: 0.5
        feedback: Westergaard's bracket has the power 3/2.
      - name: depth-not-squared
        set: {pW: 'pW * number(z, "m")'}
        credit: 0.5
        feedback: The stress under a point load falls with the square of the depth.
      - name: two-squared-with-ratio
        set: {bW: 1 + (2 * t)^2}
        credit: 0.5
        feedback: Square $r/z$ first, and then double it.
      - &inverted-ratio
        name: inverted-ratio
        when: abs(t - 1) > 0.05
        set: {t: z / r}
        credit: 0.5
        feedback: The bracket has the horizontal distance over the depth.
      - name: power-keyed-without-brackets
        when: abs(2 / bW^1.5 - 1) > 0.04
        set: {pW: 2 * Q / (pi * z^2 * bW^3)}
        credit: 0.25
        feedback: A calculator reads ^3/2 as a power of 3 and then a division by 2, so put the power in brackets.
  - ask: Find the added vertical stress at B by Boussinesq's solution.
    answer: pB
    marks: 2
    mistakes:
      - name: westergaard-power
        set: {pB: 3 * Q / (2 * pi * z^2 * bB^1.5)}
        credit: 0.5
        feedback: Boussinesq's bracket has the power 5/2.
      - name: stress-on-the-axis
        set: {bB: 1}
        credit: 0.25
        feedback: That is the stress at A. Point B is off the axis.
      - name: depth-not-squared
        set: {pB: 'pB * number(z, "m")'}
        credit: 0.5
        feedback: The stress under a point load falls with the square of the depth.
      - *inverted-ratio
      - name: ratio-not-squared
        when: abs(t - 1) > 0.05
        set: {bB: 1 + t}
        credit: 0.5
        feedback: The ratio $r/z$ is squared.
      - name: power-keyed-without-brackets
        when: abs(2 / bB^2.5 - 1) > 0.04
        set: {pB: 3 * Q / (pi * z^2 * bB^5)}
        credit: 0.25
        feedback: A calculator reads ^5/2 as a power of 5 and then a division by 2, so put the power in brackets.
  - ask: For which ground is Westergaard's solution the better model?
    choices:
      - Soft clay with many thin seams of sand.
      - A deep, uniform and isotropic deposit of clay.
      - A thin layer of sand that lies on rock.
      - Loose sand below the water table.
    answer: Soft clay with many thin seams of sand.
    solution: Westergaard assumed thin, closely spaced sheets that stop the soil from straining sideways.

examples:
  # From Westergaard's formula for any Poisson's ratio, and Boussinesq's in terms of the slant distance.
  - given: {Q: 1000, z: 4, r: 3}
    expect: {pA: 19.894, pW: 6.4223, pB: 9.7785}
