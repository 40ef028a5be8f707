# Covers: base pressures under a load and a moment; Meyerhof's effective width; the factor of safety on the load.
# The factors come from Meyerhof's formulas.
title: Rectangular footing under an eccentric load
topic: foundations
minutes: 18

params:
  B:      {range: [1.8, 3.0], step: 0.1, unit: m}
  L:      {range: [2.6, 4.4], step: 0.2, unit: m}
  Df:     {range: [1.0, 1.6], step: 0.1, unit: m}
  phi:    {range: [30, 36], step: 1, unit: deg, symbol: "\\phi'"}
  gamma:  {range: [16.8, 18.8], step: 0.1, unit: kN/m^3}
  share:  {range: [0.06, 0.12], step: 0.002}
  F_true: {range: [2.2, 5.0], step: 0.05}

steps:
  Kp:      (1 + sin(phi)) / (1 - sin(phi))
  Nq:      {expr: exp(pi * tan(phi)) * Kp, round: 0.1}
  N_gamma: {expr: (Nq - 1) * tan(1.4 * phi), round: 0.1}
  k:       {expr: 0.1 * Kp, round: 0.01}
  P:       {expr: gamma * (Df * Nq + 0.4 * B * N_gamma) * B * L / F_true, unit: kN, round: 50}
  M:       {expr: P * share * B, unit: kN*m, round: 10}
  e:       {expr: M / P, unit: m, note: 'The eccentricity is under $B/6$, so the whole base is in contact'}
  q_mean:  {expr: P / (B * L), unit: kPa}
  q_max:   {expr: q_mean * (1 + 6 * e / B), unit: kPa}
  B_eff:   {expr: B - 2 * e, unit: m, symbol: "B'", note: The load is central on the effective width}
  s:       {expr: 1 + k * B_eff / L, note: Shape factor}
  q_ult:   {expr: s * (gamma * Df * Nq + 0.5 * gamma * B_eff * N_gamma), unit: kPa}
  Q_ult:   {expr: q_ult * B_eff * L, unit: kN, note: The capacity acts on the effective area}
  F:       Q_ult / P

require:
  - 1.2 * B <= L <= 2 * B
  - q_mean <= quantity(500, "kPa")

text: |
  A rigid footing, $B = {{ B }}$ wide and $L = {{ L }}$ long, is founded {{ Df }} deep in a sand with $c' = 0$ and
  $\phi' = {{ phi }}$, which weighs {{ gamma }}.
  The water table is too deep to matter. The base carries a vertical load of {{ P }}, which includes
  the footing and its backfill, and a moment of {{ M }} that moves the resultant across the width.

  Use Meyerhof's effective width $B'${% if asked(c, d) %}, with $N_q = {{ Nq }}$, $N_\gamma = {{ N_gamma }}$ and shape factors
  $s_q = s_\gamma = 1 + {{ k }}\,B'/L$. Take all depth factors as 1.{% else %}.{% endif %}

figure:
  kind: profile
  footing: {width: B, depth: Df, load: '{{ P }}', eccentricity: $e$}
  layers:
    - material: sand
      label: |
        Sand
        $\gamma$ = {{ gamma }}
  caption: Section across the width. The load and the moment are shown as their resultant.

parts:
  - ask: Find the greatest pressure under the base, taking the pressure to vary in a straight line.
    answer: q_max
    marks: 3
    mistakes:
      - name: moment-about-other-axis
        set: {q_max: q_mean * (1 + 6 * e / L)}
        credit: 0.5
        feedback: The resultant moves across the width, so the bending term is $6e/B$.
      - name: moment-ignored
        set: {q_max: q_mean}
        credit: 0.25
        feedback: That is the mean pressure. The moment raises it at one edge.
  - ask: Find the effective width.
    answer: B_eff
    marks: 1
    mistakes:
      - name: eccentricity-taken-once
        set: {B_eff: B - e}
        credit: 0.25
        feedback: To centre the load, take twice the eccentricity off the width.
  - ask: Find the gross ultimate bearing capacity on the effective area.
    answer: q_ult
    marks: 3
    mistakes:
      - name: shape-factors-left-out
        set: {s: 1}
        credit: 0.5
        feedback: The footing is not a strip, so both terms take the shape factor.
      - name: full-width-used
        set: {s: 1 + k * B / L, q_ult: (1 + k * B / L) * (gamma * Df * Nq + 0.5 * gamma * B * N_gamma)}
        credit: 0.5
        feedback: The effective width takes the place of $B$ in the last term and in the shape factors.
      - name: half-left-out
        set: {q_ult: s * (gamma * Df * Nq + gamma * B_eff * N_gamma)}
        credit: 0.5
        feedback: The last term is $0.5 \gamma B' N_\gamma$ times its shape factor.
      - name: centrally-loaded-strip
        when: abs((gamma * Df * Nq + 0.5 * gamma * B * N_gamma) / q_ult - 1) > 0.03
        set: {q_ult: gamma * Df * Nq + 0.5 * gamma * B * N_gamma}
        credit: 0.25
        feedback: That is for a strip under a central load. Use the effective width, and apply the shape factors.
  - ask: Find the factor of safety, as the gross ultimate load over the vertical load applied.
    answer: F
    marks: 2
    mistakes:
      - name: full-area-used
        set: {Q_ult: q_ult * B * L}
        credit: 0.5
        feedback: Only the effective area $B'L$ carries the ultimate pressure.
      - name: pressures-compared
        set: {F: q_ult / q_max}
        credit: 0.25
        feedback: Compare the loads. The ultimate load is the capacity times the effective area.
      - name: capacity-over-load
        set: {Q_ult: 'q_ult * quantity(1, "m^2")'}
        credit: 0.25
        feedback: That divides a pressure by a load. Multiply the capacity by the effective area first.

examples:
  # Meyerhof's factors at 30 degrees are 18.4 and 15.7. The pressure is P/A + M/Z, with Z = 2 m3.
  - given: {B: 2, L: 3, Df: 1, phi: 30, gamma: 18, P: 1000, M: 200}
    expect: {Nq: 18.4, N_gamma: 15.7, q_max: 266.67, B_eff: 1.6, q_ult: 646.44, F: 3.1029}
