# Covers: uplift pressures, force and moment under a dam with a cut-off at the heel or at the toe.
title: Uplift on a dam with one cut-off
topic: seepage
minutes: 18

params:
  T:       {range: [9, 24], step: 1, unit: m}
  breadth: {range: [1.3, 2.1], step: 0.1}
  share:   {range: [0.35, 0.60], step: 0.05}
  end:     {choices: [upstream, downstream], symbol: '\text{present end}'}
  lanes:   {choices: [3, 4]}
  h1:      {range: [6.0, 18.0], step: 0.5, unit: m}
  h2:      {range: [2.0, 4.0], step: 0.5, unit: m}
  gamma_w: {value: 9.81, unit: kN/m^3}

steps:
  B:     {expr: breadth * T, unit: m, round: 3}
  d:     {expr: share * T, unit: m, round: 0.5}
  heel:  {expr: 'd if end == "upstream" else 0 * d', unit: m, round: 0.5, symbol: 'd_\mathrm{heel}'}
  toe:   {expr: d - heel, unit: m, round: 0.5, symbol: 'd_\mathrm{toe}'}
  shape: 'dam_shape_factor(B / T, heel / T, toe / T)'
  count: {expr: lanes / shape, round: 1}

  Nd: {expr: count, reading: 0, plausible: [5, 18], note: 'Drops of head, numbered along the rock'}
  dh: {expr: (h1 - h2) / Nd, unit: m, symbol: '\Delta h', note: Head lost in each drop}
  n_P: {expr: 'count * (1 - dam_head(T, B, heel, toe, B / 6, 0))', round: 0.1, reading: 0.4, note: Drops between the upstream bed and P}
  n_Q: {expr: 'count * (1 - dam_head(T, B, heel, toe, B / 2, 0))', round: 0.1, reading: 0.2, note: Drops between the upstream bed and Q}
  n_R: {expr: 'count * (1 - dam_head(T, B, heel, toe, 5 * B / 6, 0))', round: 0.1, reading: 0.4, note: Drops between the upstream bed and R}
  u_P: {expr: gamma_w * (h1 - n_P * dh), unit: kPa, note: 'The base is level with the bed, so its pressure head is its total head above the bed'}
  u_Q: {expr: gamma_w * (h1 - n_Q * dh), unit: kPa}
  u_R: {expr: gamma_w * (h1 - n_R * dh), unit: kPa}
  U:   {expr: (u_P + u_Q + u_R) * B / 3, unit: kN/m, note: Each strip is a third of the base}
  M:
    expr: (5 * u_P + 3 * u_Q + u_R) * B^2 / 18
    unit: kN*m/m
    note: The strips' forces act at $5B/6$, $B/2$ and $B/6$ from the toe
  effect:
    expr: '"larger" if end == "upstream" else "smaller"'
    note: A cut-off lowers the head downstream of itself, and raises it upstream

  # A student who has miscounted the drops gets other heads by counting from the other end of the net.
  m_P: {expr: count - n_P, reading: 0.4, note: Drops between P and the downstream bed}
  m_Q: {expr: count - n_Q, reading: 0.2, note: Drops between Q and the downstream bed}
  m_R: {expr: count - n_R, reading: 0.4, note: Drops between R and the downstream bed}

require:
  - abs(lanes / count / shape - 1) < 0.029
  - 9 <= count <= 13
  - h1 < 0.6 * B

text: |
  A concrete dam with a base {{ B }} wide stands on {{ T }} of sand over impervious rock, and has a cut-off {{ d }} deep
  at its {{ end }} end. The water is {{ h1 }} deep upstream and {{ h2 }} deep downstream. {% if asked(e, f) %}To find the uplift, the base{% else %}The base{% endif %} is
  divided into three strips of equal width, whose centres are P, Q and R. The flow net is drawn to scale; estimate
  fractions of a drop where you need them. Take $\gamma_w = {{ gamma_w }}$.

figure:
  kind: dam-net
  thickness: T
  width: B
  heel_cut_off: heel
  toe_cut_off: toe
  upstream: h1
  downstream: h2
  channels: lanes
  drops: Nd
  points:
    - {name: P, x: B / 6, depth: 0}
    - {name: Q, x: B / 2, depth: 0}
    - {name: R, x: 5 * B / 6, depth: 0}
  uplift: true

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
  - ask: Find the water pressure on the base at P.
    answer: u_P
    marks: 2
    also_accept:
      - name: counted-from-downstream
        set: {u_P: gamma_w * (h2 + m_P * dh)}
    mistakes:
      - name: tailwater-forgotten
        set: {u_P: u_P - gamma_w * h2}
        credit: 0.5
        feedback: That is only the excess over the tailwater, whose own depth also presses on the base.
      - name: straight-line-along-base
        when: end == "upstream"
        set: {u_P: gamma_w * (h1 - (h1 - h2) / 6)}
        feedback: The head does not fall evenly from heel to toe. Several drops are lost round the cut-off.
  - ask: Find the water pressure on the base at Q.
    answer: u_Q
    marks: 1
    also_accept:
      - name: counted-from-downstream
        set: {u_Q: gamma_w * (h2 + m_Q * dh)}
    mistakes:
      - name: tailwater-forgotten
        set: {u_Q: u_Q - gamma_w * h2}
        credit: 0.25
        feedback: That is only the excess over the tailwater, whose own depth also presses on the base.
  - ask: Find the water pressure on the base at R.
    answer: u_R
    marks: 1
    also_accept:
      - name: counted-from-downstream
        set: {u_R: gamma_w * (h2 + m_R * dh)}
    mistakes:
      - name: tailwater-forgotten
        set: {u_R: u_R - gamma_w * h2}
        credit: 0.25
        feedback: That is only the excess over the tailwater, whose own depth also presses on the base.
  - ask: Taking the pressure as uniform over each strip, find the uplift force on each metre of the dam's length.
    answer: U
    marks: 2
    mistakes:
      - name: whole-width-for-each-strip
        set: {U: 3 * U}
        credit: 0.5
        feedback: Each pressure acts on only a third of the base.
  - ask: In the same way, find the overturning moment of the uplift about the toe (the downstream edge of the base).
    needs: [e]
    answer: M
    marks: 2
    mistakes:
      - name: moment-about-heel
        set: {M: U * B - M}
        credit: 0.5
        feedback: That is the moment about the heel. Measure each lever arm from the downstream edge.
      - name: whole-width-for-each-strip
        set: {M: 3 * M}
        credit: 0.5
        feedback: Each pressure acts on only a third of the base.
      - name: uplift-at-the-third-point
        set: {M: U * 2 * B / 3}
        credit: 0.25
        feedback: The pressure does not fall to zero at the toe, so take each strip's force at its own lever arm.
      - name: uplift-at-mid-base
        set: {M: U * B / 2}
        credit: 0.25
        feedback: The pressure is greater towards the heel, so take each strip's force at its own lever arm.
  - ask: If the cut-off were moved to the other end of the base, would the uplift force be larger, smaller or the same?
    answer: effect
    choices: [larger, smaller, same]
    shuffle: false
    marks: 1
  - ask: After that move, would the seepage under the dam be larger, smaller or the same?
    needs: [g]
    choices: [larger, smaller, same]
    shuffle: false
    answer: same
    marks: 1
    solution: The new net is the mirror image of the old one, so $N_f / N_d$ is the same.

examples:
  # Each drop is 0.8 m, so the pressure heads are 6.16, 4.96 and 3.28 m, on strips 8 m wide.
  - name: three-strips
    given: {B: 24, h1: 10, h2: 2, Nd: 10, n_P: 4.8, n_Q: 6.3, n_R: 8.4}
    expect: {u_P: 60.430, u_Q: 48.658, u_R: 32.177, U: 1130.1, M: 15369}
