# Covers: a wide surcharge on clay, placed suddenly or gradually.
title: Stresses in clay under a sudden surcharge
topic: effective-stress
minutes: 12

params:
  z1:      {range: [1.5, 6.0], step: 0.5, unit: m}
  H:       {range: [3.0, 12.0], step: 1.0, unit: m}
  q:       {range: [30, 140], step: 5, unit: kPa}
  e_sand:  {range: [0.50, 0.78], step: 0.01}
  e_clay:  {range: [0.75, 1.30], step: 0.01}
  left:    {range: [0.25, 0.70], step: 0.05}
  gamma_w: {value: 10, unit: kN/m^3}

steps:
  gamma1: {expr: (2.66 + e_sand) / (1 + e_sand) * gamma_w, unit: kN/m^3, round: 0.1}
  gamma2: {expr: (2.72 + e_clay) / (1 + e_clay) * gamma_w, unit: kN/m^3, round: 0.1}
  z2:     {expr: H / 2, unit: m, round: 0.1}
  hp:     {expr: left * q / gamma_w, unit: m, round: 0.1}
  sigma:  {expr: q + gamma1 * z1 + gamma2 * z2, unit: kPa, note: The surcharge adds to the total stress at once and at every depth}
  u_s:    {expr: gamma_w * (z1 + z2), unit: kPa, note: Hydrostatic pore pressure}
  u_0:    {expr: u_s + q, unit: kPa, note: 'The clay has had no time to drain, so its water carries the whole surcharge'}
  eff_0:  {expr: sigma - u_0, unit: kPa, symbol: "\\sigma'_0", note: This is what it was before the load came}
  u_t:    {expr: gamma_w * (z1 + z2 + hp), unit: kPa, note: The pressure head is the height of the water above A}
  eff_t:  {expr: sigma - u_t, unit: kPa, symbol: "\\sigma'_t"}
  eff_f:  {expr: sigma - u_s, unit: kPa, symbol: "\\sigma'_f", note: The excess pore pressure has drained away}

text: |
  A site has {{ z1 }} of sand, with a saturated unit weight of {{ gamma1 }}, over {{ H }} of saturated clay, with a unit
  weight of {{ gamma2 }}. The water table is at the ground surface and stays there. A surcharge of {{ q }} is placed
  very quickly over a wide area. Point A is {{ z2 }} below the top of the clay. Neglect the effect of settlement on
  the depths, and take $\gamma_w = {{ gamma_w }}$.

figure:
  kind: profile
  water_table: 0
  surcharge: '$q$ = {{ q }}'
  layers:
    - {thickness: z1, material: sand, label: 'Sand, $\gamma_\mathrm{sat}$ = {{ gamma1 }}'}
    - {thickness: H, material: clay, label: 'Clay, $\gamma_\mathrm{sat}$ = {{ gamma2 }}'}
  points: [{name: A, depth: z1 + z2}]
  base: gravel
  base_label: Gravel

parts:
  - ask: Find the total vertical stress at A just after loading.
    answer: sigma
    marks: 1
    mistakes:
      - name: soil-weight-only
        set: {sigma: sigma - q}
        feedback: The total stress rises by the surcharge as soon as it is placed.
      - name: depth-from-ground
        when: z2 > z1
        set: {sigma: q + gamma1 * z1 + gamma2 * (z2 - z1)}
        credit: 0.25
        feedback: The depth of A is given from the top of the clay, not from the ground.
      - name: whole-thickness
        set: {z2: H}
        credit: 0.25
        feedback: Only the clay above A bears on it, not the whole layer.
  - ask: Find the pore pressure (hydrostatic plus excess) at A just after loading.
    answer: u_0
    marks: 2
    mistakes:
      - name: no-excess-pressure
        set: {u_0: u_s}
        credit: 0.25
        feedback: The clay cannot drain at once, so its pore pressure first rises by the whole surcharge.
      - name: excess-only
        set: {u_0: q}
        credit: 0.5
        feedback: That is only the excess. Add the hydrostatic pressure.
      - name: depth-from-ground
        set: {u_s: gamma_w * z2}
        credit: 0.5
        feedback: The water table is at the ground surface, so the hydrostatic head includes the depth of the sand.
  - ask: Find the effective vertical stress at A just after loading.
    answer: eff_0
    marks: 1
  - ask: >-
      Some months later, the water in a standpipe sealed in at A stands {{ hp }} above the original ground surface.
      Find the effective vertical stress at A then.
    answer: eff_t
    marks: 2
    mistakes:
      - name: head-from-ground
        set: {u_t: gamma_w * hp}
        credit: 0.5
        feedback: The pressure head is the whole height of the water above A, not only the part above the ground.
  - ask: Find the effective vertical stress at A many years after loading.
    answer: eff_f
    marks: 2
    mistakes:
      - name: drained-to-zero
        set: {eff_f: sigma}
        feedback: Only the excess pore pressure drains away. The hydrostatic pressure stays.
  - ask: Suppose that the same surcharge had been built up slowly. What would the final effective stress at A be?
    choices:
      - The same as after quick loading
      - Greater than after quick loading
      - Smaller than after quick loading
    answer: The same as after quick loading
    solution: >-
      The rate of loading decides how much excess pore pressure builds up on the way. In the end the pore pressure is
      hydrostatic in either case, and the total stress is the same.

examples:
  - name: surcharge-drained
    given: {q: 50, z1: 3, gamma1: 20, z2: 4, gamma2: 21}
    expect: {sigma: 194.00, u_s: 70.000, eff_f: 124.00, eff_0: 74.000}
  # 2 m of excess head leaves 20 kPa of the surcharge on the water.
  - given: {q: 50, z1: 3, gamma1: 20, z2: 4, gamma2: 21, hp: 2}
    expect: {u_0: 120, eff_t: 104}
