# Covers: the cheaper of two pits at unit rates, and the rate at which they cost the same, in US units.
title: The cheaper of two pits at unit rates (US units)
topic: compaction
minutes: 15

params:
  V_fill:     {range: [200000, 950000], step: 10000, unit: ft^3}
  gamma_fill: {range: [120, 130], step: 1, unit: lb/ft^3}
  w_fill:     {range: [17.5, 21], step: 0.5, unit: '%'}
  gamma_A:    {range: [96, 108], step: 1, unit: lb/ft^3}
  w_A:        {range: [10.5, 12.5], step: 0.5, unit: '%'}
  rate_A:     {range: [7.00, 9.50], step: 0.25, unit: Tk/ft^3, symbol: r_A}
  gamma_B:    {range: [96, 110], step: 1, unit: lb/ft^3}
  rate_B:     {range: [6.50, 9.00], step: 0.25, unit: Tk/ft^3, symbol: r_B}
  Gs:         {value: 2.68}
  gamma_w:    {value: 62.4, unit: lb/ft^3}

steps:
  w_B:    {expr: w_fill, unit: '%', round: 0.5}
  gd:     {expr: gamma_fill / (1 + w_fill), unit: lb/ft^3, symbol: '\gamma_{d,\mathrm{fill}}', note: Dry unit weight of the fill}
  gd_A:   {expr: gamma_A / (1 + w_A), unit: lb/ft^3, symbol: '\gamma_{d,A}', note: Dry unit weight in pit A}
  V_A:    {expr: V_fill * gd / gd_A, unit: ft^3, note: The weight of solids is the same in the pit as in the fill}
  gd_B:   {expr: gamma_B / (1 + w_B), unit: lb/ft^3, symbol: '\gamma_{d,B}', note: Dry unit weight in pit B}
  V_B:    {expr: V_fill * gd / gd_B, unit: ft^3, note: The same solids from pit B}
  water:  {expr: gd_A * (w_fill - w_A), unit: lb/ft^3, symbol: '\Delta W_w / V', note: 'The solids in one cubic foot of pit A, times the rise in water content'}
  cost_A: {expr: V_A * rate_A, unit: Tk, symbol: C_A, note: Cost from pit A}
  cost_B: {expr: V_B * rate_B, unit: Tk, symbol: C_B, note: Cost from pit B}
  cheaper: {expr: '"pit A" if cost_A < cost_B else "pit B"', symbol: '\text{Cheaper}'}
  even:   {expr: cost_A / V_B, unit: Tk/ft^3, symbol: 'r_{B,\mathrm{equal}}', note: "Pit A's cost, spread over the volume dug from pit B"}
  S_fill: {expr: w_fill * Gs / (Gs * gamma_w / gd - 1), unit: '%'}

  # Only the other accepted methods use these.
  gamma_new: {expr: gd_A * (1 + w_fill), unit: lb/ft^3}
  W_s: {expr: gd * V_fill, unit: lb}

require:
  - rate_B < rate_A
  - w_fill - w_A >= 0.07  # Any less, and new wet weight less old is a small difference of large numbers.
  - 0.7 < S_fill < 0.95
  - V_B > 1.04 * V_A
  - V_A > 1.12 * V_fill
  - abs(cost_A / cost_B - 1) > 0.03

text: |
  A bridge approach needs {{ V_fill }} of fill, compacted to a bulk unit weight of {{ gamma_fill }} at a water content
  of {{ w_fill }}. Either of two borrow pits could supply all of it.

  | Pit | Bulk unit weight in the pit | Water content | Rate |
  |---|---|---|---|
  | A | {{ gamma_A }} | {{ w_A }} | {{ rate_A }} |
  | B | {{ gamma_B }} | {{ w_B }} | {{ rate_B }} |

  Each rate is charged on the volume dug, measured in the pit, and covers digging, haulage, compaction and any watering.
  Assume that no soil or water is lost.

figure:
  kind: haulage
  pits:
    - {name: Pit A, data: "$\\gamma$ = {{ gamma_A }}, $w$ = {{ w_A }}\n{{ rate_A }}"}
    - {name: Pit B, data: "$\\gamma$ = {{ gamma_B }}, $w$ = {{ w_B }}\n{{ rate_B }}"}
  fill: {name: Bridge approach, data: "$V$ = {{ V_fill }}\n$\\gamma$ = {{ gamma_fill }}, $w$ = {{ w_fill }}"}

parts:
  - ask: Find the volume to be dug if pit A is used.
    answer: V_A
    marks: 3
    mistakes:
      - name: inverted-ratio
        set: {V_A: V_fill * gd_A / gd}
        credit: 0.5
        feedback: Looser soil takes more room, so the pit is larger than the fill.
      - name: bulk-unit-weights
        set: {V_A: V_fill * gamma_fill / gamma_A}
        credit: 0.5
        feedback: Water is added on the way, so only the dry weight is the same in the pit and in the fill.
  - ask: Find the weight of water that must be added for each cubic foot dug from pit A.
    answer: water
    marks: 2
    mistakes:
      - name: water-from-bulk-weight
        set: {water: gamma_A * (w_fill - w_A)}
        credit: 0.5
        feedback: A water content multiplies the dry weight, not the bulk weight.
      - name: per-volume-of-fill
        set: {water: gd * (w_fill - w_A)}
        credit: 0.5
        feedback: That is for a cubic foot of finished fill, which holds more solids than a cubic foot of the pit.
      - name: total-water
        set: {water: gd_A * w_fill}
        credit: 0.5
        feedback: The soil already holds some of that water in the pit.
      - name: bulk-weights-subtracted
        set: {water: gamma_fill - gamma_A}
        feedback: A cubic foot of fill holds more solids as well as more water, so the difference is not all water.
    also_accept:
      - name: new-wet-weight-less-old
        when: w_A >= 0.105 and w_fill - w_A >= 0.07  # On other data its band would hold wrong methods too.
        set: {water: gamma_new - gamma_A}
        feedback: The water to add is the new wet weight less the old.
  - ask: Find the volume to be dug if pit B is used.
    answer: V_B
    marks: 2
    mistakes:
      - name: inverted-ratio
        set: {V_B: V_fill * gd_B / gd}
        credit: 0.5
        feedback: Looser soil takes more room, so the pit is larger than the fill.
    also_accept:
      - name: through-the-dry-weight
        set: {V_B: W_s / gd_B}
        feedback: The pit must give the dry weight that the fill needs.
  - ask: Find the cost of the fill if pit A is used.
    answer: cost_A
    mistakes:
      - name: rate-on-fill-volume
        set: {cost_A: V_fill * rate_A}
        feedback: The rate is charged on the volume dug, not on the finished volume.
  - {ask: 'Which pit is the cheaper to use?', answer: cheaper, choices: [pit A, pit B], shuffle: false}
  - ask: At what rate for pit B would the two pits cost the same, if the rate for pit A stays as it is?
    answer: even
    marks: 2
    mistakes:
      - name: inverted-ratio
        set: {even: rate_A * V_B / V_A}
        credit: 0.5
        feedback: More must be dug from pit B, so its rate has to be the lower of the two.

examples:
  - name: two-pits-unit-rates
    given: {V_fill: 350000, gamma_fill: 126, w_fill: 14, gamma_A: 101, w_A: 10, rate_A: 8.5, gamma_B: 96, rate_B: 7.5}
    expect: {V_A: 4.2131e5, cost_A: 3.5812e6, V_B: 4.5938e5, cost_B: 3.4453e6, even: 7.7957, water: 3.6727}
