# Covers: discharge and yearly loss from a net with a partial channel; uplift on a weir with no cut-off; why its toe is unsafe.
title: Seepage and uplift under a weir with no cut-off
topic: seepage
minutes: 16

params:
  T:       {range: [8, 16], step: 1, unit: m}
  breadth: {range: [1.3, 2.2], step: 0.05}
  count:   {choices: [8, 9, 10]}
  h1:      {range: [4.0, 8.0], step: 0.1, unit: m}
  h2:      {range: [0.5, 1.5], step: 0.1, unit: m}
  k:       {range: [1.0e-4, 9.5e-4], step: 0.5e-4, unit: cm/s}
  L:       {range: [40, 160], step: 5, unit: m}
  along:   {range: [0.62, 0.84], step: 0.02}
  gamma_w: {value: 9.81, unit: kN/m^3}
  t:       {value: 365, unit: day}

steps:
  B:     {expr: breadth * T, unit: m, round: 1}
  x_A:   {expr: along * B, unit: m, round: 0.5}
  lanes: {expr: 'count * dam_shape_factor(B / T, 0, 0)', round: 0.1}

  Nf: {expr: lanes, round: 0.1, reading: 0, plausible: [1.5, 8], note: 'The full channels, and the partial one along the rock'}
  Nd: {expr: count, reading: 0, plausible: [4, 16], note: 'Drops of head, numbered along the rock'}
  H:  {expr: h1 - h2, unit: m, note: Head lost under the weir}
  q:  {expr: k * H * Nf / Nd, unit: m^3/day/m, note: 'Discharge under each metre, where 1 cm/s is 864 m/day'}
  V:  {expr: q * L * t, unit: m^3, note: The whole weir for a year}
  n_A:
    expr: count * (1 - dam_head(T, B, 0, 0, x_A, 0))
    round: 0.1
    reading: 0.2
    note: Drops between the upstream bed and A
  u_A: {expr: gamma_w * (h1 - n_A * H / Nd), unit: kPa, note: 'A is level with the bed, so its pressure head is its total head above the bed'}
  U:
    expr: gamma_w * (h1 + h2) / 2 * B
    unit: kN/m
    note: The net is symmetrical, so the mean head on the base is half way between the two water levels

  # A student who has miscounted the drops gets another head by counting from the other end of the net.
  m_A: {expr: count - n_A, reading: 0.2, note: Drops between A and the downstream bed}

require:
  - 0.35 < lanes - floor(lanes) < 0.75
  - lanes < 4

text: |
  A concrete weir {{ L }} long has a flat base {{ B }} wide and no cut-off. It stands on {{ T }} of silty sand, of
  permeability {{ k }}, over impervious rock. The water is {{ h1 }} deep upstream and {{ h2 }} deep downstream. The flow
  net is drawn to scale; estimate fractions of a drop where you need them. Take $\gamma_w = {{ gamma_w }}$.

figure:
  kind: dam-net
  thickness: T
  width: B
  upstream: h1
  downstream: h2
  channels: Nf
  drops: Nd
  points: [{name: A, x: x_A, depth: 0}]
  uplift: true

parts:
  - ask: What is the number of flow channels, $N_f$? Include the partial one, as the figure counts it.
    answer: Nf
    tolerance: 0
    marks: 1
    mistakes:
      - name: partial-channel-counted-whole
        set: {Nf: ceil(Nf)}
        feedback: The cells along the rock are not full squares, and that channel carries only part of a full one's flow.
      - name: partial-channel-left-out
        set: {Nf: floor(Nf)}
        feedback: Water flows in the partial channel too, so add its fraction to the full ones.
  - ask: What is the number of drops of head, $N_d$?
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
  - ask: Find the volume of water lost under the whole weir in a year of {{ t | number }} days.
    answer: V
    marks: 3
    mistakes:
      - name: shape-factor-inverted
        set: {q: k * H * Nd / Nf}
        credit: 0.5
        feedback: More channels carry more water, so the discharge is $k H N_f / N_d$.
      - name: k-left-in-cm
        set: {q: 100 * q}
        credit: 0.75
        feedback: Change $k$ from cm/s to m/s before multiplying it by a head in metres.
      - name: one-metre-only
        set: {V: 'q * quantity(1, "m") * t'}
        credit: 0.5
        feedback: That is the loss under one metre. Multiply it by the length of the weir.
      - name: upstream-depth-as-head
        set: {H: h1}
        credit: 0.5
        feedback: The flow is driven by the difference between the two water levels.
      - name: upstream-depth-on-one-metre
        set: {H: h1, V: 'q * quantity(1, "m") * t'}
        credit: 0.25
        feedback: Use the difference between the two water levels, and multiply by the length of the weir.
  - ask: Find the water pressure on the base at A.
    answer: u_A
    marks: 2
    also_accept:
      - name: counted-from-downstream
        set: {u_A: gamma_w * (h2 + m_A * H / Nd)}
    mistakes:
      - name: tailwater-forgotten
        set: {u_A: gamma_w * (H - n_A * H / Nd)}
        credit: 0.5
        feedback: That is only the excess over the tailwater, whose own depth also presses on the base.
  - ask: Find the total uplift force on each metre of the weir's length, including the part due to the tailwater.
    answer: U
    tolerance: 3%
    marks: 2
    mistakes:
      - name: tailwater-forgotten
        set: {U: gamma_w * H / 2 * B}
        credit: 0.5
        feedback: That is only the excess over the tailwater, whose own depth also presses on the base.
      - name: full-head-throughout
        set: {U: gamma_w * h1 * B}
        credit: 0.25
        feedback: The head falls along the base, to that of the tailwater at the toe.
      - name: uplift-falls-to-zero
        set: {U: gamma_w * h1 / 2 * B}
        credit: 0.5
        feedback: The pressure falls to that of the tailwater at the toe, and not to zero.
      - name: one-pressure-for-whole-base
        when: abs(u_A * B / U - 1) > 0.05
        set: {U: u_A * B}
        credit: 0.25
        feedback: The pressure falls from heel to toe, so use its mean and not its value at A.
  - ask: If the net were drawn with ever smaller squares, what would happen to the exit gradient found at the toe?
    choices:
      - It would grow without limit.
      - It would fall steadily towards zero.
      - It would settle at the head divided by the base width.
      - It would settle at the critical gradient of the sand.
    answer: It would grow without limit.
    marks: 1
    solution: |
      The flow lines crowd without limit at the edge of the base, where the gradient is infinite in theory. So a flat floor
      needs a cut-off or a filter at its toe, and the last cell of this net is no measure of its safety.

examples:
  - name: flow-net-discharge-a
    given: {k: 1e-4, H: 10, Nf: 4, Nd: 12, L: 1}
    expect: {q: 3.3333e-6 m^3/s/m, V: 105.12}
  # The closed forms for B = 2T give Nf/Nd = 0.347, and 0.3145 H at three quarters of the base.
  - name: base-twice-the-layer
    given: {T: 10, B: 20, count: 10, x_A: 15, h1: 6, h2: 1}
    expect: {Nf: 3.5, n_A: 6.9, u_A: 25.016, U: 686.7}
