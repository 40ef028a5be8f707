# Covers: strength and sensitivity from a vane; a least-squares profile of strength; Bjerrum's correction.
# The formula for the correction is the usual fit to Bjerrum's (1972) chart, checked against public copies.
title: Strength profile from field vane tests
topic: site-investigation
minutes: 20

params:
  D:        {choices: [55, 65, 75], unit: mm}
  n:        {range: [5, 6], step: 1}
  gap:      {choices: [1.5, 2.0], unit: m, count: n}
  scatter:  {range: [-0.8, 0.8], step: 0.1, unit: kPa, count: n}
  c_true:   {range: [9, 20], step: 0.5, unit: kPa}
  k_true:   {range: [1.2, 2.4], step: 0.05, unit: kPa/m}
  St_true:  {range: [2.5, 7.0], step: 0.1}
  Ip:       {range: [35, 70], step: 1, unit: '%'}
  zd:       {range: [4, 8], step: 0.5, unit: m}

steps:
  H:    {expr: 2 * D, unit: mm, round: 1}
  z:    {expr: cumsum(gap), unit: m, round: 0.1}
  T:    {expr: (c_true + k_true * z + scatter) * 7 * pi * D^3 / 6, unit: N*m, round: 0.1}
  Tr:   {expr: 'T[0] / St_true', unit: N*m, round: 0.1}
  K:    {expr: pi * (D^2 * H / 2 + D^3 / 6), unit: m^3, note: 'Torque for a unit strength, from the side and both ends of the cylinder'}
  c1:   {expr: 'T[0] / K', unit: kPa, symbol: 'c_{u1}'}
  St:   {expr: 'T[0] / Tr', note: The strengths are in the ratio of the torques}
  cu:   {expr: 'c1 * T / T[0]', unit: kPa, note: Each strength is in proportion to its torque}
  k:    {expr: 'slope(z, cu)', unit: kPa/m, note: The least-squares line of strength on depth}
  c0:   {expr: 'intercept(z, cu)', unit: kPa}
  mu:   {expr: '1.7 - 0.54 * log10(number(Ip, "%"))', note: Bjerrum's correction}
  c_design: {expr: mu * (c0 + k * zd), unit: kPa}

text: |
  A rectangular vane, {{ D }} in diameter and {{ H }} high, is pushed well into a soft clay at {{ n }} depths. The peak
  torques below are net of rod friction. Take the strength as uniform over the side and both ends of the sheared cylinder.

  | Depth (m) | Peak torque (N·m) |
  |---|---|
  {% for depth in z %}
  | {{ depth | number }} | {{ T[loop.index0] | number }} |
  {% endfor %}

parts:
  - ask: Find the undrained strength that the vane measures in the shallowest test.
    answer: c1
    marks: 3
    mistakes:
      - name: ends-left-out
        set: {K: pi * D^2 * H / 2}
        credit: 0.5
        feedback: The two ends of the cylinder resist the torque as well as its side.
      - name: one-end-only
        set: {K: pi * (D^2 * H / 2 + D^3 / 12)}
        credit: 0.5
        feedback: The vane is buried, so it shears the clay at both ends.
      - name: ends-counted-twice
        set: {K: pi * (D^2 * H / 2 + D^3 / 3)}
        credit: 0.5
        feedback: The two ends together give $\pi D^3/6$, not $\pi D^3/3$.
  - ask: After the clay is remoulded in that test, the torque is {{ Tr }}. Find the sensitivity.
    needs: [a]
    answer: St
    marks: 1
    mistakes:
      - name: definition-inverted
        set: {St: 1 / St}
        feedback: Sensitivity is the undisturbed strength over the remoulded strength.
  - ask: Fit the line $c_u = c_0 + kz$ to all the measured strengths, by least squares on depth $z$. Find $k$.
    answer: k
    marks: 2
    mistakes:
      - name: line-through-origin
        set: {k: sum(z * cu) / sum(z^2)}
        credit: 0.25
        feedback: This clay has some strength at the surface, so the line needs an intercept.
      - name: torques-fitted
        when: abs(K / quantity(0.001, "m^3") - 1) > 0.04
        set: {cu: 'T / quantity(0.001, "m^3")'}
        credit: 0.5
        feedback: That line is fitted to the torques. Turn each torque into a strength first.
      - name: end-points-only
        when: abs((cu[-1] - cu[0]) / (z[-1] - z[0]) / k - 1) > 0.03
        set: {k: '(cu[-1] - cu[0]) / (z[-1] - z[0])'}
        credit: 0.25
        feedback: A line through the first and last points ignores the others. Least squares uses them all.
  - ask: Find $c_0$.
    needs: [c]
    answer: c0
    marks: 1
    mistakes:
      - name: end-points-only
        when: abs((cu[0] - z[0] * (cu[-1] - cu[0]) / (z[-1] - z[0])) / c0 - 1) > 0.025
        set: {c0: 'cu[0] - z[0] * (cu[-1] - cu[0]) / (z[-1] - z[0])'}
        feedback: A line through the first and last points ignores the others. Least squares uses them all.
    also_accept:
      - name: through-the-means
        set: {c0: mean(cu) - k * mean(z)}
        feedback: The least-squares line passes through the mean depth and the mean strength.
  - ask: >-
      The clay has $I_p = {{ Ip }}$. From the line, find the design strength at a depth of {{ zd }}, with Bjerrum's
      correction $\mu = 1.7 - 0.54\log_{10} I_p$, where $I_p$ is in percent.
    needs: [c]
    answer: c_design
    marks: 2
    mistakes:
      - name: divided-by-correction
        set: {c_design: (c0 + k * zd) / mu}
        credit: 0.5
        feedback: The vane overstates the strength of a plastic clay, so multiply by $\mu$.
      - name: correction-left-out
        set: {mu: 1}
        credit: 0.5
        feedback: That is the strength that the vane would measure. Multiply it by $\mu$.
      - name: index-as-a-decimal
        set: {mu: 1.7 - 0.54 * log10(Ip)}
        credit: 0.75
        feedback: The correction takes the plasticity index in percent.

examples:
  # From the moments on the side and the ends, 1 kPa resists 1.0066 N m.
  - given: {D: 65, z: [2, 4, 5.5, 7.5, 9], T: [16.0, 20.1, 22.0, 26.3, 28.4], Tr: 4, Ip: 50, zd: 6}
    expect: {c1: 15.896, St: 4, k: 1.766, c0: 12.524, c_design: 18.092}
