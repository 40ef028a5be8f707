# Covers: piezometric level, pore pressure and effective stress at points on both sides of a sheet pile.
title: Water levels and effective stresses beside a sheet pile
topic: seepage
minutes: 15

params:
  T:         {range: [10, 16], step: 1, unit: m}
  share:     {range: [0.40, 0.66], step: 0.01}
  load:      {range: [0.7, 1.2], step: 0.05}
  lanes:     {choices: [4, 5]}
  down_A:    {range: [0.45, 0.85], step: 0.05}
  down_B:    {range: [0.50, 0.90], step: 0.05}
  gamma_sat: {range: [18.8, 21.0], step: 0.1, unit: kN/m^3, symbol: '\gamma_\mathrm{sat}'}
  gamma_w:   {value: 9.81, unit: kN/m^3}

steps:
  D:     {expr: share * T, unit: m, round: 0.5}
  H:     {expr: load * D, unit: m, round: 0.1}
  d_A:   {expr: down_A * D, unit: m, round: 0.1}
  d_B:   {expr: down_B * D, unit: m, round: 0.1}
  x:     {expr: 0.12 * T, unit: m}
  shape: sheet_pile_shape_factor(D / T)
  count: {expr: lanes / shape, round: 1}

  Nd:  {expr: count, reading: 0, plausible: [4, 18], note: 'Drops of head, numbered along the rock'}
  dh:  {expr: H / Nd, unit: m, symbol: '\Delta h', note: Head lost in each drop}
  n_A: {expr: 'count * (1 - sheet_pile_head(T, D, -x, d_A))', round: 0.1, reading: 0.2, note: Drops between the upstream bed and A}
  m_B: {expr: 'count * sheet_pile_head(T, D, x, d_B)', round: 0.1, reading: 0.2, note: Drops between B and the downstream bed}
  h_A: {expr: H - n_A * dh, unit: m, note: 'Total head at A, above the bed'}
  u_A: {expr: gamma_w * (h_A + d_A), unit: kPa, note: 'The pressure head is the total head above the bed, plus the depth of A'}
  s_A:
    expr: gamma_w * H + gamma_sat * d_A - u_A
    unit: kPa
    symbol: "\\sigma'_A"
    note: The total stress includes the open water
  u_B: {expr: gamma_w * (m_B * dh + d_B), unit: kPa, note: 'The pressure head is the head left, plus the depth of B'}
  s_B: {expr: gamma_sat * d_B - u_B, unit: kPa, symbol: "\\sigma'_B", note: No water stands on the ground above B}

  # A student who has miscounted the drops gets other heads by counting from the other end of the net.
  m_A: {expr: count - n_A, reading: 0.2, note: Drops between A and the downstream bed}
  n_B: {expr: count - m_B, reading: 0.2, note: Drops between the upstream bed and B}

require:
  - abs(lanes / count / shape - 1) < 0.029
  - 8 <= count <= 12
  - abs(d_A - d_B) > 0.07 * D

text: |
  A sheet-pile wall is driven {{ D }} into {{ T }} of sand over impervious rock. It holds back {{ H }} of water, and on the
  other side the water is kept at ground level.{% if asked(d, f) %} The sand has a saturated unit weight of {{ gamma_sat }}.{% endif %} Standpipe
  piezometers have their tips at A and B, which are {{ d_A }} and {{ d_B }} below the bed respectively. The flow net is
  drawn to scale; estimate fractions of a drop where you need them. Ignore friction on the wall, and take
  $\gamma_w = {{ gamma_w }}$.

figure:
  kind: sheet-pile-net
  thickness: T
  embedment: D
  upstream: H
  channels: lanes
  drops: Nd
  points:
    - {name: A, x: -x, depth: d_A}
    - {name: B, x: x, depth: d_B}

parts:
  - ask: How many drops of head, $N_d$, has the net?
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
  - ask: How high above the bed does the water stand in the piezometer at A?
    answer: h_A
    marks: 2
    also_accept:
      - name: counted-from-downstream
        set: {h_A: m_A * dh}
    mistakes:
      - name: head-lost-for-head-left
        set: {h_A: H - h_A}
        credit: 0.5
        feedback: That is the head lost, which is how far the water stands below the upstream level.
      - name: height-above-tip
        set: {h_A: h_A + d_A}
        credit: 0.5
        feedback: That is the height above A itself, which is the pressure head.
  - ask: Find the pore water pressure at A.
    answer: u_A
    marks: 1
    mistakes:
      - name: elevation-head-dropped
        set: {u_A: gamma_w * h_A}
        credit: 0.25
        feedback: A lies below the bed, so its depth adds to the pressure head.
  - ask: Find the vertical effective stress at A.
    answer: s_A
    marks: 2
    mistakes:
      - name: seepage-ignored
        set: {s_A: (gamma_sat - gamma_w) * d_A}
        credit: 0.25
        feedback: That is the value in still water. Downward seepage adds to the effective stress.
      - name: open-water-left-out
        set: {s_A: gamma_sat * d_A - u_A}
        credit: 0.5
        feedback: The water that stands on the bed is part of the total stress at A.
  - ask: Find the pore water pressure at B.
    answer: u_B
    marks: 2
    also_accept:
      - name: counted-from-upstream
        set: {u_B: gamma_w * (H - n_B * dh + d_B)}
    mistakes:
      - name: elevation-head-dropped
        set: {u_B: gamma_w * m_B * dh}
        credit: 0.5
        feedback: That is only the excess pressure. B lies below the water level, so its depth adds to the pressure head.
      - name: hydrostatic
        set: {u_B: gamma_w * d_B}
        credit: 0.25
        feedback: The water at B still has some head to lose, so its pressure is more than hydrostatic.
      - name: flow-reversed
        set: {u_B: gamma_w * (d_B - m_B * dh)}
        credit: 0.5
        feedback: The water at B is rising, so the head that is left adds to the hydrostatic pressure.
  - ask: Find the vertical effective stress at B.
    answer: s_B
    marks: 2
    mistakes:
      - name: seepage-ignored
        set: {s_B: (gamma_sat - gamma_w) * d_B}
        credit: 0.25
        feedback: That is the value in still water. Upward seepage takes away from the effective stress.
      - name: submerged-weight-less-pore-pressure
        set: {s_B: (gamma_sat - gamma_w) * d_B - u_B}
        credit: 0.5
        feedback: Take the pore pressure from the total stress, which uses the saturated unit weight and not the submerged one.
      - name: open-water-on-both-sides
        set: {s_B: s_B + gamma_w * H}
        credit: 0.5
        feedback: The open water stands only on the upstream side, so it adds nothing to the total stress at B.

examples:
  # At A, 5.5 of the 12 drops are still to go.
  - name: flow-net-pore-pressure
    given: {H: 10, Nd: 12, d_A: 2, n_A: 6.5, d_B: 5, m_B: 1.5, gamma_sat: 21}
    expect: {u_A: 64.583, u_B: 61.312, s_B: 43.688}
  # The three points are 1.6, 3.6 and 5.6 m below the bed, with pressure heads of 7.9, 9.2 and 10.5 m.
  - name: flow-net-pressure-heads
    given: {H: 7, Nd: 10, n_A: 1, d_A: 1.6}
    expect: {h_A: 6.3, u_A: 77.499}
  - name: flow-net-pressure-heads-second-point
    given: {H: 7, Nd: 10, n_A: 2, d_A: 3.6}
    expect: {u_A: 90.252}
  - name: flow-net-pressure-heads-third-point
    given: {H: 7, Nd: 10, n_A: 3, d_A: 5.6}
    expect: {u_A: 103.005}
