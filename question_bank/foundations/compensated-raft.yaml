# Covers: the depth of a fully compensated (floating) raft, and the safety of a partly compensated one.
title: Depth of a compensated raft on soft clay
topic: foundations
minutes: 6

params:
  B:      {range: [12, 20], step: 1, unit: m}
  L:      {range: [22, 36], step: 2, unit: m}
  q_true: {range: [60, 120], step: 1, unit: kPa}
  gamma:  {range: [16.5, 18.5], step: 0.1, unit: kN/m^3}
  firm:   {range: [0.27, 0.38], step: 0.01}
  part:   {range: [0.25, 0.55], step: 0.01}
  Nc:     {value: 6}

steps:
  cu:    {expr: firm * q_true, unit: kPa, round: 1}
  Df:    {expr: part * q_true / gamma, unit: m, round: 0.1}
  Q:     {expr: q_true * B * L, unit: MN, round: 0.1}
  q:     {expr: Q / (B * L), unit: kPa, note: The gross pressure}
  Dc:    {expr: q / gamma, unit: m, note: The soil that is dug out then weighs as much as the building}
  q_net: {expr: q - gamma * Df, unit: kPa}
  F:     cu * Nc / q_net

text: |
  A building and its raft weigh {{ Q }} in all. The raft is {{ B }} by {{ L }}, and lies in a deep, soft clay
  with a total unit weight of {{ gamma }} and $c_u = {{ cu }}$.

parts:
  - ask: At what depth would the raft be fully compensated, so that its net pressure is zero?
    answer: Dc
    marks: 2
    mistakes:
      - name: submerged-unit-weight
        set: {Dc: 'q / (gamma - quantity(9.81, "kN/m^3"))'}
        credit: 0.5
        feedback: Digging removes the water with the soil, so use the total unit weight.
  - ask: >-
      The raft is founded {{ Df }} deep instead. Find the factor of safety on the net pressure, if the net ultimate
      capacity is ${{ Nc }}c_u$.
    needs: [a]
    answer: F
    marks: 3
    mistakes:
      - name: gross-pressure
        set: {q_net: q}
        credit: 0.5
        feedback: Take the weight of the soil that is dug out off the pressure.
      - name: factor-inverted
        set: {F: q_net / (cu * Nc)}
        credit: 0.5
        feedback: A factor of safety is the capacity over the pressure applied.
      - name: submerged-unit-weight
        set: {q_net: 'q - (gamma - quantity(9.81, "kN/m^3")) * Df'}
        credit: 0.5
        feedback: Digging removes the water with the soil, so use the total unit weight.
      - name: overburden-added-to-net-capacity
        set: {F: (cu * Nc + gamma * Df) / q_net}
        credit: 0.5
        feedback: The net pressure is compared with the net capacity, which has no overburden term.
      - name: gross-pressures
        set: {F: (cu * Nc + gamma * Df) / q}
        credit: 0.5
        feedback: Take the overburden off both the capacity and the pressure applied.

examples:
  # From forces: each metre of digging removes 7875 kN, and the net capacity is 67500 kN.
  - given: {B: 15, L: 30, Q: 45, gamma: 17.5, cu: 25, Df: 2}
    expect: {Dc: 5.7143, F: 2.3077}
