# Covers: effective stress in the ground with upward flow from an artesian layer; heave of an excavation.
title: Clay over an artesian aquifer
topic: effective-stress
minutes: 14

params:
  z1:      {range: [1.0, 2.0], step: 0.5, unit: m}
  z2:      {range: [1.0, 2.5], step: 0.5, unit: m}
  H:       {range: [7.0, 12.0], step: 0.5, unit: m}
  ha:      {range: [1.0, 3.0], step: 0.2, unit: m}
  e_sand:  {range: [0.52, 0.78], step: 0.01}
  e_clay:  {range: [0.60, 0.95], step: 0.01}
  gamma_w: {value: 9.81, unit: kN/m^3}

steps:
  gamma1: {expr: (2.66 + 0.35 * e_sand) / (1 + e_sand) * gamma_w, unit: kN/m^3, round: 0.1}
  gamma2: {expr: (2.66 + e_sand) / (1 + e_sand) * gamma_w, unit: kN/m^3, round: 0.1}
  gamma3: {expr: (2.72 + e_clay) / (1 + e_clay) * gamma_w, unit: kN/m^3, round: 0.1}
  i:      {expr: (ha + z1) / H, note: The head falls from the level in the standpipe to the water table}
  u_base: {expr: gamma_w * (ha + z1 + z2 + H), unit: kPa, note: The pressure head is the height of the water in the standpipe}
  u_top:  {expr: gamma_w * z2, unit: kPa, note: 'At the top of the clay, from the water table in the sand'}
  u_A:    {expr: (u_top + u_base) / 2, unit: kPa, note: In steady flow the pore pressure is linear across the clay}
  sigma_A: {expr: gamma1 * z1 + gamma2 * z2 + gamma3 * (H / 2), unit: kPa, note: Total stress at A}
  eff_A:  {expr: sigma_A - u_A, unit: kPa, symbol: "\\sigma'_A"}
  t:      {expr: u_base / gamma3, unit: m, note: The thickness of clay whose weight just balances the water pressure under it}
  D:      {expr: z1 + z2 + H - t, unit: m, note: The floor is about to heave when only that thickness is left}

require:
  - t < H - quantity(0.8, "m")

text: |
  The water table at a site is {{ z1 }} below the ground, in sand that extends {{ z2 }} deeper. The sand has a
  unit weight of {{ gamma1 }} above the water table and of {{ gamma2 }} below it. Under the sand, {{ H }} of uniform clay with
  a saturated unit weight of {{ gamma3 }} lies on gravel. In a standpipe sealed into the top of the gravel, water stands
  {{ ha }} above the ground. The seepage is steady, and all the head is lost in the clay. Point A is at the middle of
  the clay. Take $\gamma_w = {{ gamma_w }}$.

figure:
  kind: profile
  water_table: z1
  artesian_head: ha
  layers:
    - {thickness: z1, material: sand, label: 'Sand, $\gamma$ = {{ gamma1 }}'}
    - {thickness: z2, material: sand, label: 'Sand, $\gamma_\mathrm{sat}$ = {{ gamma2 }}'}
    - {thickness: H, material: clay, label: 'Clay, $\gamma_\mathrm{sat}$ = {{ gamma3 }}'}
  points: [{name: A, depth: z1 + z2 + H / 2}]
  base: gravel
  base_label: Gravel

parts:
  - ask: Find the size of the hydraulic gradient in the clay.
    answer: i
    marks: 2
    mistakes:
      - name: head-from-ground
        set: {i: ha / H}
        credit: 0.5
        feedback: The head lost is the height of the water in the standpipe above the water table, not above the ground.
      - name: whole-depth-as-path
        set: {i: (ha + z1) / (z1 + z2 + H)}
        credit: 0.5
        feedback: All the head is lost in the clay, so divide by the thickness of the clay alone.
      - name: standpipe-height-as-head-loss
        set: {i: (ha + z1 + z2 + H) / H}
        feedback: That uses the pressure head at the base. Flow is driven by the difference between the two water levels.
      - name: head-from-ground-over-whole-depth
        set: {i: ha / (z1 + z2 + H)}
        credit: 0.25
        feedback: The head lost is measured from the water table, and all of it is lost in the thickness of the clay.
      - name: critical-gradient-given
        set: {i: gamma3 / gamma_w - 1}
        feedback: That is the gradient at which the clay would lift. The actual one is the head lost over the thickness of the clay.
  - ask: Find the pore pressure at the base of the clay.
    answer: u_base
    marks: 2
    mistakes:
      - name: still-water
        set: {u_base: gamma_w * (z2 + H)}
        credit: 0.25
        feedback: The pressure in the gravel is set by the level in the standpipe, not by the water table in the sand.
  - ask: Find the effective vertical stress at A.
    answer: eff_A
    marks: 3
    mistakes:
      - name: seepage-left-out
        set: {u_A: gamma_w * (z2 + H / 2)}
        credit: 0.25
        feedback: That holds for still water. Upward flow raises the pore pressure in the clay.
      - name: full-artesian-head
        set: {u_A: gamma_w * (ha + z1 + z2 + H / 2)}
        credit: 0.5
        feedback: Half of the excess head has been lost by the time the water reaches the middle of the clay.
      - name: pore-pressure-from-base
        set: {u_A: u_base}
        credit: 0.5
        feedback: That uses the pore pressure at the base of the clay. At A it is the mean of those at the top and the base.
    also_accept:
      - name: up-from-the-base
        set: {u_A: u_base - gamma_w * (1 + i) * H / 2}
        feedback: The pore pressure falls steadily from the base of the clay.
      - name: down-from-the-top
        set: {u_A: u_top + gamma_w * (1 + i) * H / 2}
        feedback: The pore pressure rises steadily from the top of the clay.
  - ask: >-
      A wide excavation is dug into the clay and pumped dry, while the pressure in the gravel stays the same. At what
      depth below the original ground will its floor be about to heave? Neglect the strength of the clay.
    answer: D
    marks: 3
    mistakes:
      - name: thickness-left
        set: {D: t}
        credit: 0.75
        feedback: That is the thickness of clay that must be left. The question asks for the depth dug.
      - name: depth-into-clay
        set: {D: H - t}
        credit: 0.75
        feedback: That is the depth into the clay. Add the sand above it.
      - name: submerged-unit-weight
        set: {t: u_base / (gamma3 - gamma_w)}
        credit: 0.5
        feedback: The whole water pressure is held down by the whole weight of the clay, so use its saturated unit weight.

examples:
  # By buoyant weights less the seepage force: 17 + 2 x 10.19 + 5 x (9.19 - 0.3 x 9.81).
  - given: {z1: 1, z2: 2, H: 10, ha: 2, gamma1: 17, gamma2: 20, gamma3: 19}
    expect: {i: 0.3, u_base: 147.15, eff_A: 68.615, D: 5.2553}
