# Covers: the cheaper of two pits, with bulking, truck trips and hauled water.
title: The cheaper of two pits, with bulking and water haulage
topic: compaction
minutes: 20

params:
  V_fill:  {range: [200000, 480000], step: 5000, unit: m^3}
  rho:     {range: [1.92, 2.06], step: 0.01, unit: t/m^3, symbol: '\rho_\mathrm{fill}'}
  w_fill:  {range: [19, 23], step: 0.5, unit: '%'}
  e_A:     {range: [0.70, 1.10], step: 0.01}
  e_B:     {range: [0.70, 1.10], step: 0.01}
  w_A:     {range: [10, 13], step: 0.5, unit: '%'}
  w_B:     {range: [10, 14], step: 0.5, unit: '%'}
  c_A:     {range: [950, 1200], step: 25, unit: Tk}
  c_B:     {range: [950, 1200], step: 25, unit: Tk}
  c_w:     {range: [350, 550], step: 25, unit: Tk}
  bulking: {choices: [10, 12, 15], unit: '%', symbol: b}
  truck:   {choices: [8, 10, 12], unit: m^3, symbol: 'V_\mathrm{truck}'}
  Gs:      {range: [2.65, 2.72], step: 0.01}
  rho_w:   {value: 1.00, unit: t/m^3}

steps:
  rho_d:  {expr: rho / (1 + w_fill), unit: t/m^3, note: Dry density of the fill, plausible: [1.2, 2.2]}
  M_s:    {expr: rho_d * V_fill, unit: t, note: Mass of solids that the fill needs}
  V_s:    {expr: M_s / (Gs * rho_w), unit: m^3, note: 'Volume of those solids, which is the same in a pit as in the fill'}
  V_A:    {expr: V_s * (1 + e_A), unit: m^3, note: Volume dug from pit A}
  N_A:    {expr: ceil(V_A * (1 + bulking) / truck), note: Trips with loose soil from pit A}
  Vw_A:   {expr: M_s * (w_fill - w_A) / rho_w, unit: m^3, note: Water to add to the soil from pit A}
  Nw_A:   {expr: ceil(Vw_A / truck), note: Trips with that water}
  cost_A: {expr: N_A * c_A + Nw_A * c_w, unit: Tk, symbol: C_A, note: Soil and water together}
  V_B:    {expr: V_s * (1 + e_B), unit: m^3, note: Volume dug from pit B}
  N_B:    {expr: ceil(V_B * (1 + bulking) / truck), note: Trips with loose soil from pit B}
  Vw_B:   {expr: M_s * (w_fill - w_B) / rho_w, unit: m^3, note: Water to add to the soil from pit B}
  Nw_B:   {expr: ceil(Vw_B / truck), note: Trips with that water}
  cost_B: {expr: N_B * c_B + Nw_B * c_w, unit: Tk, symbol: C_B, note: Soil and water together}
  cheaper: {expr: '"pit A" if cost_A < cost_B else "pit B"', symbol: '\text{Cheaper}'}
  S_fill: {expr: w_fill * Gs / (Gs * rho_w / rho_d - 1), unit: '%'}

  # Only the other accepted methods use these.
  M_new: {expr: rho * V_fill, unit: t}
  M_old: {expr: M_s * (1 + w_A), unit: t}

require:
  - (e_A - e_B) * number(c_A - c_B, "Tk") < 0  # the denser pit has the dearer trips, so the choice needs working out
  - w_A != w_B
  - min(Nw_A * c_w / cost_A, Nw_B * c_w / cost_B) > 0.03
  - 0.7 < S_fill < 0.95
  - abs(cost_A / cost_B - 1) > 0.03
  - w_fill - w_A >= 0.07  # Any less, and new wet mass less old is a small difference of large numbers.

text: |
  A flood embankment of finished volume {{ V_fill }} is to be compacted to a bulk density of {{ rho }} at a water
  content of {{ w_fill }}. All the soil is to come from one of two borrow pits.

  | Pit | Void ratio in the pit | Water content | Cost of one trip with soil |
  |---|---|---|---|
  | A | {{ e_A }} | {{ w_A }} | {{ c_A }} |
  | B | {{ e_B }} | {{ w_B }} | {{ c_B }} |

  Both soils have $G_s = {{ Gs }}$, and both increase in volume by {{ bulking }} when dug. A truck carries {{ truck }} of
  loose soil. Any water that must be added comes in tankers of the same capacity, at {{ c_w }} a trip. Take
  $\rho_w = {{ rho_w }}$, and assume that no soil or water is lost.

figure:
  kind: haulage
  pits:
    - {name: Pit A, data: "$e$ = {{ e_A }}, $w$ = {{ w_A }}\n{{ c_A }} a trip"}
    - {name: Pit B, data: "$e$ = {{ e_B }}, $w$ = {{ w_B }}\n{{ c_B }} a trip"}
  truck: {name: Haulage, data: "{{ truck }} a load\nbulking {{ bulking }}"}
  fill: {name: Embankment, data: "$V$ = {{ V_fill }}\n$\\rho$ = {{ rho }}\n$w$ = {{ w_fill }}"}

parts:
  - ask: Find the mass of dry soil in the finished embankment.
    answer: M_s
    marks: 2
    mistakes:
      - name: bulk-density-used
        set: {rho_d: rho}
        credit: 0.5
        feedback: That mass includes the water. Find the dry density first.
      - name: one-minus-w
        set: {rho_d: rho * (1 - w_fill)}
        credit: 0.25
        feedback: Water content is measured against the dry mass, so divide the bulk density by $1 + w$.
  - ask: If pit A is used, find the volume to be dug, measured in the pit.
    answer: V_A
    marks: 2
    mistakes:
      - name: fill-taken-as-solids
        set: {V_s: V_fill}
        credit: 0.25
        feedback: The fill has voids too. It is the volume of its solids that is multiplied by $1 + e$.
      - name: loose-volume
        set: {V_A: V_s * (1 + e_A) * (1 + bulking)}
        credit: 0.5
        feedback: That is the loose volume in the trucks. Bulking does not change the size of the hole.
  - ask: If pit A is used, find the volume of water to be added.
    answer: Vw_A
    marks: 2
    mistakes:
      - name: total-water
        set: {Vw_A: M_s * w_fill / rho_w, Vw_B: M_s * w_fill / rho_w}
        credit: 0.5
        feedback: That is all the water in the fill. The soil brings some of it from the pit.
      - name: water-from-bulk-mass
        set: {Vw_A: rho * V_fill * (w_fill - w_A) / rho_w, Vw_B: rho * V_fill * (w_fill - w_B) / rho_w}
        credit: 0.5
        feedback: A water content multiplies the dry mass, not the bulk mass.
      - name: water-content-by-volume
        set: {Vw_A: V_fill * (w_fill - w_A), Vw_B: V_fill * (w_fill - w_B)}
        feedback: Water content is a share of the mass of the solids, not of the volume.
    also_accept:
      - name: new-wet-mass-less-old
        when: w_fill - w_A >= 0.07  # On other data its band would hold wrong methods too.
        set: {Vw_A: (M_new - M_old) / rho_w}
        feedback: The water to add is the new wet mass less the old.
  - ask: Find the total cost of hauling soil and water if pit A is used.
    answer: cost_A
    marks: 3
    mistakes:
      - name: bulking-forgotten
        set: {N_A: ceil(V_A / truck)}
        credit: 0.5
        feedback: Trucks carry the soil loose, when it takes more room than it did in the pit.
      - name: water-left-out
        set: {cost_A: N_A * c_A}
        credit: 0.5
        feedback: The tanker trips must be paid for as well.
  - ask: Find the total cost of hauling soil and water if pit B is used.
    answer: cost_B
    marks: 5
    mistakes:
      - name: bulking-forgotten
        set: {N_B: ceil(V_B / truck)}
        credit: 0.5
        feedback: Trucks carry the soil loose, when it takes more room than it did in the pit.
      - name: water-left-out
        set: {cost_B: N_B * c_B}
        credit: 0.5
        feedback: The tanker trips must be paid for as well.
  - {ask: 'Which pit is the cheaper to use?', answer: cheaper, choices: [pit A, pit B], shuffle: false}

examples:
  - name: haulage-pit-a
    given: {V_fill: 4e6, rho: 2, w_fill: 21, Gs: 2.65, bulking: 10, truck: 10, c_w: 300, e_A: 0.79, w_A: 18, c_A: 1000}
    expect: {M_s: 6.6116e6, V_A: 4.4659e6, N_A: 4.9125e5, Vw_A: 1.9835e5, Nw_A: 19835, cost_A: 4.9720e8}
  - name: second-pit
    given: {V_fill: 4e6, rho: 2, w_fill: 21, Gs: 2.65, bulking: 10, truck: 10, c_w: 300, e_B: 0.62, w_B: 15, c_B: 1150}
    expect: {V_B: 4.0418e6, Vw_B: 3.9669e5, cost_B: 5.2319e8}
