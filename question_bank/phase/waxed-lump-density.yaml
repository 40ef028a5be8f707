# Covers: density by wax displacement, and the void ratio from the mass specific gravity.
title: Density of a waxed lump of clay
topic: phase
minutes: 12

params:
  M:      {range: [420, 780], step: 2, unit: g}
  coat:   {range: [18, 34], step: 1, unit: g}
  G_wax:  {choices: [0.89, 0.90, 0.91]}
  w:      {range: [14.0, 28.0], step: 0.5, unit: '%'}
  Gs:     {range: [2.68, 2.78], step: 0.01}
  rho_w:  {value: 1.00, unit: g/cm^3}
  S_true: {range: [60, 90], step: 1, unit: '%'}

steps:
  M_waxed: {expr: M + coat, unit: g, round: 1}
  V_waxed: {expr: M * (1 + w * Gs / S_true) / (Gs * rho_w * (1 + w)) + coat / (G_wax * rho_w), unit: cm^3, round: 1}
  V_wax:   {expr: (M_waxed - M) / (G_wax * rho_w), unit: cm^3, note: Volume of the wax}
  V:       {expr: V_waxed - V_wax, unit: cm^3, note: Volume of the clay alone}
  Gm:      {expr: M / (V * rho_w), note: Mass specific gravity, plausible: [1, 2.8]}
  rho_d:   {expr: Gm * rho_w / (1 + w), unit: g/cm^3, note: Dry density}
  e:       {expr: Gs * rho_w / rho_d - 1, note: Void ratio, plausible: [0.1, 3]}
  S:       {expr: w * Gs / e, unit: '%', note: From $S e = w G_s$}

require:
  - 0.52 < e < 1.1

text: |
  An irregular lump of clay has a mass of {{ M }}. After it is coated with paraffin wax, whose specific gravity is
  {{ G_wax }}, its mass is {{ M_waxed }}. The coated lump is lowered into a full overflow can, and displaces
  {{ V_waxed }} of water. The clay has a water content of {{ w }}, and its solids have $G_s = {{ Gs }}$. Take
  $\rho_w = {{ rho_w }}$.

parts:
  - ask: Find the volume of the lump without its wax.
    answer: V
    marks: 3
    mistakes:
      - name: wax-ignored
        set: {V: V_waxed}
        credit: 0.25
        feedback: The wax displaces water too. Take off its volume.
  - ask: Find the mass specific gravity of the moist clay, which is its bulk density over the density of water.
    answer: Gm
    marks: 2
    mistakes:
      - name: wax-mass-included
        set: {Gm: M_waxed / (V * rho_w)}
        credit: 0.5
        feedback: Use the mass of the clay before it was coated.
  - ask: Find the void ratio.
    answer: e
    marks: 3
    mistakes:
      - name: taken-as-dry
        set: {e: Gs / Gm - 1}
        credit: 0.5
        feedback: That holds only for a dry soil. The mass of this lump includes its water.
      - name: one-plus-e
        set: {e: Gs * rho_w / rho_d}
        credit: 0.5
        feedback: That is $1 + e$.
      - name: one-minus-w
        when: w > 0.16
        set: {rho_d: Gm * rho_w * (1 - w)}
        credit: 0.25
        feedback: Water content is a share of the dry mass, so divide the bulk density by $1 + w$.
      - name: porosity-given
        set: {e: 1 - rho_d / (Gs * rho_w)}
        credit: 0.5
        feedback: That is the porosity. The void ratio compares the voids with the solids.
  - ask: Find the degree of saturation.
    answer: S
    marks: 2
    mistakes:
      - name: mass-specific-gravity-used
        set: {S: w * Gm / e}
        credit: 0.5
        feedback: The relation $S e = w G_s$ takes the specific gravity of the solids, not that of the whole lump.
      - name: porosity-for-void-ratio
        set: {S: w * Gs * (1 + e) / e}
        credit: 0.5
        feedback: The relation $S e = w G_s$ takes the void ratio, not the porosity.
      - name: e-and-gs-swapped
        set: {S: w * e / Gs}
        credit: 0.25
        feedback: The relation is $S e = w G_s$, so multiply by $G_s$ and divide by $e$.

examples:
  - given: {M: 650, M_waxed: 668, V_waxed: 358, G_wax: 0.9, w: 17, Gs: 2.7}
    expect: {V: 338, Gm: 1.9231, e: 0.64268, S: 71.42}
