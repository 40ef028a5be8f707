title: Settlement of a rectangular footing on overconsolidated clay
topic: consolidation
minutes: 15

params:
  P:       {range: [1200, 3600], step: 50, unit: kN}
  B:       {range: [2.4, 3.6], step: 0.2, unit: m}
  L:       {range: [4.0, 6.0], step: 0.5, unit: m}
  Df:      {choices: [1.0, 1.2, 1.5], unit: m}
  z1:      {range: [1.8, 2.6], step: 0.2, unit: m}
  z2:      {range: [1.0, 2.0], step: 0.2, unit: m}
  H:       {range: [2.4, 4.4], step: 0.2, unit: m}
  gamma1:  {range: [16.0, 18.0], step: 0.1, unit: kN/m^3}
  gamma2:  {range: [19.0, 20.6], step: 0.1, unit: kN/m^3}
  e0:      {range: [0.70, 1.05], step: 0.01}
  Cc:      {range: [0.20, 0.35], step: 0.01}
  Cs:      {range: [0.030, 0.060], step: 0.002}
  pc:      {range: [70, 140], step: 5, unit: kPa, symbol: "\\sigma'_c"}
  gamma_w: {value: 9.81, unit: kN/m^3}
  Gs:      {range: [2.70, 2.76], step: 0.01}

steps:
  gamma_c: {expr: (Gs + e0) / (1 + e0) * gamma_w, unit: kN/m^3, round: 0.1, symbol: '\gamma_\mathrm{clay}'}
  p0:
    expr: gamma1 * z1 + (gamma2 - gamma_w) * z2 + (gamma_c - gamma_w) * (H / 2)
    unit: kPa
    symbol: "\\sigma'_0"
    note: Effective overburden at the middle of the clay
  OCR: {expr: pc / p0, note: Overconsolidation ratio}
  z:   {expr: z1 + z2 + H / 2 - Df, unit: m, note: From the base of the footing to the middle of the clay}
  dp:  {expr: P / ((B + z) * (L + z)), unit: kPa, symbol: '\Delta\sigma', note: Each side of the loaded area grows by $z$}
  pf:  {expr: p0 + dp, unit: kPa, symbol: "\\sigma'_f", note: Final effective stress}
  past_pc: {expr: pf / pc, symbol: 'r', note: Final stress over the preconsolidation pressure}
  de:
    expr: Cs * log10(pf / p0) if pf <= pc else Cs * log10(pc / p0) + Cc * log10(past_pc)
    symbol: '\Delta e'
    note: The clay recompresses up to $\sigma'_c$, and follows the virgin line only beyond it
  S: {expr: H * de / (1 + e0), unit: mm, note: The layer shortens in step with its void ratio}

require:
  - quantity(110, "kPa") <= P / (B * L) <= quantity(260, "kPa")
  - 0.1 <= Cs / Cc <= 0.2
  - 0.22 < Cc / e0 < 0.4
  - OCR > 1.2
  - dp > 0.35 * p0
  - pf > 1.15 * pc  # Every student passes the preconsolidation pressure, and so has as much to do.

text: |
  A footing {{ B }} by {{ L }} in plan, founded {{ Df }} below the ground, applies a net load of {{ P }}. The sand has a
  unit weight of {{ gamma1 }} for {{ z1 }} down to the water table, and of {{ gamma2 }} for a further {{ z2 }}. Under it
  lies {{ H }} of clay with a saturated unit weight of {{ gamma_c }}.{% if asked(b, d) %} An oedometer test on a sample from the middle of the
  clay gave $e_0 = {{ e0 }}$, $C_c = {{ Cc }}$, a recompression index $C_s = {{ Cs }}$ and a preconsolidation pressure
  $\sigma'_c = {{ pc }}$.{% endif %} Treat the clay as one layer, and spread the load at 2 vertical to 1 horizontal from the base of
  the footing. Take $\gamma_w = {{ gamma_w }}$.

figure:
  kind: profile
  water_table: z1
  footing: {width: B, depth: Df, load: '{{ P }}'}
  layers:
    - {thickness: z1, material: sand, label: 'Sand, $\gamma$ = {{ gamma1 }}'}
    - {thickness: z2, material: sand, label: 'Sand, $\gamma_\mathrm{sat}$ = {{ gamma2 }}'}
    - thickness: H
      material: clay
      label: |
        Clay, $\gamma_\mathrm{sat}$ = {{ gamma_c }}
        $e_0$ = {{ e0 }}, $\sigma'_c$ = {{ pc }}
        $C_c$ = {{ Cc }}, $C_s$ = {{ Cs }}
  base: gravel
  base_label: Dense gravel

parts:
  - ask: Find the effective vertical stress at the middle of the clay before the footing is built.
    answer: p0
    marks: 2
    mistakes:
      - name: total-stress
        set: {p0: gamma1 * z1 + gamma2 * z2 + gamma_c * (H / 2)}
        credit: 0.5
        feedback: That is the total stress. Below the water table, take off the pore pressure.
      - name: base-of-layer
        set: {p0: gamma1 * z1 + (gamma2 - gamma_w) * z2 + (gamma_c - gamma_w) * H}
        credit: 0.5
        feedback: That takes the stress at the base of the clay. Its middle lies under only half of the layer.
  - ask: Find the overconsolidation ratio at {% if asked(a) %}that depth{% else %}the middle of the clay{% endif %}.
    answer: OCR
    marks: 1
    mistakes:
      - name: definition-inverted
        set: {OCR: p0 / pc}
        feedback: The ratio is the greatest past stress over the present one, so it is never less than 1.
  - ask: Find the increase in vertical stress at {% if asked(a) %}that depth{% else %}the middle of the clay{% endif %} under the footing.
    answer: dp
    marks: 2
    mistakes:
      - name: depth-from-ground
        set: {z: z1 + z2 + H / 2}
        credit: 0.5
        feedback: The load spreads from the base of the footing, not from the ground surface.
      - name: no-spread
        set: {dp: P / (B * L)}
        credit: 0.25
        feedback: That is the pressure at the base of the footing. It spreads over a wider area on its way down to the clay.
      - name: one-to-one-spread
        set: {dp: P / ((B + 2 * z) * (L + 2 * z))}
        credit: 0.5
        feedback: At 2 vertical to 1 horizontal, each side widens by $z/2$, so the area is $(B + z)(L + z)$.
  - ask: Find the final consolidation settlement of the clay.
    answer: S
    marks: 5
    mistakes:
      - name: virgin-line-throughout
        set: {de: Cc * log10(pf / p0)}
        credit: 0.5
        feedback: Below the preconsolidation pressure the clay is stiffer, and $C_s$ applies.
      - name: recompression-throughout
        when: pf > pc
        set: {de: Cs * log10(pf / p0)}
        credit: 0.5
        feedback: The final stress passes the preconsolidation pressure, and $C_c$ applies beyond it.
      - name: load-added-to-pc
        set: {pf: pc + dp}
        credit: 0.5
        feedback: The load adds to the stress that the clay carries now, not to its preconsolidation pressure.
      - name: recompression-left-out
        when: Cs * log10(OCR) > 0.05 * de
        set: {de: Cc * log10(past_pc)}
        credit: 0.5
        feedback: The clay also compresses, with $C_s$, on its way up to the preconsolidation pressure.
      - name: cc-and-cs-swapped
        when: abs(OCR / past_pc - 1) > 0.04
        set: {de: Cc * log10(pc / p0) + Cs * log10(past_pc)}
        credit: 0.5
        feedback: $C_s$ applies up to the preconsolidation pressure, and $C_c$ beyond it.
    also_accept:
      - name: stress-history-checked
        set: {de: Cc * log10(pf / p0) if p0 >= pc else de}
        feedback: A clay that already carries its preconsolidation pressure follows the virgin line from the start.

examples:
  - name: wide-load-oc-below-pc
    given: {z1: 2, gamma1: 14, z2: 4, gamma2: 18, H: 3.5, gamma_c: 19, e0: 0.8, Cc: 0.27, Cs: 0.054, pc: 200, dp: 100}
    expect: {p0: 76.843, S: 38.008}
  - name: wide-load-oc-crossing-pc
    given: {z1: 2, gamma1: 14, z2: 4, gamma2: 18, H: 3.5, gamma_c: 19, e0: 0.8, Cc: 0.27, Cs: 0.054, pc: 150, dp: 100}
    expect: {p0: 76.843, S: 68.037}
  - name: footing-after-excavation
    given: {H: 120 in, e0: 0.81, p0: 1.52 ksf, pc: 3.08 ksf, dp: 0.8 ksf, Cs: 0.0225, Cc: 0.15}
    expect: {S: 0.27394 in}
  # 2400 kN over (3 + 4) m by (4 + 4) m.
  - name: rectangular-spread
    given: {P: 2400, B: 3, L: 4, z1: 2, z2: 1.5, H: 3, Df: 1}
    expect: {z: 4, dp: 42.857}
