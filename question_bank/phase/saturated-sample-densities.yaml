# Covers: saturated, dry and submerged density from masses and a volume, and what else a two-phase soil reveals.
title: Densities of a saturated sample
topic: phase
minutes: 10

params:
  V:       {range: [80, 220], step: 2, unit: cm^3}
  rho_w:   {value: 1.00, unit: g/cm^3}
  e_true:  {range: [0.45, 1.80], step: 0.01}
  Gs_true: {range: [2.60, 2.84], step: 0.01}

steps:
  M_s:     {expr: V * Gs_true * rho_w / (1 + e_true), unit: g, round: 1}
  M:       {expr: M_s + V * rho_w * e_true / (1 + e_true), unit: g, round: 1}
  rho_sat: {expr: M / V, unit: g/cm^3, note: Saturated density, plausible: [1, 3]}
  rho_d:   {expr: M_s / V, unit: g/cm^3, note: 'The solids, over the volume that the soil had before drying'}
  rho_sub: {expr: rho_sat - rho_w, unit: g/cm^3, symbol: "\\rho'", note: Buoyancy takes off the density of water}
  V_v:     {expr: (M - M_s) / rho_w, unit: cm^3, note: 'The soil is saturated, so the water fills the voids'}
  V_s:     {expr: V - V_v, unit: cm^3, note: Volume of the solids}
  e:       {expr: V_v / V_s, note: Void ratio, plausible: [0.1, 4]}
  Gs:      {expr: rho_d * (1 + e) / rho_w, note: From $\rho_d = G_s \rho_w / (1 + e)$}

text: |
  An undisturbed sample of saturated clay from below the water table has a volume of {{ V }} and a mass of {{ M }}.
  After drying in an oven its mass is {{ M_s }}. Take $\rho_w = {{ rho_w }}$. The questions are about the clay as it
  was in the ground.

parts:
  - {ask: Find the saturated density., answer: rho_sat, marks: 1}
  - ask: Find the dry density.
    answer: rho_d
    marks: 1
    mistakes:
      - name: over-volume-of-solids
        set: {rho_d: M_s / V_s}
        feedback: That is the density of the grains. Dry density is their mass over the whole volume, voids included.
  - ask: Find the submerged density.
    answer: rho_sub
    marks: 2
    mistakes:
      - name: from-dry-density
        set: {rho_sub: rho_d - rho_w}
        credit: 0.25
        feedback: Submerged soil is saturated, so the density of water comes off the saturated density.
      - name: unit-weight-off-density
        set: {rho_sub: rho_sat - 9.81 * rho_w}
        credit: 0.5
        feedback: 9.81 is the unit weight of water in kN/m³. From a density, take the density of water.
      - name: dry-density-subtracted
        when: abs(rho_d / rho_w - 1) > 0.04
        set: {rho_sub: rho_sat - rho_d}
        feedback: That is the water in a unit volume of the soil. Buoyancy takes off the whole density of water.
  - ask: Find the void ratio.
    answer: e
    marks: 3
    also_accept:
      - name: from-the-two-densities
        set: {V_v: (rho_sat - rho_d) * V / rho_w}
        feedback: The saturated and dry densities differ by $n \rho_w$.
    mistakes:
      - name: porosity-given
        set: {e: V_v / V}
        credit: 0.5
        feedback: That is the porosity. The void ratio compares the voids with the solids.
      - name: water-content-as-void-ratio
        set: {e: (M - M_s) / M_s}
        credit: 0.25
        feedback: That is the water content, a ratio of masses. The void ratio is a ratio of volumes.
  - ask: Find the specific gravity of the solids.
    answer: Gs
    marks: 2
    also_accept:
      - name: from-the-two-densities
        set: {Gs: rho_d / (rho_d - rho_sub)}
        feedback: The dry density less the submerged density is the water that the solids displace.
    mistakes:
      - name: bulk-density-used
        set: {Gs: rho_sat * (1 + e) / rho_w}
        credit: 0.5
        feedback: The mass of the solids leaves out the water, so use the dry density.

examples:
  - name: saturated-sample-densities
    given: {M: 190, V: 100, M_s: 160}
    expect: {rho_sat: 1.9, rho_d: 1.6, rho_sub: 0.9}
  # 80 cm3 of water and 100 cm3 of solids.
  - given: {M: 350, V: 180, M_s: 270}
    expect: {e: 0.8, Gs: 2.7}
