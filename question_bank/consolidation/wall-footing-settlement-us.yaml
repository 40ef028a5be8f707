# Covers: normally consolidated settlement under a wall footing, the time to a given settlement and the allowable load, in US units.
title: Settlement and allowable load of a wall footing, in US units
topic: consolidation
minutes: 18

params:
  Q:       {range: [5.0, 11.0], step: 0.5, unit: kip/ft}
  B:       {range: [3.0, 5.0], step: 0.5, unit: ft}
  Df:      {choices: [2.5, 3.0, 3.5], unit: ft}
  z1:      {range: [5, 8], step: 1, unit: ft}
  z2:      {range: [3, 7], step: 1, unit: ft}
  H:       {range: [6, 12], step: 1, unit: ft}
  gamma1:  {range: [107, 117], step: 1, unit: pcf}
  gamma2:  {range: [121, 128], step: 1, unit: pcf}
  e0:      {range: [0.75, 1.10], step: 0.01}
  Cc:      {range: [0.18, 0.34], step: 0.01}
  cv:      {range: [0.030, 0.120], step: 0.005, unit: ft^2/day}
  Sa:      {value: 1.0, unit: in}
  Gs:      {range: [2.70, 2.76], step: 0.01}
  gamma_w: {value: 62.4, unit: pcf}

steps:
  gamma_c: {expr: (Gs + e0) / (1 + e0) * gamma_w, unit: pcf, round: 1, symbol: '\gamma_\mathrm{clay}'}
  p0:
    expr: gamma1 * z1 + (gamma2 - gamma_w) * z2 + (gamma_c - gamma_w) * (H / 2)
    unit: psf
    symbol: "\\sigma'_0"
    note: Effective overburden at the middle of the clay
  z:   {expr: z1 + z2 + H / 2 - Df, unit: ft, note: From the base of the footing to the middle of the clay}
  dp:  {expr: Q / (B + z), unit: psf, symbol: '\Delta\sigma', note: A long footing spreads its load in width only}
  pf:  {expr: p0 + dp, unit: psf, symbol: "\\sigma'_f", note: Final effective stress}
  stress_ratio: {expr: pf / p0, symbol: 'r', note: Final stress over initial stress}
  S:   {expr: Cc * H / (1 + e0) * log10(stress_ratio), unit: in, note: The whole increase lies on the virgin line}
  U:   {expr: Sa / S, unit: '%', plausible: [0, 100], note: Degree of consolidation at the allowable settlement}
  Tv:  {expr: time_factor(U), reading: 0.5%, note: From the table}
  Hdr: {expr: H / 2, unit: ft, symbol: 'H_\mathrm{dr}', note: The clay drains through both faces}
  t:   {expr: Tv * Hdr^2 / cv, unit: day}
  x:   {expr: Sa * (1 + e0) / (Cc * H), note: The number of log cycles of stress that gives the allowable settlement}
  pa:  {expr: p0 * 10^x, unit: psf, symbol: "\\sigma'_a", note: The greatest final stress}
  Qa:  {expr: (pa - p0) * (B + z), unit: kip/ft, note: The load that spreads to give this increase}

require:
  - Q / B < quantity(3, "ksf")
  - 0.22 < Cc / e0 < 0.36
  - 0.25 < U < 0.75

text: |
  A long wall stands on a strip footing {{ B }} wide, founded {{ Df }} below the ground. The footing applies a net load of
  {{ Q }}. The sand weighs {{ gamma1 }} for {{ z1 }} down to the water table, and {{ gamma2 }} for a further {{ z2 }}.
  Under it is {{ H }} of normally consolidated clay, and then gravel. The clay has a saturated unit weight of
  {{ gamma_c }}, $e_0 = {{ e0 }}$, $C_c = {{ Cc }}$ and $c_v = {{ cv }}$.{% if asked(d, e) %} The allowable settlement is {{ Sa }}.{% endif %}

  Treat the clay as one layer that consolidates in one dimension, and ignore the settlement of the sand. Spread the load
  at 2 vertical to 1 horizontal from the base of the footing. Take $\gamma_w = {{ gamma_w }}${% if asked(d) %}, and interpolate in the
  table of time factors{% endif %}.

figure:
  kind: profile
  water_table: z1
  footing: {width: B, depth: Df, load: '{{ Q }}'}
  layers:
    - {thickness: z1, material: sand, label: 'Sand, $\gamma$ = {{ gamma1 }}'}
    - {thickness: z2, material: sand, label: 'Sand, $\gamma_\mathrm{sat}$ = {{ gamma2 }}'}
    - thickness: H
      material: clay
      label: |
        Clay, $\gamma_\mathrm{sat}$ = {{ gamma_c }}
        $e_0$ = {{ e0 }}, $C_c$ = {{ Cc }}
  base: gravel
  base_label: Gravel

tables: [time-factor]

parts:
  - ask: Find the effective vertical stress at the middle of the clay before the wall is built.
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
  - ask: Find the increase in vertical stress at {% if asked(a) %}that depth{% else %}the middle of the clay{% endif %} under the wall.
    answer: dp
    marks: 2
    mistakes:
      - name: depth-from-ground
        set: {z: z1 + z2 + H / 2}
        credit: 0.5
        feedback: The load spreads from the base of the footing, not from the ground surface.
      - name: one-to-one-spread
        set: {dp: Q / (B + 2 * z)}
        credit: 0.5
        feedback: At 2 vertical to 1 horizontal, each side widens by $z/2$, so the width is $B + z$.
      - name: no-spread
        set: {dp: Q / B}
        credit: 0.25
        feedback: That is the pressure at the base of the footing. It spreads over a wider area on its way down to the clay.
      - name: spread-both-ways
        set: {dp: 'Q * quantity(1, "ft") / (B + z)^2'}
        credit: 0.25
        feedback: A long strip cannot spread its load along its length.
  - ask: Find the final consolidation settlement.
    answer: S
    marks: 3
    mistakes:
      - name: natural-logarithm
        set: {S: Cc * H / (1 + e0) * ln(pf / p0)}
        credit: 0.5
        feedback: The compression index is the slope against the logarithm to base 10.
  - ask: If the whole load is applied at once, how long does the wall take to reach the allowable settlement?
    answer: t
    marks: 3
    also_accept:
      - name: approximate-formula
        when: U <= 0.6
        set: {Tv: pi / 4 * U^2}
        feedback: Up to 60%, $T_v = \pi U^2/4$ is close to the series.
    mistakes:
      - name: one-way-drainage
        set: {Hdr: H}
        credit: 0.5
        feedback: The clay drains into both the sand and the gravel, so the path is half of its thickness.
      - name: degree-for-time-factor
        set: {Tv: U}
        credit: 0.5
        feedback: The degree of consolidation is not the time factor. Look up $T_v$ for it.
      - name: ninety-per-cent-assumed
        set: {Tv: 0.848}
        credit: 0.25
        feedback: That is the time to 90% consolidation. The degree needed is the allowable settlement over the final one.
  - ask: Find the greatest net load on this footing for which the final settlement is within the allowable value.
    answer: Qa
    marks: 3
    mistakes:
      - name: load-in-proportion
        when: Q * Sa / S > 1.05 * Qa
        set: {Qa: Q * Sa / S}
        credit: 0.25
        feedback: Settlement follows the logarithm of the stress, so it is not in proportion to the load.
      - name: overburden-not-removed
        set: {Qa: pa * (B + z)}
        credit: 0.5
        feedback: The wall supplies only the increase in stress. Take off the overburden.

examples:
  - given: {Q: 8, B: 4, Df: 3, z1: 4, z2: 3, H: 8, gamma1: 110, gamma2: 125, gamma_c: 118, e0: 0.9, Cc: 0.25, cv: 0.05}
    expect: {p0: 850.2, dp: 666.67, S: 3.1759, t: 24.917, Qa: 2.0401}
