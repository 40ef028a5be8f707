# Covers: discharge, exit gradient and Harza's factor for a dam with a cut-off at each end, in US units.
title: Seepage and piping at a dam with two cut-offs (US units)
topic: seepage
minutes: 16

params:
  T:       {range: [40, 60], step: 5, unit: ft}
  breadth: {range: [1.1, 1.8], step: 0.1}
  front:   {range: [0.25, 0.50], step: 0.05}
  back:    {range: [0.25, 0.45], step: 0.05}
  lanes:   {choices: [3, 4]}
  h1:      {range: [22, 36], step: 1, unit: ft}
  h2:      {range: [2, 6], step: 1, unit: ft}
  k:       {range: [0.0010, 0.0080], step: 0.0002, unit: ft/min}
  L:       {range: [200, 600], step: 20, unit: ft}
  Gs:      {range: [2.65, 2.67], step: 0.01}
  e:       {range: [0.52, 0.82], step: 0.01}
  F_req:   {choices: [5, 6, 7], symbol: 'F_\mathrm{req}'}

steps:
  B:     {expr: breadth * T, unit: ft, round: 5}
  heel:  {expr: front * T, unit: ft, round: 1}
  toe:   {expr: back * T, unit: ft, round: 1}
  shape: 'dam_shape_factor(B / T, heel / T, toe / T)'
  count: {expr: lanes / shape, round: 1}
  l:     {expr: 'dam_exit_length(T, B, heel, toe, count)', unit: ft, round: 0.5}

  Nf:  {expr: lanes, reading: 0, plausible: [2, 8], note: 'Flow channels, numbered in Roman on the net'}
  Nd:  {expr: count, reading: 0, plausible: [5, 20], note: 'Drops of head, numbered along the rock'}
  H:   {expr: h1 - h2, unit: ft, note: Head lost under the dam}
  Q:   {expr: k * H * Nf / Nd * L, unit: ft^3/day, note: A day has 1440 minutes}
  i_e: {expr: H / (Nd * l), plausible: [0.02, 2], note: One drop is lost across the last cell}
  i_c: {expr: (Gs - 1) / (1 + e), note: Critical gradient}
  F:   {expr: i_c / i_e, note: Harza's factor of safety against piping}
  h_max:
    expr: h2 + H * F / F_req
    unit: ft
    symbol: 'h_{1,\max}'
    note: The net keeps its shape, so the exit gradient is in proportion to the head

require:
  - abs(lanes / count / shape - 1) < 0.029
  - count <= 14
  - F < 0.9 * F_req
  - h1 < 0.6 * B

text: |
  A concrete dam {{ L }} long and {{ B }} wide stands on {{ T }} of fine sand over impervious rock. It has sheet-pile
  cut-offs {{ heel }} deep at the heel and {{ toe }} deep at the toe. The water is {{ h1 }} deep upstream and {{ h2 }} deep
  downstream. The sand has a permeability of {{ k }}, a void ratio of {{ e }} and $G_s = {{ Gs }}$. In the flow net shown,
  the last cell beside the toe cut-off is {{ l }} long in the direction of flow.

figure:
  kind: dam-net
  thickness: T
  width: B
  heel_cut_off: heel
  toe_cut_off: toe
  upstream: h1
  downstream: h2
  channels: Nf
  drops: Nd
  exit_cell: true

parts:
  - ask: How many flow channels, $N_f$, has the net?
    answer: Nf
    tolerance: 0
    marks: 1
    mistakes:
      - name: flow-lines-counted
        set: {Nf: Nf + 1}
        feedback: Count the spaces between the flow lines. With the two boundaries, there is one more line than there are channels.
      - name: inner-flow-lines-counted
        set: {Nf: Nf - 1}
        feedback: Count the spaces between the flow lines, including the one beside the structure and the one along the rock.
  - ask: How many drops of head, $N_d$, has it?
    answer: Nd
    tolerance: 0
    marks: 1
    mistakes:
      - name: boundaries-counted
        set: {Nd: Nd + 1}
        feedback: Count the spaces between the equipotentials. With the two beds, there is one more line than there are drops.
      - name: inner-lines-counted
        set: {Nd: Nd - 1}
        feedback: Count the spaces between the equipotentials, from the upstream bed right through to the downstream bed.
  - ask: Find the seepage under the whole length of the dam.
    answer: Q
    marks: 3
    mistakes:
      - name: shape-factor-inverted
        set: {Q: k * H * Nd / Nf * L}
        credit: 0.5
        feedback: More channels carry more water, so the discharge is $k H N_f / N_d$ for each foot of the dam.
      - name: upstream-depth-as-head
        set: {H: h1}
        credit: 0.5
        feedback: The flow is driven by the difference between the two water levels.
      - name: width-for-length
        set: {Q: k * H * Nf / Nd * B}
        credit: 0.5
        feedback: The net gives the flow for each foot along the dam, so multiply by its length and not its width.
      - name: per-foot-of-dam
        set: {Q: 'k * H * Nf / Nd * quantity(1, "ft")'}
        credit: 0.5
        feedback: That is the flow under one foot of the dam. Multiply it by the length.
      - name: upstream-depth-on-one-foot
        set: {H: h1, Q: 'k * H * Nf / Nd * quantity(1, "ft")'}
        credit: 0.25
        feedback: Use the difference between the two water levels, and multiply by the length of the dam.
      - name: upstream-depth-and-width
        set: {H: h1, Q: k * H * Nf / Nd * B}
        credit: 0.25
        feedback: Use the difference between the two water levels, and multiply by the length of the dam and not its width.
  - ask: Find the exit gradient.
    answer: i_e
    marks: 2
    mistakes:
      - name: whole-head-over-last-cell
        set: {i_e: H / l}
        credit: 0.5
        feedback: Only one drop of head is lost across the last cell.
      - name: upstream-depth-as-head
        set: {H: h1}
        credit: 0.5
        feedback: The flow is driven by the difference between the two water levels.
      - name: mean-gradient-for-exit
        when: abs(Nd * l / B - 1) > 0.03
        set: {i_e: H / B}
        feedback: The gradient varies along the path, so take one drop of head over the length of the last cell.
  - ask: Find Harza's factor of safety against piping.
    answer: F
    marks: 2
    mistakes:
      - name: factor-inverted
        set: {F: i_e / i_c}
        credit: 0.5
        feedback: The factor of safety is the critical gradient over the exit gradient.
      - name: saturated-unit-weight
        set: {i_c: (Gs + e) / (1 + e)}
        credit: 0.5
        feedback: It is the submerged weight that resists the seepage, so $i_c = (G_s - 1)/(1 + e)$.
      - name: critical-gradient-as-one
        when: abs(i_c - 1) > 0.03
        set: {i_c: 1}
        credit: 0.5
        feedback: The critical gradient is only roughly 1, so work it out for this sand.
  - ask: The owner requires a factor of safety of {{ F_req }} {% if asked(e) %}against piping{% else %}against piping, by Harza's method{% endif %}. With the tailwater unchanged, find the greatest depth of water that may stand upstream.
    answer: h_max
    marks: 3
    mistakes:
      - name: head-for-depth
        set: {h_max: H * F / F_req}
        credit: 0.75
        feedback: That is the greatest difference of level. Add the depth of the tailwater.
      - name: ratio-inverted
        set: {h_max: h2 + H * F_req / F}
        credit: 0.5
        feedback: A greater factor of safety needs a smaller head.
      - name: upstream-depth-as-head
        when: h1 * F / F_req < 0.97 * h_max
        set: {h_max: h1 * F / F_req}
        credit: 0.5
        feedback: It is the difference between the two levels that must be scaled down. Then add the tailwater.

examples:
  - name: exit-gradient-safety
    given: {H: 30, Nd: 11, l: 10, Gs: 2.65, e: 0.7}
    expect: {i_e: 0.27273, F: 3.5588}
  # 0.002 ft/min is 2.88 ft/day. The critical gradient is 1, so each drop may be 10/5 = 2 ft.
  - name: whole-dam
    given: {k: 0.002, h1: 34, h2: 4, Nf: 4, Nd: 12, L: 300, l: 10, Gs: 2.65, e: 0.65, F_req: 5}
    expect: {Q: 8640, F: 4, h_max: 28}
