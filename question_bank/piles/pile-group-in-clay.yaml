# Covers: the capacity of a group as single piles and as a block; which governs; the allowable load.
title: Pile group in clay, as single piles and as a block
topic: piles
minutes: 16

params:
  n1:    {range: [3, 5], step: 1}
  n2:    {range: [4, 6], step: 1}
  d:     {choices: [0.30, 0.40, 0.50], unit: m}
  ratio: {choices: [2.0, 2.25, 2.5, 3.0]}
  L:     {range: [12, 22], step: 0.5, unit: m}
  cu:    {range: [30, 55], step: 1, unit: kPa}
  F:     {value: 2.5}

steps:
  alpha: {expr: '1 - (number(cu, "kPa") - 25) / 100', round: 0.01}
  s:     {expr: ratio * d, unit: m, round: 0.05}
  Q1:    {expr: alpha * cu * pi * d * L + 9 * cu * pi * d^2 / 4, unit: kN, note: Shaft and base of one pile}
  Q_sum: {expr: n1 * n2 * Q1, unit: kN}
  Bg:    {expr: (n1 - 1) * s + d, unit: m, note: The block reaches the outer faces of the piles}
  Lg:    {expr: (n2 - 1) * s + d, unit: m}
  Q_sides: {expr: 2 * (Bg + Lg) * L * cu, unit: kN, note: Its sides shear clay against clay}
  Q_base:  {expr: 9 * cu * Bg * Lg, unit: kN}
  Q_block: {expr: Q_sides + Q_base, unit: kN}
  Qa:    {expr: 'min(Q_sum, Q_block) / F', unit: kN, note: The lesser governs}
  mode:  '"block" if Q_block < Q_sum else "single piles"'

require:
  - n1 <= n2
  - L >= 2.5 * Bg
  - abs(Q_block / Q_sum - 1) > 0.06

text: |
  A group of round piles stands in {{ n1 }} rows of {{ n2 }}, at {{ s }} centres both ways. Each is {{ d }} in diameter and
  reaches {{ L }} into a deep clay with $c_u = {{ cu }}$. The cap is clear of the ground. The adhesion factor between pile
  and clay is {{ alpha }}. Take $N_c = 9$ under a pile and under a block, whose sides touch the outer faces of the outer
  piles and so shear through undisturbed clay. Let the weight of the piles and of the block cancel the overburden.

figure:
  kind: piles
  length: L
  width: d
  group: {rows: n1, columns: n2, spacing: s}
  layers:
    - {material: clay, label: "Clay\n$c_u$ = {{ cu }}"}

parts:
  - ask: Find the ultimate load of the group if the piles fail singly, each with its shaft and base resistance.
    answer: Q_sum
    marks: 3
    mistakes:
      - name: adhesion-factor-left-out
        set: {Q1: cu * pi * d * L + 9 * cu * pi * d^2 / 4}
        credit: 0.5
        feedback: The adhesion on the shaft is $\alpha c_u$.
      - name: one-pile-only
        set: {Q_sum: Q1}
        credit: 0.5
        feedback: That is for one pile. Multiply by the number of piles.
      - name: diameter-as-radius
        set: {Q1: alpha * cu * pi * d * L + 9 * cu * pi * d^2}
        credit: 0.5
        feedback: The area of the base is $\pi d^2 / 4$.
  - ask: Find the ultimate load of the group if it fails as a block.
    answer: Q_block
    marks: 4
    mistakes:
      - name: adhesion-on-block
        set: {Q_sides: alpha * Q_sides}
        credit: 0.5
        feedback: The sides of the block shear through clay, so they take the full $c_u$.
      - name: block-to-pile-centres
        set: {Bg: (n1 - 1) * s, Lg: (n2 - 1) * s}
        credit: 0.75
        feedback: The block reaches the outer faces, so add one diameter to each side.
      - name: base-left-out
        set: {Q_block: Q_sides}
        credit: 0.5
        feedback: The block bears on its base as well.
      - name: spaces-miscounted
        set: {Bg: n1 * s + d, Lg: n2 * s + d}
        credit: 0.5
        feedback: Each side has one space fewer than it has piles.
      - name: one-spacing-for-each-pile
        set: {Bg: n1 * s, Lg: n2 * s}
        credit: 0.5
        feedback: A side of the block is its spaces, which are one fewer than its piles, plus one diameter.
      - name: two-sides-of-block
        set: {Q_sides: Q_sides / 2}
        credit: 0.5
        feedback: The block shears on all four sides, so its perimeter is twice the sum of its width and length.
  - ask: Which way of failing governs?
    needs: [a, b]
    answer: mode
    choices: [block, single piles]
  - ask: Find the allowable load on the group, with a factor of safety of {{ F }}.
    answer: Qa
    marks: 2
    mistakes:
      - name: greater-capacity-taken
        set: {Qa: 'max(Q_sum, Q_block) / F'}
        credit: 0.5
        feedback: The group fails in whichever way needs the lesser load.
      - name: no-safety-factor
        set: {Qa: 'min(Q_sum, Q_block)'}
        credit: 0.5
        feedback: That is the load at failure. Divide it by the factor of safety.

examples:
  # The block is 2.8 m by 3.6 m.
  - given: {n1: 4, n2: 5, d: 0.4, s: 0.8, L: 18, cu: 40}
    expect: {alpha: 0.85, Q_sum: 16286, Q_block: 12845, Qa: 5137.9, mode: block}
