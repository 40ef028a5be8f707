# Covers: settling velocity by Stokes' law, and the size and percentage finer from a pipette sample.
title: Stokes' law and a pipette sample
topic: index
minutes: 14

params:
  D:     {range: [0.012, 0.050], step: 0.002, unit: mm}
  Gs:    {range: [2.62, 2.78], step: 0.01}
  eta:   {choices: [0.00100, 0.00095, 0.00089, 0.00085, 0.00080], unit: N*s/m^2}
  rho_w: {value: 1000, unit: kg/m^3}
  g:     {value: 9.81, unit: m/s^2}
  H:     {range: [300, 360], step: 10, unit: mm}
  h:     {value: 100, unit: mm}
  t:     {choices: [15, 20, 30, 45, 60, 90, 120, 180, 240], unit: min}
  M:     {range: [30, 50], step: 2, unit: g}
  V:     {value: 1000, unit: cm^3}
  V_p:   {value: 10, unit: cm^3}
  m:     {range: [0.070, 0.240], step: 0.002, unit: g}

steps:
  net: {expr: (Gs - 1) * rho_w * g, unit: N/m^3, symbol: "\\gamma'_s", note: Submerged unit weight of the particles}
  v:   {expr: net * D^2 / (18 * eta), unit: mm/s, note: 'Stokes'' law, worked in metres and seconds'}
  t_H: {expr: H / v, unit: min, note: The last of these particles starts at the surface}
  v_t: {expr: h / t, unit: mm/s, note: Anything faster than this has already passed the pipette}
  D_t: {expr: sqrt(18 * eta * v_t / net), unit: mm, note: 'Stokes'' law, solved for the diameter'}
  c0:  {expr: M / V, unit: g/cm^3, note: Concentration at the start}
  c:   {expr: m / V_p, unit: g/cm^3, note: Concentration in the sample}
  P:   {expr: c / c0, unit: '%', note: Finer particles are still there at their first concentration}

require:
  - 0.18 < P < 0.65

text: |
  In a sedimentation test, {{ M }} of a dry, fine soil with $G_s = {{ Gs }}$ is dispersed in water to make {{ V }} of
  uniform suspension, which stands {{ H }} deep in a cylinder. The water has a density of {{ rho_w }} and a dynamic
  viscosity of {{ eta }}. Treat the particles as spheres that obey Stokes' law, and take $g = {{ g }}$.

parts:
  - ask: Find the settling velocity of a particle of diameter {{ D }}.
    answer: v
    marks: 3
    mistakes:
      - name: buoyancy-forgotten
        set: {net: Gs * rho_w * g}
        credit: 0.5
        feedback: It is the submerged weight that drives the particle down, so use $G_s - 1$.
      - name: diameter-as-radius
        set: {v: 2 * net * D^2 / (9 * eta)}
        credit: 0.5
        feedback: The factor 2/9 goes with the radius. With the diameter it is 1/18.
      - name: gravity-left-out
        set: {net: '(Gs - 1) * rho_w * quantity(1, "m/s^2")'}
        credit: 0.5
        feedback: Stokes' law needs the unit weight, so multiply the density by $g$.
  - {ask: Find the time for all the particles of that size to reach the bottom., needs: [a], answer: t_H, marks: 2}
  - ask: >-
      A pipette sample is drawn from {{ h }} below the surface, {{ t }} after settling began. Find the diameter of the
      largest particle that it can contain.
    answer: D_t
    marks: 3
    mistakes:
      - name: full-depth-used
        set: {v_t: H / t}
        credit: 0.5
        feedback: A particle has to fall only as far as the pipette to be missed by it.
      - name: root-forgotten
        set: {D_t: '18 * eta * v_t / net / quantity(1, "m")'}
        credit: 0.5
        feedback: Stokes' law gives the square of the diameter, so take the root.
  - ask: >-
      The sample has a volume of {{ V_p }}, and holds {{ m }} of soil after allowing for the dispersing agent. Find the
      percentage of the soil that is finer than that diameter.
    needs: [c]
    answer: P
    marks: 2
    mistakes:
      - name: volumes-ignored
        set: {P: m / M}
        credit: 0.25
        feedback: The sample is only a small part of the suspension. Compare masses per unit volume.

examples:
  # From the balance of submerged weight and the drag, 3 pi eta D v.
  - given: {D: 0.02, Gs: 2.7, eta: 0.001, H: 100, t: 60, M: 50, m: 0.15}
    expect: {v: 0.3706, t_H: 4.4972, D_t: 0.0054755, P: 30}
