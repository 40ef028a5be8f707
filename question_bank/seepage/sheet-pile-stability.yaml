# Covers: discharge and pore pressure from a flow net; exit gradient and Harza's factor; Terzaghi's heave prism.
title: Seepage under a sheet pile, and its safety against piping and heave
topic: seepage
minutes: 22

params:
  T:         {range: [10, 18], step: 1, unit: m}
  # The mean head under the prism is near 0.36 H for all but the deepest piles, so those are drawn often.
  share:     {choices: [0.38, 0.40, 0.43, 0.46, 0.50, 0.54, 0.58, 0.62, 0.80, 0.81, 0.82, 0.83, 0.84, 0.85, 0.86]}
  load:      {range: [0.45, 1.15], step: 0.05}
  h2:        {range: [1.0, 2.5], step: 0.5, unit: m}
  k:         {range: [1.2e-3, 8.0e-3], step: 0.1e-3, unit: cm/s}
  gamma_sat: {range: [18.8, 20.6], step: 0.1, unit: kN/m^3, symbol: '\gamma_\mathrm{sat}'}
  gamma_w:   {value: 9.81, unit: kN/m^3}
  across:    {range: [0.15, 0.50], step: 0.05}
  down:      {range: [0.30, 0.75], step: 0.05}
  lanes:     {choices: [3, 4]}
  F_piping:  {value: 3}
  F_heave:   {value: 4}

steps:
  D:     {expr: share * T, unit: m, round: 0.5}
  h1:    {expr: h2 + load * D, unit: m, round: 0.1}
  z_P:   {expr: down * T, unit: m, round: 0.5}
  x_P:   {expr: -across * T, unit: m}
  shape: sheet_pile_shape_factor(D / T)
  count: {expr: lanes / shape, round: 1}

  Nf: {expr: lanes, reading: 0, plausible: [2, 8], note: 'Flow channels, numbered in Roman on the net'}
  Nd: {expr: count, reading: 0, plausible: [4, 16], note: 'Drops of head, numbered along the base'}
  H:  {expr: h1 - h2, unit: m, note: Head lost through the sand}
  q:  {expr: k * H * Nf / Nd, unit: m^3/day/m, note: 'Discharge, where 1 cm/s is 864 m/day'}
  dh: {expr: H / Nd, unit: m, symbol: '\Delta h', note: Head lost in each drop}
  n_P:
    expr: count * (1 - sheet_pile_head(T, D, x_P, z_P))
    round: 0.1
    reading: 0.25
    note: Drops between the upstream bed and P
  u_P:
    expr: gamma_w * (h1 - n_P * dh + z_P)
    unit: kPa
    note: The pressure head is the total head above the bed, plus the depth of P
  l:
    expr: sheet_pile_exit_length(T, D, count)
    unit: m
    round: 0.05
    reading: 8%
    note: Length of the last cell, scaled along the pile
  i_e: {expr: dh / l, plausible: [0.02, 2], note: Exit gradient}
  i_c: {expr: (gamma_sat - gamma_w) / gamma_w, note: Critical gradient}
  F_p: {expr: i_c / i_e, note: Harza's factor of safety against piping}
  m_1: {expr: count / 2, reading: 0, note: 'Drops still to go at the tip of the pile: half of them, by symmetry'}
  m_2:
    expr: count * sheet_pile_head(T, D, D / 4, D)
    round: 0.1
    reading: 0.25
    note: Drops still to go at the middle of the prism's base
  m_3:
    expr: count * sheet_pile_head(T, D, D / 2, D)
    round: 0.1
    reading: 0.25
    note: Drops still to go at its outer corner
  h_a: {expr: (m_1 + m_2 + m_3) / 3 * dh, unit: m, note: Mean excess head on the base of the prism}
  F_h:
    expr: (gamma_sat - gamma_w) * D / (gamma_w * h_a)
    note: Submerged weight of the prism over the excess water force on its base
  verdict:
    expr: '"safe" if F_p >= F_piping and F_h >= F_heave else "unsafe"'
    note: Both factors must reach their required values

  # A student who has miscounted the drops gets other heads by counting from the other end of the net.
  m_P:   {expr: count - n_P, reading: 0.25, note: Drops between P and the downstream bed}
  n_sum: {expr: 3 * count - m_1 - m_2 - m_3, reading: 0.5, symbol: '\Sigma n', note: Drops already passed at the three points}

require:
  - abs(lanes / count / shape - 1) < 0.029
  - 6 <= count <= 14
  - l > 0.195 * T
  - H <= quantity(10, "m")

text: |
  A long sheet-pile wall is driven {{ D }} into a bed of uniform sand {{ T }} thick, which rests on impervious rock. The
  water stands {{ h1 }} deep on the upstream side and {{ h2 }} deep on the downstream side. The sand has a permeability of
  {{ k }}{% if asked(f, h, i) %} and a saturated unit weight of {{ gamma_sat }}{% endif %}. The flow net is drawn to scale; estimate fractions of a drop
  where you need them.{% if asked(d, f, h, i) %} Take $\gamma_w = {{ gamma_w }}$.{% endif %}

figure:
  kind: sheet-pile-net
  thickness: T
  embedment: D
  upstream: h1
  downstream: h2
  channels: Nf
  drops: Nd
  points: [{name: P, x: x_P, depth: z_P}]
  exit_cell: true
  prism: true

parts:
  - ask: How many flow channels, $N_f$, has the net?
    answer: Nf
    tolerance: 0
    marks: 1
    mistakes:
      - name: flow-lines-counted
        set: {Nf: Nf + 1}
        feedback: Count the spaces between the flow lines. With the pile and the rock, there is one more line than there are channels.
      - name: inner-flow-lines-counted
        set: {Nf: Nf - 1}
        feedback: Count the spaces between the flow lines, including the one beside the pile and the one along the rock.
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
  - ask: Find the seepage under each metre of the wall.
    answer: q
    marks: 2
    mistakes:
      - name: shape-factor-inverted
        set: {q: k * H * Nd / Nf}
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
  - ask: Find the pore water pressure at P, which is {{ z_P }} below the bed.
    answer: u_P
    marks: 2
    also_accept:
      - name: counted-from-downstream
        set: {u_P: gamma_w * (h2 + m_P * dh + z_P)}
    mistakes:
      - name: elevation-head-dropped
        set: {u_P: gamma_w * (h1 - n_P * dh)}
        credit: 0.5
        feedback: The net gives the total head. P lies below the bed, so its depth adds to the pressure head.
      - name: hydrostatic
        set: {u_P: gamma_w * (h1 + z_P)}
        credit: 0.25
        feedback: The water is flowing, and has lost some head by the time it reaches P.
      - name: tailwater-forgotten
        set: {u_P: gamma_w * (H - n_P * dh + z_P)}
        credit: 0.5
        feedback: The head that is left stands above the downstream water level, and not above the bed.
  - ask: Find the exit gradient. Scale the length of the last cell along the downstream face of the pile.
    answer: i_e
    marks: 2
    mistakes:
      - name: whole-head-over-last-cell
        set: {i_e: H / l}
        credit: 0.5
        feedback: Only one drop of head is lost across the last cell.
      - name: mean-gradient-for-exit
        set: {i_e: H / (2 * D)}
        feedback: That is the mean gradient round the pile. At the exit, take one drop of head over the length of the last cell.
      - name: head-over-embedment
        set: {i_e: H / D}
        feedback: The head is not all lost beside the downstream face, so take one drop over the length of the last cell.
  - ask: Find Harza's factor of safety against piping.
    needs: [e]
    answer: F_p
    marks: 2
    mistakes:
      - name: factor-inverted
        set: {F_p: i_e / i_c}
        credit: 0.5
        feedback: The factor of safety is the critical gradient over the exit gradient.
      - name: saturated-unit-weight
        set: {i_c: gamma_sat / gamma_w}
        credit: 0.5
        feedback: The critical gradient is the submerged unit weight over that of water.
  - ask: |
      Terzaghi's prism stands against the downstream face of the pile. It reaches down to the tip, and its width is half its
      depth. Find the mean excess head on its base (the head above the downstream water level), as the plain average of the
      values at the two ends and the middle of the base.
    answer: h_a
    marks: 2
    also_accept:
      - name: counted-from-upstream
        set: {h_a: H - n_sum / 3 * dh}
      - name: half-the-head-at-the-tip
        set: {m_1: Nd / 2}
    mistakes:
      - name: head-lost-for-head-left
        set: {h_a: H - h_a}
        credit: 0.5
        feedback: That is the head already lost. The prism is lifted by the head that is still to be lost.
      - name: tip-head-only
        set: {h_a: H / 2}
        credit: 0.25
        feedback: That is the head at the tip of the pile. It falls away along the base of the prism.
      - name: tailwater-in-excess-head
        set: {h_a: h_a + h2}
        credit: 0.5
        feedback: The excess head is measured from the downstream water level, so leave out the depth of the tailwater.
  - ask: Hence find the factor of safety of the prism against heave.
    needs: [g]
    answer: F_h
    marks: 2
    mistakes:
      - name: factor-inverted
        set: {F_h: 1 / F_h}
        credit: 0.5
        feedback: The factor of safety is the submerged weight over the uplift.
      - name: saturated-unit-weight
        set: {F_h: gamma_sat * D / (gamma_w * h_a)}
        credit: 0.5
        feedback: The excess head is resisted by the submerged weight of the prism.
  - ask: The design needs factors of at least {{ F_piping }} against piping and {{ F_heave }} against heave. Is the wall safe or unsafe?
    needs: [f, h]
    answer: verdict
    choices: [safe, unsafe]
    shuffle: false
    marks: 1

examples:
  - name: flow-net-discharge-a
    given: {k: 1e-4, H: 10, Nf: 4, Nd: 12}
    expect: {q: 3.3333e-6 m^3/s/m}
  # Point A: 5.5 of the 12 drops are still to go, and the tailwater is at ground level.
  - name: flow-net-pore-pressure
    given: {h1: 10, h2: 0, Nd: 12, n_P: 6.5, z_P: 2}
    expect: {u_P: 64.583}
  # 5, 6.25 and 6.75 of the 10 drops have been passed.
  - name: heave-prism
    given: {H: 7, Nd: 10, m_1: 5, m_2: 3.75, m_3: 3.25, D: 7, gamma_sat: 21.3}
    expect: {h_a: 2.8, i_c: 1.1713, F_h: 2.9281}
  # Gs = 2.65 and e = 0.7 give a saturated unit weight of 19.331 kN/m3.
  - name: exit-gradient-safety
    given: {H: 30 ft, Nd: 11, l: 10 ft, gamma_sat: 19.331}
    expect: {i_e: 0.27273, F_p: 3.5588}
  # Half way through the layer the closed forms give Nf/Nd = 1/2, and 0.2634 H at the prism's outer corner.
  - name: pile-half-way-down
    given: {T: 12, D: 6, lanes: 4}
    expect: {Nd: 8, m_1: 4, m_3: 2.1}
