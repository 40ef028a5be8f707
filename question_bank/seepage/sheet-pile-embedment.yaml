# Covers: embedment for safety against piping and heave; a loaded filter on Terzaghi's prism; piping and its remedies.
title: Embedment of a sheet pile against piping and heave
topic: seepage
minutes: 16

params:
  H:         {range: [3.5, 8.0], step: 0.1, unit: m}
  gamma_sat: {range: [18.6, 20.8], step: 0.1, unit: kN/m^3, symbol: '\gamma_\mathrm{sat}'}
  gamma_f:   {range: [17.0, 19.0], step: 0.5, unit: kN/m^3}
  reach:     {range: [0.70, 0.95], step: 0.05}
  F_p:       {choices: [3.0, 3.5, 4.0]}
  F_h:       {choices: [4.0, 4.5, 5.0]}
  C0:        {value: 0.354}
  gamma_w:   {value: 9.81, unit: kN/m^3}

steps:
  D: {expr: reach * H, unit: m, round: 0.5}

  gamma_b: {expr: gamma_sat - gamma_w, unit: kN/m^3, symbol: "\\gamma'", note: Submerged unit weight}
  i_c: {expr: gamma_b / gamma_w, note: Critical gradient}
  D_p: {expr: F_p * H / (pi * i_c), unit: m, note: The exit gradient must not pass $i_c / F_p$}
  D_h:
    expr: F_h * C0 * H * gamma_w / gamma_b
    unit: m
    note: The prism weighs $\gamma' D^2 / 2$, and the excess water force on its base is $C_0 H \gamma_w D / 2$
  F: {expr: gamma_b * D / (C0 * H * gamma_w), note: Factor of safety against heave as driven}
  t:
    expr: (F_h * C0 * H * gamma_w - gamma_b * D) / gamma_f
    unit: m
    note: The filter adds its full weight to that of the prism

require:
  - 1.5 < F < 0.7 * F_h
  - t < quantity(3, "m")

text: |
  A sheet-pile wall in a very deep bed of sand is to hold back {{ H }} of water, with the water on the other side at ground
  level. The sand has a saturated unit weight of {{ gamma_sat }}. For a pile driven to a depth $D$ in such a bed, under a
  head $H$, the exit gradient is $H / (\pi D)$. The mean excess head on the base of Terzaghi's prism, which is $D$ deep and
  $D/2$ wide, is $C_0 H$, with $C_0 = {{ C0 }}$. Take $\gamma_w = {{ gamma_w }}$.

parts:
  - ask: Find the depth of driving that gives a factor of safety of {{ F_p }} against piping, by Harza's method.
    answer: D_p
    marks: 2
    mistakes:
      - name: saturated-unit-weight
        set: {gamma_b: gamma_sat}
        credit: 0.5
        feedback: The critical gradient is the submerged unit weight over that of water.
      - name: factor-inverted
        set: {D_p: H / (pi * i_c * F_p)}
        credit: 0.5
        feedback: The exit gradient must be less than the critical one, so divide $i_c$ by the factor.
      - name: critical-gradient-as-one
        when: abs(i_c - 1) > 0.03
        set: {i_c: 1}
        credit: 0.5
        feedback: The critical gradient is only roughly 1, so work it out for this sand.
  - ask: Find the depth of driving that gives a factor of safety of {{ F_h }} against heave of the prism.
    answer: D_h
    marks: 2
    mistakes:
      - name: saturated-unit-weight
        set: {gamma_b: gamma_sat}
        credit: 0.5
        feedback: The excess head is resisted by the submerged weight of the prism.
  - ask: On site, the piles can be driven only {{ D }}. Find the factor of safety against heave.
    answer: F
    marks: 2
    mistakes:
      - name: factor-inverted
        set: {F: 1 / F}
        credit: 0.5
        feedback: The factor of safety is the submerged weight over the uplift.
      - name: saturated-unit-weight
        set: {gamma_b: gamma_sat}
        credit: 0.5
        feedback: The excess head is resisted by the submerged weight of the prism.
      - name: piping-factor-given
        set: {F: i_c * pi * D / H}
        credit: 0.25
        feedback: That is the factor against piping. For heave, compare the prism's submerged weight with the uplift on its base.
  - ask: |
      A free-draining filter with a unit weight of {{ gamma_f }} is to be laid on the downstream side, wholly above the
      water. Find the thickness that brings the factor against heave up to {{ F_h }}.
    needs: [c]
    answer: t
    marks: 3
    also_accept:
      - name: from-the-shortfall-in-depth
        set: {t: gamma_b * (D_h - D) / gamma_f}
      - name: from-the-shortfall-in-the-factor
        set: {t: (F_h - F) * C0 * H * gamma_w / gamma_f}
    mistakes:
      - name: filter-submerged
        set: {t: t * gamma_f / (gamma_f - gamma_w)}
        credit: 0.5
        feedback: The filter is above the water, so all of its weight counts.
      - name: prism-weight-forgotten
        set: {t: F_h * C0 * H * gamma_w / gamma_f}
        credit: 0.5
        feedback: The prism's own submerged weight resists the uplift too.
  - ask: Describe how piping develops under a structure that holds back water. Give two remedies, other than a filter or deeper piles.
    rubric:
      - {point: 'Where the exit gradient is too high, grains are carried away at the downstream surface.', marks: 1}
      - {point: 'The cavity shortens the path and draws in more flow, so a channel erodes back towards the upstream side.', marks: 1}
      - {point: 'Any two of: an impervious upstream blanket or a longer floor; relief wells or drains; a lower head, or a higher tailwater; grouting.', marks: 1}

examples:
  # The submerged unit weight is 9.81 kN/m3, so the critical gradient is 1. The uplift is 17.364 kPa.
  - name: unit-critical-gradient
    given: {H: 5, gamma_sat: 19.62, F_p: 3, F_h: 4, D: 4, gamma_f: 18}
    expect: {D_p: 4.7746, D_h: 7.08, F: 2.2599, t: 1.6786}
