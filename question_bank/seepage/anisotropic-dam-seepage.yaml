# Covers: the transformed section, equivalent permeability, discharge and yearly loss in anisotropic soil.
title: Seepage under a dam on anisotropic soil
topic: seepage
minutes: 14

params:
  T:     {range: [10, 18], step: 1, unit: m}
  B:     {range: [24, 48], step: 2, unit: m}
  share: {range: [0.30, 0.55], step: 0.05}
  lanes: {choices: [3, 4]}
  h1:    {range: [8.0, 14.0], step: 0.5, unit: m}
  h2:    {range: [1.0, 2.5], step: 0.5, unit: m}
  kz:    {range: [2.0e-4, 9.0e-4], step: 0.5e-4, unit: cm/s}
  ratio: {range: [2.5, 9.0], step: 0.1}
  L:     {range: [60, 240], step: 10, unit: m}
  t:     {value: 365, unit: day}

steps:
  kx:    {expr: ratio * kz, unit: cm/s, round: 0.0001}
  d:     {expr: share * T, unit: m, round: 0.5}
  shape: 'dam_shape_factor(B_t / T, 0, d / T)'
  count: {expr: lanes / shape, round: 1}

  B_t: {expr: B * sqrt(kz / kx), unit: m, note: Horizontal lengths shrink and vertical ones stay as they are}
  k_e: {expr: sqrt(kx * kz), unit: cm/s, note: Permeability of the equivalent isotropic soil}
  Nf:  {expr: lanes, reading: 0, plausible: [2, 8], note: 'Flow channels, numbered in Roman on the net'}
  Nd:  {expr: count, reading: 0, plausible: [4, 18], note: 'Drops of head, numbered along the rock'}
  H:   {expr: h1 - h2, unit: m, note: Head lost under the dam}
  q:   {expr: k_e * H * Nf / Nd, unit: m^3/day/m, note: 'Discharge, where 1 cm/s is 864 m/day'}
  V:   {expr: q * L * t, unit: m^3, note: The whole dam for a year}

require:
  - 0.8 < B_t / T < 1.7
  - abs(lanes / count / shape - 1) < 0.029
  - count <= 12
  - h1 < 0.45 * B

text: |
  A dam {{ L }} long, with a base {{ B }} wide and a cut-off {{ d }} deep at its toe, stands on {{ T }} of laminated silty
  sand over impervious rock. The permeability is {{ kx }} horizontally and {{ kz }} vertically. The water is {{ h1 }} deep
  upstream and {{ h2 }} deep downstream. The figure shows the flow net on a transformed section, in which vertical lengths
  are true and horizontal lengths have been changed so that the soil may be treated as isotropic.

figure:
  kind: dam-net
  thickness: T
  width: B
  toe_cut_off: d
  upstream: h1
  downstream: h2
  channels: Nf
  drops: Nd
  kx_over_kz: kx / kz
  transformed: true

parts:
  - ask: Calculate the width of the base in the transformed section.
    answer: B_t
    marks: 2
    mistakes:
      - name: ratio-inverted
        set: {B_t: B * sqrt(kx / kz)}
        credit: 0.5
        feedback: Water passes more easily sideways, so horizontal lengths count for less and must shrink.
      - name: root-forgotten
        set: {B_t: B * kz / kx}
        credit: 0.5
        feedback: Lengths are squared in Laplace's equation, so the factor is the square root of $k_z / k_x$.
  - ask: Find the permeability to be used with the transformed section.
    answer: k_e
    marks: 2
    mistakes:
      - name: arithmetic-mean
        set: {k_e: (kx + kz) / 2}
        feedback: The equivalent permeability is the geometric mean, $\sqrt{k_x k_z}$.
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
  - ask: Find the seepage under each metre of the dam.
    answer: q
    marks: 2
    mistakes:
      - name: shape-factor-inverted
        set: {q: k_e * H * Nd / Nf}
        credit: 0.5
        feedback: More channels carry more water, so the discharge is $k H N_f / N_d$.
      - name: k-left-in-cm
        set: {q: 100 * q}
        credit: 0.75
        feedback: Change $k$ from cm/s to m/s before multiplying it by a head in metres.
      - name: upstream-depth-as-head
        set: {H: h1}
        credit: 0.5
        feedback: The flow is driven by the difference between the two water levels.
  - ask: Find the volume lost under the whole dam in a year of {{ t | number }} days.
    answer: V
    marks: 1
  - ask: The net is now redrawn on the true section. What happens to it?
    choices:
      - The cells widen, and most crossings are no longer right angles.
      - The cells widen, and every crossing remains a right angle.
      - The cells stay square, and the number of drops increases.
      - The cells stay square, and the number of channels increases.
    answer: The cells widen, and most crossings are no longer right angles.
    marks: 1
    solution: |
      The same lines are stretched sideways, so $N_f$ and $N_d$ do not change. In anisotropic soil the water does not in
      general flow in the direction of the steepest fall of head.

examples:
  - name: flow-net-anisotropic
    given: {kx: 4e-3, kz: 1e-3, H: 10, Nf: 5, Nd: 30, L: 1, B: 30}
    expect: {B_t: 15, k_e: 2e-3, q: 3.3333e-5 m^3/s/m, V: 1051.2}
