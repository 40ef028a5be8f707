# Covers: settlement from a table of void ratio against stress, and the mv that goes with it.
title: Settlement from a table of void ratios
topic: consolidation
minutes: 12

params:
  loads:   {value: [25, 50, 100, 200, 400], unit: kPa, symbol: "\\sigma'"}
  e_100:   {range: [0.660, 0.900], step: 0.005}
  Cc_true: {range: [0.18, 0.32], step: 0.005}
  z1:      {range: [1.5, 2.5], step: 0.5, unit: m}
  z2:      {range: [1.0, 3.5], step: 0.5, unit: m}
  H:       {range: [1.6, 4.0], step: 0.2, unit: m}
  gamma1:  {range: [16.8, 18.4], step: 0.1, unit: kN/m^3}
  gamma2:  {range: [19.0, 20.2], step: 0.1, unit: kN/m^3}
  dp:      {range: [60, 110], step: 5, unit: kPa, symbol: '\Delta\sigma'}
  gamma_w: {value: 9.81, unit: kN/m^3}

steps:
  es: {expr: 'e_100 + Cc_true * [0.45, 0.27, 0, -0.301, -0.602]', round: 0.001, symbol: e}
  gamma_c:
    expr: (2.72 + e_100 + 0.15 * Cc_true) / (1 + e_100 + 0.15 * Cc_true) * gamma_w
    unit: kN/m^3
    round: 0.1
    symbol: '\gamma_\mathrm{clay}'
  p0:
    expr: gamma1 * z1 + (gamma2 - gamma_w) * z2 + (gamma_c - gamma_w) * (H / 2)
    unit: kPa
    symbol: "\\sigma'_0"
    note: Effective overburden at the middle of the clay
  pf: {expr: p0 + dp, unit: kPa, symbol: "\\sigma'_f", note: A wide load does not spread}
  e0: {expr: 'interp(p0, loads, es)', note: Interpolating in the table}
  ef: {expr: 'interp(pf, loads, es)', note: Interpolating again}
  S:  {expr: H * (e0 - ef) / (1 + e0), unit: mm, note: The layer shortens in step with its void ratio}
  mv: {expr: S / (H * dp), unit: m^2/MN, note: Strain per unit stress}

require:
  - 0.24 < Cc_true / e_100 < 0.38
  - quantity(55, "kPa") < p0 < quantity(95, "kPa")

text: |
  A wide raft on the ground surface applies {{ dp }}. The sand under it has a unit weight of {{ gamma1 }} for {{ z1 }}
  down to the water table, and of {{ gamma2 }} for a further {{ z2 }}. Below the sand is {{ H }} of clay with a saturated
  unit weight of {{ gamma_c }}. An oedometer test on the clay gave these results.

  | Effective stress ({{ loads | unit }}) | {{ loads | cells }} |
  |---|---|---|---|---|---|
  | Void ratio | {{ es | cells }} |

  Interpolate linearly in stress, not in its logarithm. Treat the clay as one layer, and take $\gamma_w = {{ gamma_w }}$.

figure:
  kind: profile
  water_table: z1
  surcharge: 'Raft, {{ dp }}'
  layers:
    - {thickness: z1, material: sand, label: 'Sand, $\gamma$ = {{ gamma1 }}'}
    - {thickness: z2, material: sand, label: 'Sand, $\gamma_\mathrm{sat}$ = {{ gamma2 }}'}
    - {thickness: H, material: clay, label: 'Clay, $\gamma_\mathrm{sat}$ = {{ gamma_c }}'}
  base: rock
  base_label: Rock

parts:
  - ask: Find the effective vertical stress at the middle of the clay before the raft is built.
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
  - ask: Find the void ratio at that depth before the raft is built, to three decimal places.
    needs: [a]
    answer: e0
    marks: 1
    tolerance: 0.002
  - ask: Find the void ratio at that depth when consolidation is complete, to three decimal places.
    needs: [a]
    answer: ef
    marks: 2
    tolerance: 0.002
    mistakes:
      - name: increase-for-final-stress
        set: {pf: dp}
        credit: 0.5
        feedback: The final stress is the overburden and the raft's pressure together.
  - ask: Find the final consolidation settlement.
    answer: S
    marks: 3
    mistakes:
      - name: void-ratio-as-strain
        set: {S: H * (e0 - ef)}
        credit: 0.5
        feedback: The strain is the change in void ratio divided by $1 + e_0$.
      - name: final-void-ratio-used
        set: {S: H * (e0 - ef) / (1 + ef)}
        credit: 0.5
        feedback: The thickness is the initial one, so divide by 1 plus the initial void ratio.
  - ask: Find the coefficient of volume compressibility $m_v$ over this range of stress, based on the initial thickness.
    needs: [c]
    answer: mv
    marks: 2
    mistakes:
      - name: av-for-mv
        set: {mv: (e0 - ef) / dp}
        credit: 0.5
        feedback: That is $a_v$. Divide it by $1 + e_0$.
      - name: final-stress-for-increment
        set: {mv: S / (H * pf)}
        credit: 0.5
        feedback: Divide the strain by the increase in stress, not by the final stress.

examples:
  - name: settlement-from-oedometer-table
    given: {H: 1.6, p0: 72.117, dp: 64.32, loads: [50, 100, 200], es: [0.73, 0.68, 0.625]}
    expect: {e0: 0.70788, ef: 0.65996, S: 44.896}
