title: Settlement of a square footing on normally consolidated clay
topic: consolidation
minutes: 12

params:
  P:       {range: [600, 1800], step: 50, unit: kN}
  B:       {range: [2.0, 3.6], step: 0.2, unit: m}
  Df:      {choices: [1.0, 1.2, 1.5], unit: m}
  z1:      {range: [1.8, 2.6], step: 0.2, unit: m}
  z2:      {range: [1.0, 2.4], step: 0.2, unit: m}
  H:       {range: [2.0, 4.0], step: 0.2, unit: m}
  gamma1:  {range: [16.0, 18.0], step: 0.1, unit: kN/m^3}
  gamma2:  {range: [19.0, 20.6], step: 0.1, unit: kN/m^3}
  e0:      {range: [0.80, 1.30], step: 0.01}
  Cc:      {range: [0.20, 0.40], step: 0.01}
  gamma_w: {value: 9.81, unit: kN/m^3}
  Gs:      {range: [2.70, 2.76], step: 0.01}

steps:
  gamma_c: {expr: (Gs + e0) / (1 + e0) * gamma_w, unit: kN/m^3, round: 0.1, symbol: '\gamma_\mathrm{clay}'}
  p0:
    expr: gamma1 * z1 + (gamma2 - gamma_w) * z2 + (gamma_c - gamma_w) * (H / 2)
    unit: kPa
    symbol: "\\sigma'_0"
    note: Effective overburden at the middle of the clay
  z:  {expr: z1 + z2 + H / 2 - Df, unit: m, note: From the base of the footing to the middle of the clay}
  dp: {expr: P / (B + z)^2, unit: kPa, symbol: '\Delta\sigma', note: The load spreads over a square of side $B + z$}
  pf: {expr: p0 + dp, unit: kPa, symbol: "\\sigma'_f", note: Final effective stress}
  stress_ratio: {expr: pf / p0, symbol: 'r', note: Final stress over initial stress}
  S:
    expr: Cc * H / (1 + e0) * log10(stress_ratio)
    unit: mm
    note: The whole increase lies on the virgin compression line

require:
  - quantity(100, "kPa") <= P / B^2 <= quantity(250, "kPa")
  - 0.3 < dp / p0 < 0.85
  - 0.22 < Cc / e0 < 0.36

text: |
  A square footing of side {{ B }}, founded {{ Df }} below the ground, applies a net load of {{ P }}. The sand has a unit
  weight of {{ gamma1 }} for {{ z1 }} down to the water table, and of {{ gamma2 }} for a further {{ z2 }}. Under it lies
  {{ H }} of normally consolidated clay with a saturated unit weight of {{ gamma_c }}, $e_0 = {{ e0 }}$ and
  $C_c = {{ Cc }}$. Treat the clay as one layer, and spread the load at 2 vertical to 1 horizontal from the base of the
  footing. Take $\gamma_w = {{ gamma_w }}$.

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
        $e_0$ = {{ e0 }}, $C_c$ = {{ Cc }}
  base: rock
  base_label: Rock

parts:
  - ask: Find the effective vertical stress at the middle of the clay before the footing is built.
    answer: p0
    marks: 3
    mistakes:
      - name: total-stress
        set: {p0: gamma1 * z1 + gamma2 * z2 + gamma_c * (H / 2)}
        credit: 0.5
        feedback: That is the total stress. Below the water table, take off the pore pressure.
      - name: top-of-layer
        set: {p0: gamma1 * z1 + (gamma2 - gamma_w) * z2}
        credit: 0.5
        feedback: That is the stress at the top of the clay. Add half of the layer.
      - name: base-of-layer
        set: {p0: gamma1 * z1 + (gamma2 - gamma_w) * z2 + (gamma_c - gamma_w) * H}
        credit: 0.5
        feedback: That takes the stress at the base of the clay. Its middle lies under only half of the layer.
      - name: submerged-throughout
        set: {p0: p0 - gamma_w * z1}
        credit: 0.5
        feedback: The sand above the water table is not submerged, so it acts with its full unit weight.
  - ask: Find the increase in vertical stress at {% if asked(a) %}that depth{% else %}the middle of the clay{% endif %} under the footing.
    answer: dp
    marks: 3
    mistakes:
      - name: depth-from-ground
        set: {z: z1 + z2 + H / 2}
        credit: 0.5
        feedback: The load spreads from the base of the footing, not from the ground surface.
      - name: one-to-one-spread
        set: {dp: P / (B + 2 * z)^2}
        credit: 0.5
        feedback: At 2 vertical to 1 horizontal, each side widens by $z/2$, so the width is $B + z$.
      - name: no-spread
        set: {dp: P / B^2}
        credit: 0.25
        feedback: That is the pressure at the base of the footing. It spreads over a wider area on its way down to the clay.
  - ask: Find the final consolidation settlement of the clay.
    answer: S
    marks: 4
    mistakes:
      - name: natural-logarithm
        set: {S: Cc * H / (1 + e0) * ln((p0 + dp) / p0)}
        credit: 0.5
        feedback: The compression index is the slope against the logarithm to base 10.
      - name: half-thickness
        set: {S: Cc * (H / 2) / (1 + e0) * log10((p0 + dp) / p0)}
        credit: 0.5
        feedback: The whole layer compresses. Half of it is the drainage path, which only sets the rate.
      - name: increase-for-final-stress
        when: abs(dp / p0 - 0.62) > 0.03
        set: {S: Cc * H / (1 + e0) * abs(log10(dp / p0))}
        credit: 0.5
        feedback: The final stress is the overburden and the increase together.
      - name: void-ratio-as-strain
        set: {S: S * (1 + e0)}
        credit: 0.5
        feedback: The strain is the change in void ratio divided by $1 + e_0$.

examples:
  # The footing is on the surface, so that the middle of the clay is 10 ft below it.
  - name: footing-on-nc-clay-us
    given: {P: 500 kip, B: 10 ft, Df: 0, z1: 2 ft, gamma1: 120 pcf, z2: 3 ft, gamma2: 125 pcf, H: 10 ft, gamma_c: 130 pcf, gamma_w: 62.4 pcf, Cc: 0.2, e0: 0.9}
    expect: {p0: 0.76580 ksf, dp: 1.2500 ksf, S: 5.3095 in}
  - name: wide-load-nc
    given: {z1: 2, gamma1: 14, z2: 4, gamma2: 18, H: 3.5, gamma_c: 19, e0: 0.8, Cc: 0.27, dp: 100}
    expect: {p0: 76.843, S: 190.04}
