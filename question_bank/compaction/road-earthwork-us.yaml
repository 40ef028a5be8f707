# Covers: fill volume from a cross-section, pit volume, truck loads limited by weight and water per unit dug, in US units.
title: Earthwork for a length of road (US units)
topic: compaction
minutes: 16

params:
  L:       {range: [1200, 4000], step: 100, unit: ft}
  B:       {range: [26, 44], step: 2, unit: ft}
  H:       {range: [6, 14], step: 1, unit: ft}
  m:       {choices: [1.5, 2, 2.5]}
  RC:      {choices: [92, 95, 96], unit: '%', symbol: '\mathrm{RC}'}
  gd_max:  {range: [100, 110], step: 1, unit: lb/ft^3, symbol: '\gamma_{d,\max}'}
  w_fill:  {range: [18, 22], step: 0.5, unit: '%'}
  gamma:   {range: [94, 106], step: 1, unit: lb/ft^3, symbol: '\gamma_\mathrm{pit}'}
  w_pit:   {range: [11, 13], step: 0.5, unit: '%'}
  payload: {choices: [15, 18, 20, 22], unit: ton, symbol: 'W_\mathrm{truck}'}
  Gs:      {value: 2.68}
  gamma_w: {value: 62.4, unit: lb/ft^3}

steps:
  A:       {expr: (B + m * H) * H, unit: ft^2, note: Area of the cross-section}
  V_fill:  {expr: A * L, unit: yd^3, note: 'Volume of the fill, at 27 ft³ to the cubic yard'}
  gd_fill: {expr: RC * gd_max, unit: lb/ft^3, symbol: '\gamma_{d,\mathrm{fill}}', note: Dry unit weight that the specification asks for}
  gd_pit:  {expr: gamma / (1 + w_pit), unit: lb/ft^3, symbol: '\gamma_{d,\mathrm{pit}}', note: Dry unit weight in the pit}
  V_pit:   {expr: V_fill * gd_fill / gd_pit, unit: yd^3, note: The weight of solids is the same in the pit as in the fill}
  W:       {expr: V_pit * gamma, unit: ton, note: 'The trucks carry the soil moist, as it is dug (27 ft³ to the cubic yard, 2000 lb to the ton)'}
  N:       {expr: ceil(W / payload), note: 'Loads, rounded up'}
  W_s:     {expr: 'gd_pit * quantity(27, "ft^3")', unit: lb, note: Solids in one cubic yard of the pit}
  W_w:     {expr: W_s * (w_fill - w_pit), unit: lb, note: Water that they need}
  V_w:     {expr: W_w / gamma_w, unit: ft^3, note: Volume of that water}

  # Only the other accepted methods use these.
  W_new: {expr: W_s * (1 + w_fill), unit: lb}
  W_old: {expr: 'gamma * quantity(27, "ft^3")', unit: lb}

require:
  - w_fill - w_pit >= 0.07  # Any less, and new wet weight less old is a small difference of large numbers.
  - 0.72 < w_fill * Gs / (Gs * gamma_w / gd_max - 1) < 0.9
  - gd_fill > 1.06 * gd_pit

text: |
  A road embankment on level ground is {{ L }} long, {{ H }} high and {{ B }} wide at the top, and both its sides slope
  at {{ m }} horizontal to 1 vertical. Its cross-section is the same from end to end. It is to be placed at a water content
  of {{ w_fill }} and compacted to {{ RC }} of the maximum dry unit weight, which is {{ gd_max }}. In the borrow pit the soil
  has a bulk unit weight of {{ gamma }} and a water content of {{ w_pit }}. Each truck is loaded with {{ payload | number }}
  tons of soil, and water is added only at the embankment. Take $\gamma_w = {{ gamma_w }}$, 1 yd³ = 27 ft³ and
  1 ton = 2000 lb, and assume that no soil or water is lost.

figure:
  kind: haulage
  pits:
    - {name: Borrow pit, data: "$\\gamma$ = {{ gamma }}\n$w$ = {{ w_pit }}"}
  truck: {name: Haulage, data: '{{ payload | number }} tons a load'}
  fill: {name: Embankment, data: "{{ B }} wide at the top, {{ H }} high\nside slopes {{ m }}H:1V"}

parts:
  - ask: Find the volume of the finished embankment.
    answer: V_fill
    marks: 2
    mistakes:
      - name: one-slope-only
        set: {A: (B + m * H / 2) * H}
        credit: 0.5
        feedback: There is a triangle on each side of the cross-section.
      - name: left-in-cubic-feet
        set: {V_fill: 27 * A * L}
        credit: 0.75
        feedback: That is the number of cubic feet. Divide by 27 for cubic yards.
      - name: side-slope-inverted
        set: {A: (B + H / m) * H}
        credit: 0.5
        feedback: The slope is given as horizontal to vertical, so each side is wider than it is high.
  - ask: Find the volume to be dug, measured in the pit.
    answer: V_pit
    marks: 3
    mistakes:
      - name: inverted-ratio
        set: {V_pit: V_fill * gd_pit / gd_fill}
        credit: 0.5
        feedback: Looser soil takes more room, so the pit is larger than the fill.
      - name: full-compaction
        set: {gd_fill: gd_max}
        credit: 0.5
        feedback: The fill is compacted only to the stated share of the maximum dry unit weight.
      - name: bulk-unit-weight-used
        set: {gd_pit: gamma}
        credit: 0.5
        feedback: The pit's unit weight includes its water. Divide it by $1 + w$ before comparing it with the fill's.
  - ask: Find the number of truck loads.
    answer: N
    marks: 3
    mistakes:
      - name: dry-weight-hauled
        set: {W: V_pit * gd_pit}
        credit: 0.5
        feedback: The trucks carry the soil's own water too, so use the bulk unit weight.
      - name: cubic-yards-as-cubic-feet
        set: {W: V_pit * gamma / 27}
        credit: 0.75
        feedback: The unit weight is for a cubic foot, so multiply the cubic yards by 27 first.
  - ask: Find the volume of water to be added for each cubic yard dug from the pit.
    answer: V_w
    marks: 3
    mistakes:
      - name: water-from-bulk-weight
        set: {W_s: 'gamma * quantity(27, "ft^3")'}
        credit: 0.5
        feedback: A water content multiplies the dry weight, not the bulk weight.
      - name: total-water
        set: {W_w: W_s * w_fill}
        credit: 0.5
        feedback: The soil already holds some of that water in the pit.
      - name: weight-as-volume
        set: {V_w: 'W_w / quantity(1, "lb/ft^3")'}
        credit: 0.5
        feedback: That is the water's weight in pounds. Divide by $\gamma_w$ for its volume.
      - name: water-content-by-volume
        set: {V_w: 'quantity(27, "ft^3") * (w_fill - w_pit)'}
        feedback: Water content is a share of the weight of the solids, not of the volume.
    also_accept:
      - name: new-wet-weight-less-old
        when: w_pit >= 0.11 and w_fill - w_pit >= 0.07  # On other data its band would hold wrong methods too.
        set: {W_w: W_new - W_old}
        feedback: The water to add is the new wet weight less the old.

examples:
  # 368 ft2 by 2000 ft holds 80 408 000 lb of solids; a cubic yard of pit holds 2577.3 lb of them.
  - name: two-thousand-feet
    given: {L: 2000, B: 30, H: 8, m: 2, RC: 95, gd_max: 115, w_fill: 15, gamma: 105, w_pit: 10, payload: 20}
    expect: {V_fill: 27259, V_pit: 31199, N: 2212, V_w: 2.0651}
