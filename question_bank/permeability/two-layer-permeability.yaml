# Covers: the equivalent permeabilities along and across two layers.
title: Equivalent permeability of two layers
topic: permeability
minutes: 5

params:
  H1: {range: [1.0, 3.0], step: 0.5, unit: m}
  H2: {range: [3.5, 7.0], step: 0.5, unit: m}
  k1: {range: [2.0e-5, 9.0e-5], step: 0.5e-5, unit: m/s}
  k2: {range: [1.0e-6, 8.0e-6], step: 0.5e-6, unit: m/s}

steps:
  kh: {expr: (k1 * H1 + k2 * H2) / (H1 + H2), unit: m/s, note: The layers have one gradient and their flows add}
  kv: {expr: (H1 + H2) / (H1 / k1 + H2 / k2), unit: m/s, note: The layers have one flow and their losses of head add}

text: |
  A level layer of fine sand, {{ H1 }} thick with $k = {{ k1 }}$, lies on {{ H2 }} of silty sand with $k = {{ k2 }}$.
  Each is isotropic and saturated.

parts:
  - ask: Find their equivalent permeability for horizontal flow.
    answer: kh
    marks: 2
    mistakes:
      - name: plain-mean
        set: {kh: (k1 + k2) / 2}
        credit: 0.25
        feedback: Weight each permeability by the thickness of its layer.
      - name: formulas-swapped
        set: {kh: (H1 + H2) / (H1 / k1 + H2 / k2)}
        credit: 0.25
        feedback: That is for flow across the layers.
  - ask: Find their equivalent permeability for vertical flow.
    answer: kv
    marks: 2
    mistakes:
      - name: taken-in-parallel
        set: {kv: (k1 * H1 + k2 * H2) / (H1 + H2)}
        credit: 0.25
        feedback: That is for flow along the layers.
      - name: total-thickness-left-out
        set: {kv: 'quantity(1, "m") / (H1 / k1 + H2 / k2)'}
        credit: 0.5
        feedback: The sum of $H/k$ is the resistance of the whole deposit, so divide the total thickness by it.
      - name: unweighted-harmonic-mean
        when: abs(2 / (1 / k1 + 1 / k2) / kv - 1) > 0.03
        set: {kv: 2 / (1 / k1 + 1 / k2)}
        credit: 0.25
        feedback: Each $1/k$ must be weighted by the thickness of its layer.
      - name: added-like-resistors
        set: {kv: 1 / (1 / k1 + 1 / k2)}
        credit: 0.25
        feedback: 'The thicknesses count too: add $H/k$ for the layers, and divide the total thickness by the sum.'

examples:
  # From the flows under a unit gradient along the layers, and a unit head across them.
  - given: {H1: 2, H2: 4, k1: 5.0e-5, k2: 2.0e-6}
    expect: {kh: 1.8e-05, kv: 2.9412e-06}
