# Covers: a fill specified by relative compaction and built from two pits in turn; water to add; cost at unit rates.
title: A fill from two pits, when the nearer one runs out
topic: compaction
minutes: 18

params:
  V_fill:  {range: [30000, 48000], step: 1000, unit: m^3}
  RC:      {choices: [92, 95, 96, 98], unit: '%', symbol: '\mathrm{RC}'}
  gd_max:  {range: [16.4, 17.8], step: 0.1, unit: kN/m^3, symbol: '\gamma_{d,\max}'}
  w_fill:  {range: [16, 19], step: 0.5, unit: '%'}
  share:   {range: [0.45, 0.70], step: 0.01}
  gamma_A: {range: [15.0, 16.6], step: 0.1, unit: kN/m^3}
  w_A:     {range: [6, 9], step: 0.5, unit: '%'}
  gamma_B: {range: [15.4, 17.2], step: 0.1, unit: kN/m^3}
  w_B:     {range: [9.5, 11.5], step: 0.5, unit: '%'}
  rate_A:  {range: [220, 320], step: 10, unit: Tk/m^3, symbol: r_A}
  rate_B:  {range: [400, 520], step: 10, unit: Tk/m^3, symbol: r_B}
  rate_w:  {range: [80, 150], step: 10, unit: Tk/m^3, symbol: r_w}
  gamma_w: {value: 9.81, unit: kN/m^3}
  Gs:      {value: 2.70}

steps:
  V_A:  {expr: share * V_fill, unit: m^3, round: 1000}
  gd:   {expr: RC * gd_max, unit: kN/m^3, symbol: '\gamma_{d,\mathrm{fill}}', note: Dry unit weight that the specification asks for}
  W_s:  {expr: gd * V_fill, unit: kN, note: Weight of solids in the fill}
  gd_A: {expr: gamma_A / (1 + w_A), unit: kN/m^3, symbol: '\gamma_{d,A}', note: Dry unit weight in pit A}
  W_A:  {expr: gd_A * V_A, unit: kN, symbol: 'W_{s,A}', note: Solids that pit A can give}
  W_B:  {expr: W_s - W_A, unit: kN, symbol: 'W_{s,B}', note: The rest come from pit B}
  gd_B: {expr: gamma_B / (1 + w_B), unit: kN/m^3, symbol: '\gamma_{d,B}', note: Dry unit weight in pit B}
  V_B:  {expr: W_B / gd_B, unit: m^3, note: Volume that holds them in pit B}
  W_w:  {expr: W_A * (w_fill - w_A) + W_B * (w_fill - w_B), unit: kN, note: Each soil is wetted from its own water content}
  V_w:  {expr: W_w / gamma_w, unit: m^3, note: Volume of that water}
  cost: {expr: V_A * rate_A + V_B * rate_B + V_w * rate_w, unit: Tk, note: Both pits and the water}

  # Only the other accepted methods use these.
  W_new: {expr: W_s * (1 + w_fill), unit: kN}
  W_old: {expr: gamma_A * V_A + gamma_B * V_B, unit: kN}

require:
  - w_fill - w_B >= 0.06  # Any less, and new wet weight less old is a small difference of large numbers.
  - 0.72 < w_fill * Gs / (Gs * gamma_w / gd_max - 1) < 0.9
  - gd > 1.05 * max(gd_A, gd_B)

text: |
  A railway embankment of finished volume {{ V_fill }} is to be placed at a water content of {{ w_fill }} and a relative
  compaction of {{ RC }}. The soil has a maximum dry unit weight of {{ gd_max }}, and is found in two pits. Pit A is the
  nearer, but holds only {{ V_A }}. It will be dug out completely, and the rest will come from pit B.

  | Pit | Bulk unit weight in the pit | Water content | Rate on the volume dug |
  |---|---|---|---|
  | A | {{ gamma_A }} | {{ w_A }} | {{ rate_A }} |
  | B | {{ gamma_B }} | {{ w_B }} | {{ rate_B }} |

  {% if asked(e) %}Added water costs a further {{ rate_w }}. {% endif %}All pit volumes are measured in the ground. Take $\gamma_w = {{ gamma_w }}$,
  and assume that no soil or water is lost.

figure:
  kind: haulage
  pits:
    - {name: Pit A, data: "$\\gamma$ = {{ gamma_A }}\n$w$ = {{ w_A }}\nonly {{ V_A }}"}
    - {name: Pit B, data: "$\\gamma$ = {{ gamma_B }}\n$w$ = {{ w_B }}"}
  fill: {name: Embankment, data: "$V$ = {{ V_fill }}\n$w$ = {{ w_fill }}"}

parts:
  - ask: Find the dry weight of soil in the finished embankment.
    answer: W_s
    marks: 2
    mistakes:
      - name: full-compaction
        when: RC < 0.97
        set: {gd: gd_max}
        credit: 0.5
        feedback: The fill is compacted only to the stated share of the maximum dry unit weight.
      - name: dry-weight-dried-again
        set: {gd: RC * gd_max / (1 + w_fill)}
        credit: 0.5
        feedback: The maximum dry unit weight has no water in it, so it is not divided by $1 + w$.
  - ask: Find the dry weight of soil that pit A supplies.
    answer: W_A
    marks: 2
    mistakes:
      - name: bulk-unit-weight-used
        set: {gd_A: gamma_A}
        credit: 0.5
        feedback: That weight includes the water. Divide by $1 + w$.
  - ask: Find the volume to be dug from pit B.
    answer: V_B
    marks: 3
    mistakes:
      - name: volumes-subtracted
        set: {V_B: V_fill - V_A}
        feedback: Volumes at different densities cannot be subtracted. Work with the weight of solids.
      - name: bulk-unit-weight-used
        set: {gd_B: gamma_B}
        credit: 0.5
        feedback: A dry weight must be divided by the pit's dry unit weight, not its bulk unit weight.
  - ask: Find the total volume of water to be added.
    answer: V_w
    marks: 3
    mistakes:
      - name: weight-as-volume
        set: {V_w: 'W_w / quantity(1, "kN/m^3")'}
        credit: 0.5
        feedback: That is the water's weight in kN. Divide by $\gamma_w$ for its volume.
      - name: total-water
        set: {W_w: W_s * w_fill}
        credit: 0.5
        feedback: That is all the water in the fill. The soil brings some of it from the pits.
    also_accept:
      - name: new-wet-weight-less-old
        when: w_fill - w_B >= 0.06  # On other data its band would hold wrong methods too.
        set: {W_w: W_new - W_old}
        feedback: The water to add is the new wet weight less the old.
  - ask: Find the total cost of the soil and the water.
    answer: cost
    marks: 2

examples:
  - name: two-thirds-from-the-near-pit
    given: {V_fill: 60000, RC: 95, gd_max: 18, w_fill: 16, V_A: 40000, gamma_A: 16.5, w_A: 10, gamma_B: 17.1, w_B: 14,
            rate_A: 300, rate_B: 450, rate_w: 100}
    expect: {W_s: 1026000, W_A: 600000, V_B: 28400, V_w: 4538.2, cost: 25233820}
