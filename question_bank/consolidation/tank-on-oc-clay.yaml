# Covers: a circular load on overconsolidated clay taken past pc, the load that stays below pc, and settlement at a given time.
title: Settlement of a circular tank on overconsolidated clay
topic: consolidation
minutes: 18

params:
  D:       {range: [10, 20], step: 1, unit: m}
  q:       {range: [110, 180], step: 5, unit: kPa}
  z1:      {range: [1.5, 2.5], step: 0.5, unit: m}
  z2:      {range: [1.0, 3.0], step: 0.5, unit: m}
  H:       {range: [3.0, 6.0], step: 0.2, unit: m}
  gamma1:  {range: [16.8, 18.4], step: 0.1, unit: kN/m^3}
  gamma2:  {range: [19.0, 20.2], step: 0.1, unit: kN/m^3}
  e0:      {range: [0.75, 1.05], step: 0.01}
  Cc:      {range: [0.22, 0.35], step: 0.01}
  Cs:      {range: [0.034, 0.056], step: 0.002}
  OCR:     {range: [1.3, 1.8], step: 0.1}
  cv:      {range: [1.5, 4.4], step: 0.1, unit: m^2/yr}
  t:       {choices: [0.5, 1.0, 1.5, 2.0, 3.0], unit: yr}
  Gs:      {range: [2.70, 2.76], step: 0.01}
  gamma_w: {value: 9.81, unit: kN/m^3}

steps:
  gamma_c: {expr: (Gs + e0) / (1 + e0) * gamma_w, unit: kN/m^3, round: 0.1, symbol: '\gamma_\mathrm{clay}'}
  p0:
    expr: gamma1 * z1 + (gamma2 - gamma_w) * z2 + (gamma_c - gamma_w) * (H / 2)
    unit: kPa
    symbol: "\\sigma'_0"
    note: Effective overburden at the middle of the clay
  pc:  {expr: OCR * p0, unit: kPa, symbol: "\\sigma'_c", note: Preconsolidation pressure}
  z:   {expr: z1 + z2 + H / 2, unit: m, note: From the base of the tank to the middle of the clay}
  dp:  {expr: q * D^2 / (D + z)^2, unit: kPa, symbol: '\Delta\sigma', note: The load spreads over a circle of diameter $D + z$}
  pf:  {expr: p0 + dp, unit: kPa, symbol: "\\sigma'_f", note: Final effective stress}
  de:
    expr: Cs * log10(pf / p0) if pf <= pc else Cs * log10(pc / p0) + Cc * log10(pf / pc)
    symbol: '\Delta e'
    note: The clay recompresses up to $\sigma'_c$, and then follows the virgin line
  S:   {expr: H * de / (1 + e0), unit: mm}
  Hdr: {expr: H, unit: m, symbol: 'H_\mathrm{dr}', note: The clay drains upwards only}
  Tv:  {expr: cv * t / Hdr^2, note: Time factor}
  U:   {expr: consolidation_degree(Tv), unit: '%', reading: 0.5, note: From the table}
  St:  {expr: U * S, unit: mm, note: Settlement so far}
  q_max: {expr: (pc - p0) * (D + z)^2 / D^2, unit: kPa, note: The pressure that spreads to use up the margin $\sigma'_c - \sigma'_0$}

require:
  - 0.1 <= Cs / Cc <= 0.2
  - 0.22 < Cc / e0 < 0.4
  - pf > 1.2 * pc
  - 0.25 < U < 0.8

text: |
  A circular tank of diameter {{ D }} stands on the ground and applies a pressure of {{ q }}. The sand under it has a
  unit weight of {{ gamma1 }} for {{ z1 }} down to the water table, and of {{ gamma2 }} for a further {{ z2 }}. Below
  this, {{ H }} of clay rests on impermeable shale. The clay has a saturated unit weight of {{ gamma_c }},
  $e_0 = {{ e0 }}$, $C_c = {{ Cc }}$, a recompression index $C_s = {{ Cs }}$ and an overconsolidation ratio of {{ OCR }}
  at its middle.{% if asked(d) %} Its average $c_v$ over the range of loading is {{ cv }}.{% endif %}

  Treat the clay as one layer that consolidates in one dimension, and spread the load at 2 vertical to 1 horizontal.
  Take $\gamma_w = {{ gamma_w }}${% if asked(d) %}, and interpolate in the table of time factors{% endif %}.

figure:
  kind: profile
  water_table: z1
  layers:
    - {thickness: z1, material: sand, label: 'Sand, $\gamma$ = {{ gamma1 }}'}
    - {thickness: z2, material: sand, label: 'Sand, $\gamma_\mathrm{sat}$ = {{ gamma2 }}'}
    - thickness: H
      material: clay
      label: |
        Clay, $\gamma_\mathrm{sat}$ = {{ gamma_c }}
        $e_0$ = {{ e0 }}, OCR = {{ OCR }}
        $C_c$ = {{ Cc }}, $C_s$ = {{ Cs }}
  base: rock
  base_label: Impermeable shale
  caption: The ground before the tank is built

tables: [time-factor]

parts:
  - ask: Find the preconsolidation pressure at the middle of the clay.
    answer: pc
    marks: 3
    mistakes:
      - name: total-stress
        set: {p0: gamma1 * z1 + gamma2 * z2 + gamma_c * (H / 2)}
        credit: 0.5
        feedback: The overconsolidation ratio compares effective stresses. Take off the pore pressure.
      - name: base-of-layer
        set: {p0: gamma1 * z1 + (gamma2 - gamma_w) * z2 + (gamma_c - gamma_w) * H}
        credit: 0.5
        feedback: That takes the stress at the base of the clay. Its middle lies under only half of the layer.
      - name: clay-not-submerged
        set: {p0: gamma1 * z1 + (gamma2 - gamma_w) * z2 + gamma_c * (H / 2)}
        credit: 0.5
        feedback: The clay is below the water table too, so it acts with its submerged unit weight.
      - name: ratio-inverted
        set: {pc: p0 / OCR}
        credit: 0.5
        feedback: The preconsolidation pressure is the greater stress, so multiply by the overconsolidation ratio.
  - ask: Find the increase in vertical stress at {% if asked(a) %}that depth{% else %}the middle of the clay{% endif %} under the tank.
    answer: dp
    marks: 2
    mistakes:
      - name: spread-as-a-strip
        set: {dp: q * D / (D + z)}
        credit: 0.5
        feedback: A circular load spreads in both directions, so the ratio of the diameters is squared.
      - name: one-to-one-spread
        set: {dp: q * D^2 / (D + 2 * z)^2}
        credit: 0.5
        feedback: At 2 vertical to 1 horizontal, each side widens by $z/2$, so the diameter is $D + z$.
      - name: spread-within-clay-only
        set: {z: H / 2}
        credit: 0.5
        feedback: The load spreads through the sand as well, so measure the depth from the base of the tank.
  - ask: Find the final consolidation settlement.
    answer: S
    marks: 4
    mistakes:
      - name: virgin-line-throughout
        set: {de: Cc * log10(pf / p0)}
        credit: 0.5
        feedback: Below the preconsolidation pressure the clay is stiffer, and $C_s$ applies.
      - name: recompression-throughout
        set: {de: Cs * log10(pf / p0)}
        credit: 0.5
        feedback: The final stress passes the preconsolidation pressure, and $C_c$ applies beyond it.
      - name: recompression-left-out
        set: {de: Cc * log10(pf / pc)}
        credit: 0.5
        feedback: The clay also compresses, with $C_s$, on its way up to the preconsolidation pressure.
      - name: load-added-to-pc
        set: {pf: pc + dp}
        credit: 0.5
        feedback: The load adds to the stress that the clay carries now, not to its preconsolidation pressure.
  - ask: Find the settlement {{ t }} after the tank is filled.
    answer: St
    marks: 3
    mistakes:
      - name: two-way-drainage
        set: {Hdr: H / 2}
        credit: 0.5
        feedback: No water leaves through the shale, so the drainage path is the whole thickness.
      - name: time-factor-for-degree
        set: {U: Tv}
        credit: 0.5
        feedback: The time factor is not the degree of consolidation. Look up $U$ for it.
  - ask: Find the greatest tank pressure that would not take the middle of the clay past its preconsolidation pressure.
    answer: q_max
    distractors: 3
    marks: 2
    mistakes:
      - name: spread-forgotten
        set: {q_max: pc - p0}
        credit: 0.5
        feedback: That is the increase allowed in the clay. The pressure at the surface can be greater, because it spreads.

examples:
  - given: {D: 12, q: 150, z1: 2, z2: 2, H: 5, gamma1: 17, gamma2: 20, gamma_c: 18.5, e0: 0.9, Cc: 0.3, Cs: 0.05, pc: 100, cv: 2, t: 1}
    expect: {p0: 76.105, dp: 63.112, S: 129.04, St: 41.185, q_max: 56.792}
