# Covers: clay that is overconsolidated by an excavation, its heave, and its settlement on reloading, in US units.
title: Heave and settlement under a wide basement, in US units
topic: consolidation
minutes: 16

params:
  Df:      {range: [8, 13], step: 1, unit: ft}
  z1:      {range: [14, 18], step: 1, unit: ft}
  z2:      {range: [3, 8], step: 1, unit: ft}
  H:       {range: [8, 16], step: 1, unit: ft}
  gamma1:  {range: [107, 117], step: 1, unit: pcf}
  gamma2:  {range: [121, 128], step: 1, unit: pcf}
  e0:      {range: [0.72, 1.05], step: 0.01}
  Cc:      {range: [0.18, 0.34], step: 0.01}
  Cs:      {range: [0.026, 0.054], step: 0.002}
  q:       {range: [1400, 2800], step: 50, unit: psf}
  Gs:      {range: [2.70, 2.76], step: 0.01}
  gamma_w: {value: 62.4, unit: pcf}

steps:
  gamma_c: {expr: (Gs + e0) / (1 + e0) * gamma_w, unit: pcf, round: 1, symbol: '\gamma_\mathrm{clay}'}
  pc:
    expr: gamma1 * z1 + (gamma2 - gamma_w) * z2 + (gamma_c - gamma_w) * (H / 2)
    unit: psf
    symbol: "\\sigma'_c"
    note: The original overburden, which is the greatest stress that the clay has carried
  p1:  {expr: pc - gamma1 * Df, unit: psf, symbol: "\\sigma'_1", note: The weight of the sand that is dug out is lost}
  OCR: {expr: pc / p1, plausible: [1, 20], note: Unloading leaves the clay overconsolidated}
  heave: {expr: Cs * H / (1 + e0) * log10(OCR), unit: in, symbol: '\Delta H', note: The clay follows its swelling line}
  pf:  {expr: p1 + q, unit: psf, symbol: "\\sigma'_f", note: Final effective stress}
  past_pc: {expr: pf / pc, symbol: 'r', note: Final stress over the preconsolidation pressure}
  de:
    expr: Cs * log10(pf / p1) if pf <= pc else Cs * log10(pc / p1) + Cc * log10(past_pc)
    symbol: '\Delta e'
    note: The clay recompresses up to $\sigma'_c$, and follows the virgin line only beyond it
  S: {expr: H * de / (1 + e0), unit: in}

require:
  - 0.1 <= Cs / Cc <= 0.2
  - 0.22 < Cc / e0 < 0.38
  - pf > 1.18 * pc  # Every student passes the preconsolidation pressure, and so has as much to do.

text: |
  At a level site, sand weighs {{ gamma1 }} for {{ z1 }} down to the water table, and {{ gamma2 }} for a further
  {{ z2 }}. Under it lies {{ H }} of normally consolidated clay with a saturated unit weight of {{ gamma_c }},
  $e_0 = {{ e0 }}$ and $C_c = {{ Cc }}$. Its swelling and recompression index is $C_s = {{ Cs }}$.

  A basement is dug to a depth of {{ Df }}, and stays open until the clay has finished swelling. A building on a raft
  then applies a gross pressure of {{ q }} to the floor of the excavation. The basement is so wide that neither change in
  stress spreads with depth, and the water table does not move. Treat the clay as one layer, use its original thickness
  and $1 + e_0$ at every stage, and take $\gamma_w = {{ gamma_w }}$.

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
        $e_0$ = {{ e0 }}
        $C_c$ = {{ Cc }}, $C_s$ = {{ Cs }}
  base: gravel
  base_label: Dense gravel
  caption: The ground before the basement is dug

parts:
  - ask: Find the effective vertical stress at the middle of the clay before the basement is dug.
    answer: pc
    marks: 2
    mistakes:
      - name: total-stress
        set: {pc: gamma1 * z1 + gamma2 * z2 + gamma_c * (H / 2)}
        credit: 0.5
        feedback: That is the total stress. Below the water table, take off the pore pressure.
      - name: base-of-layer
        set: {pc: gamma1 * z1 + (gamma2 - gamma_w) * z2 + (gamma_c - gamma_w) * H}
        credit: 0.5
        feedback: That takes the stress at the base of the clay. Its middle lies under only half of the layer.
  - ask: Find the overconsolidation ratio at {% if asked(a) %}that depth{% else %}the middle of the clay{% endif %} when the swelling has ended.
    answer: OCR
    marks: 2
    mistakes:
      - name: definition-inverted
        set: {OCR: p1 / pc}
        credit: 0.25
        feedback: The ratio is the greatest past stress over the present one, so it is never less than 1.
      - name: over-stress-removed
        when: abs(gamma1 * Df / p1 - 1) > 0.04
        set: {OCR: pc / (gamma1 * Df)}
        credit: 0.5
        feedback: Divide by the stress that is left in the clay, not by the stress that was dug away.
  - ask: Find the heave that the swelling causes, as a positive number.
    answer: heave
    marks: 3
    mistakes:
      - name: virgin-line-for-swelling
        set: {heave: Cc * H / (1 + e0) * log10(OCR)}
        credit: 0.5
        feedback: A clay does not swell back along its virgin line. Use $C_s$.
  - ask: Find the final consolidation settlement of the building, measured from the heaved floor of the excavation.
    answer: S
    marks: 5
    mistakes:
      - name: virgin-line-throughout
        set: {de: Cc * log10(pf / p1)}
        credit: 0.5
        feedback: The excavation has overconsolidated the clay, so $C_s$ applies up to its original stress.
      - name: recompression-throughout
        when: pf > pc
        set: {de: Cs * log10(pf / p1)}
        credit: 0.5
        feedback: The building weighs more than the sand that was dug out, and $C_c$ applies to the excess.
      - name: recompression-left-out
        when: pf > pc
        set: {de: Cc * log10(pf / pc)}
        credit: 0.5
        feedback: The building also pushes the heave back down. Add the recompression.
      - name: excavation-ignored
        set: {de: Cc * log10((pc + q) / pc)}
        credit: 0.5
        feedback: The building adds to the stress that is left after the excavation, not to the original stress.
      - name: load-added-to-pc
        set: {pf: pc + q}
        credit: 0.5
        feedback: The building adds to the stress that the clay carries after the excavation, not to its preconsolidation pressure.

examples:
  - name: footing-after-excavation
    given: {H: 120 in, e0: 0.81, p1: 1.52 ksf, pc: 3.08 ksf, q: 0.8 ksf, Cs: 0.0225, Cc: 0.15}
    expect: {S: 0.27394}
  - given: {Df: 10, z1: 14, z2: 4, H: 10, gamma1: 115, gamma2: 128, gamma_c: 122, e0: 0.8, Cc: 0.25, Cs: 0.04, q: 2000}
    expect: {pc: 2170.4, p1: 1020.4, heave: 0.87405, S: 3.2661}
