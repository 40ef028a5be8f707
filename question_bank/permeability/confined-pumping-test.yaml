# Covers: k and transmissibility from a pumping test in a confined aquifer, the drawdown at the well and its greatest confined yield.
title: Pumping test in a confined aquifer
topic: permeability
minutes: 15

params:
  b:      {range: [8.5, 20.0], step: 0.5, unit: m}
  H:      {range: [24, 40], step: 1, unit: m}
  q:      {range: [25, 70], step: 1, unit: L/s}
  r1:     {range: [6, 18], step: 1, unit: m}
  r2:     {range: [35, 75], step: 5, unit: m}
  r_w:    {choices: [0.15, 0.20, 0.25, 0.30], unit: m}
  k_true: {range: [0.00025, 0.00090], step: 0.00001, unit: m/s}
  R_true: {range: [250, 500], step: 10, unit: m}

steps:
  s1:    {expr: q * ln(R_true / r1) / (2 * pi * k_true * b), unit: m, round: 0.01}
  s2:    {expr: q * ln(R_true / r2) / (2 * pi * k_true * b), unit: m, round: 0.01}
  k:
    expr: q * ln(r2 / r1) / (2 * pi * b * (s1 - s2))
    unit: m/s
    note: Thiem's formula, at 1000 L to the cubic metre. The heads differ by as much as the drawdowns
  T:     {expr: k * b, unit: m^2/day, note: 'Transmissibility, at 86 400 s to the day'}
  s_w:   {expr: s1 + q * ln(r1 / r_w) / (2 * pi * k * b), unit: m, note: 'The same formula, between the pumped well and the nearer observation well'}
  s_max: {expr: H - b, unit: m, symbol: 's_{\max}', note: Drawdown that brings the water to the top of the aquifer}
  q_max: {expr: q * s_max / s_w, unit: L/s, symbol: 'q_{\max}', note: 'While the aquifer is confined, the flow is in proportion to the drawdown'}

  # Only the other accepted methods use these.
  h1: {expr: H - s1, unit: m, round: 0.1}
  h2: {expr: H - s2, unit: m, round: 0.1}
  head_1: {expr: H - s1, unit: m}
  h_w: {expr: head_1 - q * ln(r1 / r_w) / (2 * pi * k * b), unit: m}

require:
  - s1 - s2 >= quantity(0.7, "m")
  - 0.35 < s_w / s_max < 0.8
  - q_max < quantity(130, "L/s")

text: |
  A sand aquifer {{ b }} thick lies between clay above and impermeable rock below. Before pumping, its piezometric level
  stood {{ H }} above the rock. A well of radius {{ r_w }}, open to the full thickness of the aquifer, is pumped at {{ q }}
  until the levels are steady. The drawdowns are then {{ s1 }} and {{ s2 }} in observation wells {{ r1 }} and {{ r2 }} from
  its axis. Ignore any loss of head at the well screen.

figure:
  kind: well
  confined: true
  discharge: '{{ q }}'
  level: '{{ H }}'
  thickness: '{{ b }}'
  observations:
    - {radius: '{{ r1 }}', drawdown: '{{ s1 }}'}
    - {radius: '{{ r2 }}', drawdown: '{{ s2 }}'}

parts:
  - ask: Find the coefficient of permeability of the aquifer.
    answer: k
    marks: 4
    mistakes:
      - name: taken-as-unconfined
        set: {k: q * ln(r2 / r1) / (pi * ((H - s2)^2 - (H - s1)^2))}
        credit: 0.25
        feedback: That is the formula for an unconfined aquifer. Here the depth of flow is the aquifer's thickness everywhere.
      - name: common-logarithm
        set: {k: q * log10(r2 / r1) / (2 * pi * b * (s1 - s2))}
        credit: 0.5
        feedback: The formula has the natural logarithm. With $\log_{10}$ it needs the factor 2.303.
    also_accept:
      - name: from-rounded-heads
        set: {k: q * ln(r2 / r1) / (2 * pi * b * (h2 - h1))}
        feedback: The heads differ as the drawdowns do, though rounding them costs accuracy.
  - ask: Find the transmissibility of the aquifer.
    answer: T
    marks: 2
    mistakes:
      - name: head-for-thickness
        set: {T: k * H}
        credit: 0.5
        feedback: Water flows only through the aquifer, so multiply by its thickness and not by the head.
      - name: left-in-seconds
        set: {T: k * b / 86400}
        credit: 0.75
        feedback: That is in m²/s. There are 86 400 seconds in a day.
      - name: head-for-thickness-in-seconds
        set: {T: k * H / 86400}
        credit: 0.25
        feedback: Multiply by the thickness of the aquifer and not by the head, and then change seconds to days.
  - ask: Find the drawdown at the pumped well.
    answer: s_w
    marks: 3
    mistakes:
      - name: difference-only
        set: {s_w: q * ln(r1 / r_w) / (2 * pi * k * b)}
        credit: 0.5
        feedback: That is how much lower the level is than in the nearer observation well. Add the drawdown there.
      - name: taken-as-unconfined
        set: {s_w: H - sqrt((H - s1)^2 - q * ln(r1 / r_w) / (pi * k))}
        credit: 0.25
        feedback: That is the formula for an unconfined aquifer. Here the depth of flow is the aquifer's thickness everywhere.
      - name: height-for-drawdown
        when: abs(H / s_w - 2) > 0.04
        set: {s_w: H - s_w}
        credit: 0.75
        feedback: That is the height of water in the well. The drawdown is measured down from the first piezometric level.
      - name: straight-line-drawdown
        set: {s_w: s1 + (s1 - s2) * (r1 - r_w) / (r2 - r1)}
        feedback: The cone of depression steepens towards the well, so use the well formula and not a straight line.
    also_accept:
      - name: through-heads
        set: {s_w: H - h_w}
        feedback: The drawdown is the first head less the head in the well.
  - ask: >-
      Find the steady rate of pumping that would just lower the water in the well to the top of the aquifer. Assume that the
      radius of influence does not change.
    answer: q_max
    marks: 3
    mistakes:
      - name: drawn-to-the-base
        set: {s_max: H}
        credit: 0.5
        feedback: The level may fall only to the top of the aquifer, not to its base.
      - name: thickness-for-drawdown
        when: abs(b / s_max - 1) > 0.03
        set: {s_max: b}
        credit: 0.5
        feedback: The level may fall by its first height less the aquifer's thickness, and not by that thickness.

examples:
  # Worked through the transmissibility, from the further observation well.
  - name: fifteen-metre-aquifer
    given: {b: 15, H: 28, q: 40, r1: 10, r2: 50, s1: 2.5, s2: 1.3, r_w: 0.2}
    expect: {k: 5.6922e-4, T: 737.71, s_w: 5.4168, q_max: 95.997}
