# Covers: predicting a settlement by scaling the one observed under an earlier increment.
title: Settlement from pumping, scaled from an earlier fill
topic: consolidation
minutes: 12

params:
  H:       {range: [3.0, 7.0], step: 0.5, unit: m}
  p0:      {range: [70, 120], step: 5, unit: kPa, symbol: "\\sigma'_0"}
  q:       {range: [40, 80], step: 5, unit: kPa}
  ratio:   {range: [0.110, 0.180], step: 0.002}
  drop:    {range: [3.0, 5.5], step: 0.5, unit: m, symbol: '\Delta h'}
  gamma_s: {range: [19.4, 20.6], step: 0.1, unit: kN/m^3, symbol: '\gamma_\mathrm{sat}'}
  drained: {range: [1.6, 2.8], step: 0.1, unit: kN/m^3}
  Sa:      {choices: [20, 25, 30], unit: mm}
  gamma_w: {value: 9.81, unit: kN/m^3}

steps:
  S1:    {expr: ratio * H * log10((p0 + q) / p0), unit: mm, round: 1}
  gamma: {expr: gamma_s - drained, unit: kN/m^3, round: 0.1}
  p1:    {expr: p0 + q, unit: kPa, symbol: "\\sigma'_1", note: Effective stress under the fill}
  r1: {expr: p1 / p0, symbol: 'r_1', note: Stress under the fill over the stress before it}
  C:     {expr: S1 / (H * log10(r1)), symbol: "C'_c", note: The observed strain per log cycle of stress}
  gain:
    expr: gamma - (gamma_s - gamma_w)
    unit: kN/m^3
    symbol: '\Delta\gamma'
    note: Sand that drains acts with its moist unit weight in place of its submerged one
  dp:    {expr: gain * drop, unit: kPa, symbol: '\Delta\sigma'}
  p2:    {expr: p1 + dp, unit: kPa, symbol: "\\sigma'_2", note: Effective stress after pumping}
  r2: {expr: p2 / p1, symbol: 'r_2', note: Stress after the lowering over the stress before it}
  S2:    {expr: C * H * log10(r2), unit: mm, note: The clay goes on down the same virgin line}
  x:     {expr: Sa / (C * H), note: The number of log cycles of stress that gives the allowed settlement}
  pa:    {expr: p1 * 10^x, unit: kPa, symbol: "\\sigma'_a", note: The greatest effective stress}
  drop_a: {expr: (pa - p1) / gain, unit: m, symbol: '\Delta h_a', note: The lowering that gives this stress}

  # Only the other accepted methods use these.
  r_all: p2 / p0
  S_all: {expr: C * H * log10(r_all), unit: mm}

require:
  - S2 > 1.4 * Sa
  # The overburden must leave room for the whole fall of the water table, and half a metre more, within the sand.
  - p0 > (gamma_s - gamma_w) * (drop + quantity(0.5, "m")) + quantity(9, "kN/m^3") * H / 2

text: |
  A layer of normally consolidated clay, originally {{ H }} thick, lies under deep sand. The effective stress at its
  middle was {{ p0 }} until a wide fill added {{ q }}. The clay then settled by {{ S1 }}, and consolidation is now
  complete.

  Pumping is to lower the water table permanently by {{ drop }}, all within the sand, and the pore pressures will in the
  end be hydrostatic below the new level. The sand has a unit weight of {{ gamma_s }} when saturated, and of {{ gamma }}
  once it has drained. Treat the clay as one layer, use its original thickness throughout, and take
  $\gamma_w = {{ gamma_w }}$.

parts:
  - ask: Find the compression ratio $C'_c$ of the clay, as a decimal. It is the vertical strain for a tenfold rise in effective stress.
    answer: C
    marks: 3
    tolerance: 2%
    mistakes:
      - name: natural-logarithm
        set: {C: S1 / (H * ln(p1 / p0))}
        credit: 0.5
        feedback: The compression ratio is the slope against the logarithm to base 10.
      - name: strain-for-compression-ratio
        set: {C: S1 / H}
        credit: 0.25
        feedback: That is the strain under the fill. Divide it by the logarithm of the ratio of the stresses.
  - ask: Find the final increase in effective stress in the clay that the pumping causes.
    answer: dp
    marks: 2
    mistakes:
      - name: lighter-sand-ignored
        set: {gain: gamma_w}
        credit: 0.5
        feedback: The pore pressure falls by that much, but the total stress also falls, because the drained sand is lighter.
      - name: fall-in-total-stress-given
        set: {gain: gamma_s - gamma}
        credit: 0.25
        feedback: That is the fall in total stress. The pore pressure falls by more, and the effective stress gains the difference.
  - ask: Find the further settlement that the pumping causes.
    answer: S2
    marks: 3
    mistakes:
      - name: settlement-in-proportion
        set: {S2: S1 * dp / q}
        credit: 0.25
        feedback: The clay stiffens as it consolidates. Scale by the logarithm of the stress ratio, not by the increase.
      - name: fill-forgotten
        set: {S2: C * H * log10((p0 + dp) / p0)}
        credit: 0.5
        feedback: The second increment starts from the stress that the fill left.
    also_accept:
      - name: total-less-first
        set: {S2: S_all - S1}
        feedback: The whole settlement, less that under the fill alone.
  - ask: By how much may the water table be lowered if the further settlement must not exceed {{ Sa }}?
    answer: drop_a
    marks: 3
    mistakes:
      - name: fill-forgotten
        set: {drop_a: p0 * (10^x - 1) / gain}
        credit: 0.5
        feedback: The second increment starts from the stress that the fill left.
      - name: lowering-in-proportion
        when: abs(drop * Sa / S2 / drop_a - 1) > 0.04
        set: {drop_a: drop * Sa / S2}
        credit: 0.25
        feedback: Settlement grows with the logarithm of the stress, so it is not in proportion to the lowering.

examples:
  # Both increments raise the stress by half, so they give the same settlement.
  - given: {H: 4, p0: 80, q: 40, S1: 120, drop: 7.5, gamma_s: 20, gamma: 18, gamma_w: 10, Sa: 50}
    expect: {C: 0.17037, dp: 60, S2: 120, drop_a: 2.7608}
