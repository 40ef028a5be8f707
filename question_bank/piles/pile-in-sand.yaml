# Covers: shaft friction with a water table and a critical depth; the base resistance and its limit.
# The values of Nq are those of NAVFAC DM 7.2, checked against a public copy of that table.
title: Driven pile in sand with a critical depth
topic: piles
minutes: 18

tables:
  factors:
    title: Bearing capacity factor for the base of a driven pile
    columns: {phi: {unit: deg, symbol: "\\phi'"}, Nq: ''}
    rows: [[30, 21], [31, 24], [32, 29], [33, 35], [34, 42], [35, 50], [36, 62]]
    interpolate: false

params:
  d:       {range: [0.30, 0.50], step: 0.05, unit: m}
  L:       {range: [10, 18], step: 0.5, unit: m}
  dw:      {range: [1.5, 3.0], step: 0.5, unit: m}
  phi:     {range: [30, 36], step: 1, unit: deg, symbol: "\\phi'"}
  K:       {range: [1.0, 1.5], step: 0.1}
  loose:   {range: [-0.04, 0.04], step: 0.01}
  firm:    {range: [0.70, 1.35], step: 0.05}
  F:       {value: 3}
  gamma_w: {value: 9.81, unit: kN/m^3}

steps:
  e:         0.76 - 0.025 * (number(phi, "deg") - 30) + loose
  gamma:     {expr: (2.66 + 0.3 * e) / (1 + e) * gamma_w, unit: kN/m^3, round: 0.1}
  gamma_sat: {expr: (2.66 + e) / (1 + e) * gamma_w, unit: kN/m^3, round: 0.1}
  zc:        {expr: 15 * d, unit: m, note: Critical depth}
  gamma_sub: {expr: gamma_sat - gamma_w, unit: kN/m^3, symbol: "\\gamma'"}
  pw:        {expr: gamma * dw, unit: kPa, symbol: "\\sigma'_w", note: Effective stress at the water table}
  pc:        {expr: pw + gamma_sub * (zc - dw), unit: kPa, symbol: "\\sigma'_c", note: Effective stress at the critical depth}
  area:
    expr: pw * dw / 2 + (pw + pc) / 2 * (zc - dw) + pc * (L - zc)
    unit: kN/m
    symbol: 'A_\sigma'
    note: Area of the diagram of effective stress down the shaft
  delta:  {expr: 0.75 * phi, unit: deg}
  Qs:     {expr: K * tan(delta) * area * 4 * d, unit: kN}
  Nq:     'lookup(factors, phi, "Nq")'
  pL:     {expr: pw + gamma_sub * (L - dw), unit: kPa, symbol: "\\sigma'_L", note: Effective stress at the base}
  q_lim:  {expr: firm * pc * Nq, unit: kPa, round: 100}
  qb:     {expr: 'min(pc * Nq, q_lim)', unit: kPa, note: The lesser governs}
  Qb:     {expr: qb * d^2, unit: kN}
  Qa:     {expr: (Qs + Qb) / F, unit: kN}

require:
  - abs(q_lim / (pc * Nq) - 1) > 0.06
  # Copying the base resistance does not give the allowable load.
  - abs(Qa / Qb - 1) > 0.06

text: |
  A concrete pile, {{ d }} square, is driven {{ L }} into a uniform sand with $\phi' = {{ phi }}$. The water table is
  {{ dw }} below the ground. The sand weighs {{ gamma }} above the water table and {{ gamma_sat }} below it. Take
  $\gamma_w = {{ gamma_w }}$, and ignore the weight of the pile.

  The unit shaft friction is $K\sigma'_v\tan\delta$, with $K = {{ K }}$ and $\delta = 0.75\phi'$. It grows down to a
  critical depth of 15 pile widths below the ground, and is constant below that. {% if asked(c, d) %}The unit base resistance is
  $\sigma'_v N_q$, where $\sigma'_v$ is taken at the critical depth. The design rules for this site limit the unit base
  resistance to {{ q_lim }}.

  {{ factors }}{% endif %}

figure:
  kind: piles
  length: L
  width: d
  shape: square
  water_table: dw
  layers:
    - material: sand
      label: |
        Sand
        $\gamma$ = {{ gamma }} above water
        $\gamma_\mathrm{sat}$ = {{ gamma_sat }}

parts:
  - ask: Find the vertical effective stress at the critical depth.
    answer: pc
    marks: 2
    mistakes:
      - name: total-stress
        set: {gamma_sub: gamma_sat}
        credit: 0.5
        feedback: That is the total stress. Below the water table, take off the pore pressure.
  - ask: Find the ultimate shaft resistance.
    answer: Qs
    marks: 4
    mistakes:
      - name: critical-depth-ignored
        set: {area: pw * dw / 2 + (pw + pL) / 2 * (L - dw)}
        credit: 0.5
        feedback: Below the critical depth the friction grows no more.
      - name: greatest-friction-throughout
        set: {area: pc * L}
        credit: 0.5
        feedback: Above the critical depth the friction is less, and it is zero at the ground.
      - name: soil-friction-on-shaft
        set: {delta: phi}
        credit: 0.5
        feedback: The sand slides on the concrete at $\delta$, which is less than $\phi'$.
      - name: round-for-square
        set: {Qs: Qs * pi / 4}
        credit: 0.5
        feedback: The pile is square, so its perimeter is four times its width.
      - name: greatest-friction-at-phi
        set: {area: pc * L, delta: phi}
        credit: 0.25
        feedback: The friction is less above the critical depth, and the sand slides on the concrete at $\delta$.
      - name: round-pile-and-one-triangle
        set: {Qs: K * tan(delta) * pc * (L - zc / 2) * pi * d, qb: qb * pi / 4}
        credit: 0.25
        feedback: The pile is square, and the diagram of stress bends at the water table as well as at the critical depth.
      - name: bend-at-water-table-missed
        when: pc * (L - zc / 2) < 0.97 * area
        set: {area: pc * (L - zc / 2)}
        credit: 0.5
        feedback: The stress grows faster above the water table than below it, so its diagram is not one triangle down to the critical depth.
  - ask: Find the ultimate base resistance.
    answer: Qb
    marks: 3
    mistakes:
      - name: limit-ignored
        when: q_lim < pc * Nq
        set: {qb: pc * Nq}
        credit: 0.5
        feedback: The unit base resistance may not pass its limit.
      - name: limit-taken
        when: q_lim > pc * Nq
        set: {qb: q_lim}
        credit: 0.25
        feedback: That is only an upper limit, and $\sigma'_v N_q$ at the critical depth is less.
      - name: round-for-square
        set: {Qb: Qb * pi / 4}
        credit: 0.5
        feedback: The pile is square, so the area of its base is its width squared.
      - name: unit-base-resistance-given
        set: {Qb: 'qb * quantity(1, "m^2")'}
        credit: 0.25
        feedback: That is the resistance of a square metre. Multiply it by the area of the base.
  - ask: Find the allowable load, with a factor of safety of {{ F }} on the total ultimate load.
    answer: Qa
    marks: 1

examples:
  # The shaft friction is summed over slices 1 mm thick.
  - given: {d: 0.4, L: 14, dw: 2, phi: 32, K: 1.2, gamma: 17, gamma_sat: 19.5, q_lim: 2500}
    expect: {pc: 72.76, Qs: 709.17, Qb: 337.61, Qa: 348.93}
  - given: {d: 0.4, L: 14, dw: 2, phi: 32, K: 1.2, gamma: 17, gamma_sat: 19.5, q_lim: 1800}
    expect: {Qb: 288, Qa: 332.39}
