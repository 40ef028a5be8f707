# Covers: ultimate, net ultimate, net safe and safe capacity of a strip, with given factors.
title: Bearing capacities of a strip footing on a soil with cohesion and friction
topic: bearing
minutes: 12

params:
  B:     {range: [1.5, 2.8], step: 0.1, unit: m}
  Df:    {range: [1.4, 2.0], step: 0.1, unit: m}
  c:     {range: [8, 22], step: 1, unit: kPa}
  phi:   {choices: [18, 20, 22, 24, 26], unit: deg}
  gamma: {range: [16.5, 19.5], step: 0.1, unit: kN/m^3}
  F:     {choices: [2.5, 3]}

steps:
  Nq_exact: exp((1.5 * pi - number(phi, "rad")) * tan(phi)) / (1 - sin(phi))
  Nq:      {expr: Nq_exact, round: 0.1}
  Nc:      {expr: (Nq_exact - 1) / tan(phi), round: 0.1}
  N_gamma: {expr: 'interp(number(phi, "deg"), [18, 20, 22, 24, 26], [2.6, 3.6, 5.1, 7.1, 9.8])', round: 0.1}
  q0:      {expr: gamma * Df, unit: kPa, note: Overburden at the level of the base}
  q_ult:   {expr: c * Nc + q0 * Nq + 0.5 * gamma * B * N_gamma, unit: kPa, note: Terzaghi's equation for a strip}
  q_net:   {expr: q_ult - q0, unit: kPa, symbol: 'q_\mathrm{net,ult}', note: The ground carried the overburden already}
  q_ns:    {expr: q_net / F, unit: kPa, symbol: 'q_\mathrm{net,safe}'}
  q_safe:  {expr: q_ns + q0, unit: kPa, note: The overburden is added back with no factor}
  Q:       {expr: q_ns * B, unit: kN/m, note: 'The footing and backfill only replace the soil dug out, so the wall supplies the net pressure'}

require:
  - Df <= B
  - q0 > 0.03 * q_ult

text: |
  A wall stands on a strip footing {{ B }} wide, founded {{ Df }} below level ground. The soil has
  $\gamma = {{ gamma }}$, $c = {{ c }}$ and $\phi = {{ phi }}$, and the water table is very deep. Use Terzaghi's equation
  for general shear, with $N_c = {{ Nc }}$, $N_q = {{ Nq }}$ and $N_\gamma = {{ N_gamma }}$. Apply a factor of safety of
  {{ F }} to the net ultimate bearing capacity.

figure:
  kind: profile
  footing: {width: B, depth: Df, load: Wall load}
  layers:
    - material: silt
      label: |
        Clayey silt, $\gamma$ = {{ gamma }}
        $c$ = {{ c }}, $\phi$ = {{ phi }}

parts:
  - ask: Find the gross ultimate bearing capacity.
    answer: q_ult
    marks: 3
    mistakes:
      - name: half-left-out
        set: {q_ult: c * Nc + q0 * Nq + gamma * B * N_gamma}
        credit: 0.5
        feedback: For a strip, the last term is $0.5 \gamma B N_\gamma$.
      - name: square-footing
        set: {q_ult: 1.3 * c * Nc + q0 * Nq + 0.4 * gamma * B * N_gamma}
        credit: 0.5
        feedback: The factors 1.3 and 0.4 are for a square footing, and this is a strip.
      - name: width-and-depth-swapped
        when: gamma * (B - Df) * (Nq - 0.5 * N_gamma) > 0.02 * q_ult
        set: {q_ult: c * Nc + gamma * B * Nq + 0.5 * gamma * Df * N_gamma}
        credit: 0.5
        feedback: The depth goes with $N_q$, and the width with $N_\gamma$.
  - ask: Find the net ultimate bearing capacity.
    answer: q_net
    marks: 1
    mistakes:
      - name: whole-term-removed
        set: {q_net: q_ult - q0 * Nq}
        feedback: Take off the overburden $\gamma D_f$ once, not the whole of the $N_q$ term.
  - ask: Find the net safe bearing capacity.
    answer: q_ns
    marks: 1
  - ask: Find the gross safe bearing capacity.
    answer: q_safe
    marks: 2
    mistakes:
      - name: gross-capacity-factored
        set: {q_safe: q_ult / F}
        credit: 0.5
        feedback: Divide only the net capacity by the factor of safety, and then add the overburden.
  - ask: >-
      Find the safe load per metre that the wall may apply at ground level. Take the footing and its backfill to weigh
      the same as the soil that they replace.
    answer: Q
    marks: 2
    mistakes:
      - name: gross-pressure
        set: {Q: q_safe * B}
        credit: 0.5
        feedback: That includes the weight of the footing and its backfill. The wall may add only the net safe pressure.
      - name: strip-load-on-a-square
        set: {Q: 'q_ns * B^2 / quantity(1, "m")'}
        credit: 0.5
        feedback: A metre of a strip has an area of $B \times 1$ m, and not $B^2$.
      - name: gross-load-on-a-square
        set: {Q: 'q_safe * B^2 / quantity(1, "m")'}
        credit: 0.25
        feedback: The wall may add only the net safe pressure, and a metre of the strip has an area of $B \times 1$ m.

examples:
  - name: strip-c-phi
    given: {c: 20, gamma: 18.5, Df: 1.5, B: 2, Nc: 60, Nq: 42, N_gamma: 47, F: 3}
    expect: {q_ult: 3235.0, q_net: 3207.2, q_ns: 1069.1, q_safe: 1096.8}
  # Terzaghi's factors at 20 degrees: 177 + 36 x 7.4 + 18 x 3.6 = 508.2.
  - given: {phi: 20, c: 10, gamma: 18, Df: 2, B: 2, F: 3}
    expect: {Nc: 17.7, Nq: 7.4, q_ult: 508.2, Q: 314.8}
