# Covers: k from a pumping test in an unconfined aquifer, the drawdown at the well, and Sichardt's radius of influence.
title: Pumping test in an unconfined aquifer
topic: permeability
minutes: 15

params:
  H:      {range: [18, 32], step: 1, unit: m}
  q:      {range: [25, 70], step: 1, unit: L/s}
  r1:     {range: [8, 20], step: 1, unit: m}
  r2:     {range: [40, 75], step: 5, unit: m}
  r_w:    {choices: [0.15, 0.20, 0.25, 0.30], unit: m}
  k_true: {range: [0.00015, 0.00060], step: 0.00001, unit: m/s}
  R_true: {range: [220, 420], step: 10, unit: m}

steps:
  s1:  {expr: 'H - sqrt(H^2 - q * ln(R_true / r1) / (pi * k_true))', unit: m, round: 0.1}
  s2:  {expr: 'H - sqrt(H^2 - q * ln(R_true / r2) / (pi * k_true))', unit: m, round: 0.1}
  h1:  {expr: H - s1, unit: m, note: Height of water above the base at the nearer well}
  h2:  {expr: H - s2, unit: m, note: And at the further well}
  k:   {expr: q * ln(r2 / r1) / (pi * (h2^2 - h1^2)), unit: m/s, note: 'The Dupuit–Thiem formula, at 1000 L to the cubic metre'}
  h_w: {expr: sqrt(h1^2 - q * ln(r1 / r_w) / (pi * k)), unit: m, note: 'The same formula, between the pumped well and the nearer observation well'}
  s_w: {expr: H - h_w, unit: m, note: Drawdown at the pumped well}
  R:   {expr: 'quantity(3000 * number(s_w, "m") * sqrt(number(k, "m/s")), "m")', unit: m, note: Sichardt's formula}

require:
  - 0.25 < q * ln(R_true / r_w) / (pi * k_true * H^2) < 0.7
  - s1 - s2 >= quantity(0.8, "m")
  - 0.6 < R / R_true < 1.6

text: |
  A well of radius {{ r_w }} reaches the level, impermeable base of an unconfined sand aquifer. Before pumping, the water
  table stood {{ H }} above the base. The well is pumped at {{ q }} until the levels are steady. The drawdowns are then
  {{ s1 }} and {{ s2 }} in observation wells {{ r1 }} and {{ r2 }} from its axis. Use Dupuit's assumptions, and ignore any
  seepage face or loss of head at the well screen.

figure:
  kind: well
  discharge: '{{ q }}'
  level: '{{ H }}'
  observations:
    - {radius: '{{ r1 }}', drawdown: '{{ s1 }}'}
    - {radius: '{{ r2 }}', drawdown: '{{ s2 }}'}

parts:
  - ask: Find the coefficient of permeability of the aquifer.
    answer: k
    marks: 5
    tolerance: 2.5%  # room for squares that are rounded before they are subtracted
    mistakes:
      - name: drawdowns-for-heights
        set: {k: q * ln(r2 / r1) / (pi * (s1^2 - s2^2))}
        credit: 0.5
        feedback: The formula needs the heights of water above the base, not the drawdowns.
      - name: common-logarithm
        set: {k: q * log10(r2 / r1) / (pi * (h2^2 - h1^2))}
        credit: 0.5
        feedback: The formula has the natural logarithm. With $\log_{10}$ it needs the factor 2.303.
      - name: two-pi
        set: {k: q * ln(r2 / r1) / (2 * pi * (h2^2 - h1^2))}
        credit: 0.5
        feedback: Integrating $h \, dh$ gives a half, which cancels the 2 of $2 \pi$.
      - name: taken-as-confined
        set: {k: q * ln(r2 / r1) / (2 * pi * H * (h2 - h1))}
        credit: 0.25
        feedback: That is the formula for a confined aquifer. Here the depth of flow falls towards the well.
  - ask: Find the drawdown at the pumped well.
    answer: s_w
    tolerance: 3%
    marks: 4
    mistakes:
      - name: height-for-drawdown
        set: {s_w: h_w}
        credit: 0.75
        feedback: That is the height of water in the well. The drawdown is measured down from the first water table.
      - name: drawdowns-for-heights
        set: {s_w: sqrt(s1^2 + q * ln(r1 / r_w) / (pi * k))}
        credit: 0.5
        feedback: The formula needs the heights of water above the base, not the drawdowns.
      - name: straight-line-drawdown
        set: {s_w: s1 + (s1 - s2) * (r1 - r_w) / (r2 - r1)}
        feedback: The cone of depression steepens towards the well, so use the well formula and not a straight line.
  - ask: >-
      Estimate the radius of influence by Sichardt's formula, $R = 3000 \, s_w \sqrt{k}$, where $R$ and the drawdown $s_w$ at the
      pumped well are in metres and $k$ is in m/s.
    answer: R
    tolerance: 4%
    marks: 2

examples:
  - name: unconfined-well
    given: {q: 0.025 m^3/s, H: 40, r1: 25, s1: 3.5, r2: 75, s2: 2}
    expect: {k: 7.8232e-5}
  # Worked from the further observation well.
  - name: drawdown-at-the-well
    given: {q: 25, H: 40, r1: 25, s1: 3.5, r2: 75, s2: 2, r_w: 0.3}
    expect: {s_w: 10.295, R: 273.19}
