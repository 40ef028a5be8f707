# Covers: the efficiency of a group of friction piles from its perimeter, and the spacing that makes it 1.
title: Efficiency and spacing of a group of friction piles
topic: piles
minutes: 12

params:
  n1:    {range: [3, 4], step: 1}
  n2:    {range: [4, 6], step: 1}
  d:     {range: [0.30, 0.55], step: 0.05, unit: m}
  ratio: {range: [2.5, 3.2], step: 0.1}
  L:     {range: [10, 20], step: 0.5, unit: m}
  cu:    {range: [28, 52], step: 1, unit: kPa}

steps:
  alpha:   {expr: '1 - (number(cu, "kPa") - 25) / 100', round: 0.01}
  s:       {expr: ratio * d, unit: m, round: 0.05}
  Q_sum:   {expr: n1 * n2 * alpha * cu * pi * d * L, unit: kN}
  Pg:      {expr: 2 * (n1 + n2 - 2) * s + 4 * d, unit: m, note: The perimeter of the block}
  Q_block: {expr: cu * Pg * L, unit: kN, note: Its sides shear clay against clay}
  eta:     Q_block / Q_sum
  P_req:   {expr: Q_sum / (cu * L), unit: m, note: The perimeter at which the block is as strong as the single piles}
  s_req:   {expr: (P_req - 4 * d) / (2 * (n1 + n2 - 2)), unit: m}

require:
  - eta < 0.93

text: |
  A group of round friction piles stands in {{ n1 }} rows of {{ n2 }}, at {{ s }} centres both ways. Each is {{ d }} in
  diameter and reaches {{ L }} into a deep clay with $c_u = {{ cu }}$. The adhesion factor between pile and clay is
  {{ alpha }}. The group may fail as a rectangular block, whose sides touch the outer faces of the outer piles and
  mobilise the full $c_u$. For a cautious first estimate, neglect all base resistance, under the piles and under the block.
  {% if asked(b, c) %}The efficiency is the ultimate load of the block over the sum of those of the single piles.{% endif %}

figure:
  kind: piles
  length: L
  width: d
  group: {rows: n1, columns: n2, spacing: s}
  layers:
    - {material: clay, label: "Clay\n$c_u$ = {{ cu }}"}
  caption: The outline in the plan is the pile cap.

parts:
  - ask: Find the sum of the ultimate loads of the piles, if each stood alone.
    answer: Q_sum
    marks: 2
    mistakes:
      - name: one-pile-only
        set: {Q_sum: alpha * cu * pi * d * L}
        credit: 0.5
        feedback: That is for one pile. Multiply by the number of piles.
      - name: adhesion-factor-left-out
        set: {Q_sum: n1 * n2 * cu * pi * d * L}
        credit: 0.5
        feedback: The adhesion on the shaft is $\alpha c_u$.
  - ask: Find the efficiency of the group, as a decimal.
    answer: eta
    marks: 3
    mistakes:
      - name: block-to-pile-centres
        set: {Pg: 2 * (n1 + n2 - 2) * s}
        credit: 0.75
        feedback: The block reaches the outer faces, so add one diameter to each side.
      - name: inverted-ratio
        set: {eta: Q_sum / Q_block}
        credit: 0.5
        feedback: The efficiency is the capacity of the group over the sum for the single piles.
      - name: adhesion-on-block
        set: {Q_block: alpha * Q_block, P_req: P_req / alpha}
        credit: 0.5
        feedback: The sides of the block shear through clay, so they take the full $c_u$.
      - name: spaces-miscounted
        set: {Pg: 2 * (n1 + n2) * s + 4 * d}
        credit: 0.5
        feedback: Each side has one space fewer than it has piles.
      - name: one-spacing-for-each-pile
        set: {Pg: 2 * (n1 + n2) * s}
        credit: 0.5
        feedback: A side of the block is its spaces, which are one fewer than its piles, plus one diameter.
      - name: converse-labarre-for-block
        when: abs((1 - atan(d / s) * (2 - 1 / n1 - 1 / n2) / quantity(90, "deg")) / eta - 1) > 0.03
        set: {eta: '1 - atan(d / s) * (2 - 1 / n1 - 1 / n2) / quantity(90, "deg")'}
        credit: 0.25
        feedback: That is the Converse–Labarre efficiency. Here it is the load of the block over the sum for the single piles.
  - ask: Find the least spacing at which the efficiency is 1.
    answer: s_req
    marks: 3
    mistakes:
      - name: block-to-pile-centres
        set: {s_req: P_req / (2 * (n1 + n2 - 2))}
        credit: 0.75
        feedback: The block reaches the outer faces, so each side is one diameter longer than its spaces.
      - name: spaces-miscounted
        set: {s_req: (P_req - 4 * d) / (2 * (n1 + n2))}
        credit: 0.5
        feedback: Each side has one space fewer than it has piles.
      - name: adhesion-on-block
        set: {P_req: P_req / alpha}
        credit: 0.5
        feedback: The sides of the block shear through clay, so they take the full $c_u$.
      - name: one-spacing-for-each-pile
        set: {s_req: P_req / (2 * (n1 + n2))}
        credit: 0.5
        feedback: A side of the block is its spaces, which are one fewer than its piles, plus one diameter.
      - name: three-diameters-assumed
        when: abs(3 * d / s_req - 1) > 0.015
        set: {s_req: 3 * d}
        feedback: Three diameters is only a rule of thumb. Find the spacing at which the block is as strong as the single piles.
      - name: block-past-centres-at-one-end
        when: d / (n1 + n2 - 2) > 0.03 * s_req
        set: {s_req: (P_req - 2 * d) / (2 * (n1 + n2 - 2))}
        credit: 0.75
        feedback: Each of the four sides is one diameter longer than its spaces, so the perimeter has four diameters in it.

examples:
  # The block is 2.8 m by 3.6 m. The spacing is from halving the interval.
  - given: {n1: 4, n2: 5, d: 0.4, s: 0.8, L: 15, cu: 35}
    expect: {Q_sum: 11875, eta: 0.56588, s_req: 1.5014}
