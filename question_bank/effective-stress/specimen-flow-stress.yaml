# Covers: effective stress in a specimen with steady upward or downward flow.
title: Effective stress in sand with vertical flow
topic: effective-stress
minutes: 12

params:
  direction: {choices: [upward, downward]}
  L:       {range: [20, 45], step: 1, unit: cm}
  hw:      {range: [14, 30], step: 1, unit: cm}
  A:       {choices: [50, 60, 80, 100, 120], unit: cm^2}
  k:       {range: [0.004, 0.030], step: 0.001, unit: cm/s}
  i_true:  {range: [0.25, 0.60], step: 0.01}
  e:       {range: [0.55, 0.80], step: 0.01}
  gamma_w: {value: 9.81, unit: kN/m^3}

steps:
  gamma_sat: {expr: (2.66 + e) / (1 + e) * gamma_w, unit: kN/m^3, round: 0.1}
  Q: {expr: k * i_true * A, unit: cm^3/s, round: 0.001, symbol: q}
  i: {expr: Q / (k * A), note: Darcy's law}
  h: {expr: i * L, unit: cm, note: Head lost across the specimen}
  sigma: {expr: gamma_w * hw + gamma_sat * L, unit: kPa, note: Total stress at the base}
  u:
    expr: gamma_w * (hw + L + h) if direction == "upward" else gamma_w * (hw + L - h)
    unit: kPa
    note: The pressure head at the base is its depth below the water level in the side tank
  eff_base: {expr: sigma - u, unit: kPa, symbol: "\\sigma'_\\mathrm{base}"}
  eff_mid:
    expr: eff_base / 2
    unit: kPa
    symbol: "\\sigma'_\\mathrm{mid}"
    note: Effective stress grows in a straight line from zero at the top of the sand

  # Only the other accepted methods use these.
  sigma_mid: {expr: gamma_w * hw + gamma_sat * L / 2, unit: kPa}
  u_mid: {expr: (gamma_w * hw + u) / 2, unit: kPa}

require:
  - direction == "upward" or h < hw

text: |
  Water flows steadily {{ direction }} at {{ Q }} through a specimen of sand {{ L }} high and {{ A }} in cross-section,
  which rests on a screen. Water stands {{ hw }} deep over the sand, and both water levels are kept constant. The sand
  has a saturated unit weight of {{ gamma_sat }} and a coefficient of permeability of {{ k }}. Neglect friction on the
  walls and any loss of head outside the sand. Take $\gamma_w = {{ gamma_w }}$.

figure:
  kind: vertical-flow
  direction: direction
  length: '{{ L }}'
  cover: '{{ hw }}'
  head: $h$
  caption: Not to scale

parts:
  - ask: Find the hydraulic gradient in the sand.
    answer: i
    marks: 2
    mistakes:
      - name: critical-gradient-given
        set: {i: gamma_sat / gamma_w - 1}
        feedback: That is the gradient at which the sand would boil. The actual one comes from Darcy's law.
      - name: standing-water-as-head-loss
        when: abs(hw / L / i - 1) > 0.04
        set: {i: hw / L}
        feedback: The depth of water over the sand is not the head lost in it. Use Darcy's law, $q = k i A$.
  - ask: Find the difference $h$ between the two water levels.
    answer: h
    marks: 1
    mistakes:
      - name: standing-water-in-path
        set: {h: i * (L + hw)}
        credit: 0.25
        feedback: Head is lost only in the sand, so multiply the gradient by the height of the sand alone.
  - ask: Find the pore pressure at the base of the sand.
    answer: u
    marks: 2
    mistakes:
      - name: still-water
        set: {u: gamma_w * (hw + L)}
        credit: 0.25
        feedback: That is the pressure in still water. With flow, the head at the base differs from it by $h$.
      - name: flow-reversed
        set: {u: 'gamma_w * (hw + L - h) if direction == "upward" else gamma_w * (hw + L + h)'}
        credit: 0.5
        feedback: Head falls along the flow, so upward flow raises the pressure at the base and downward flow lowers it.
      - name: centimetres-as-metres
        set: {u: 100 * u, sigma: 100 * sigma}
        credit: 0.75
        feedback: The unit weights are in kN/m³, so the lengths must be in metres.
      - name: still-water-in-centimetres
        set: {u: 100 * gamma_w * (hw + L), sigma: 100 * sigma}
        credit: 0.25
        feedback: Put the lengths in metres, and allow for the head $h$ that the flow loses in the sand.
  - ask: Find the effective vertical stress at the base of the sand.
    answer: eff_base
    marks: 2
    mistakes:
      - name: open-water-left-out
        set: {sigma: gamma_sat * L}
        credit: 0.5
        feedback: The water over the sand adds to the total stress as well as to the pore pressure.
  - ask: Find the effective vertical stress at mid-height of the sand.
    answer: eff_mid
    marks: 2
    also_accept:
      - name: total-less-pore-pressure
        set: {eff_mid: sigma_mid - u_mid}
        feedback: Both stresses vary linearly through the specimen.
    mistakes:
      - name: whole-loss-at-mid-height
        set: {eff_mid: '(gamma_sat - gamma_w) * L / 2 + gamma_w * (-h if direction == "upward" else h)'}
        credit: 0.5
        feedback: Only half of the head has been lost at mid-height.
      - name: open-water-left-out
        set: {eff_mid: gamma_sat * L / 2 - u_mid}
        credit: 0.5
        feedback: The water over the sand adds to the total stress as well as to the pore pressure.

examples:
  - name: upward-flow-specimen
    given: {direction: upward, Q: 0.06, L: 12, A: 50, k: 0.002, gamma_sat: 19.1, hw: 10}
    expect: {h: 7.2000, i: 0.60000, eff_mid: 0.20424, eff_base: 0.40848}
  # Buoyant weight plus seepage force: 0.3 x (10.19 + 0.5 x 9.81).
  - given: {direction: downward, Q: 0.5, L: 30, A: 100, k: 0.01, gamma_sat: 20, hw: 15}
    expect: {i: 0.5, u: 2.943, eff_base: 4.5285}
