# Covers: the factors of safety of a block wall against sliding and overturning.
title: Sliding and overturning of a rectangular wall
topic: walls
minutes: 6

params:
  H:       {range: [2.0, 4.5], step: 0.1, unit: m}
  share:   {range: [0.40, 0.56], step: 0.01}
  Ka:      {range: [0.26, 0.35], step: 0.01}
  gamma:   {range: [16.0, 18.5], step: 0.5, unit: kN/m^3}
  mu:      {range: [0.40, 0.60], step: 0.05}
  gamma_c: {value: 24, unit: kN/m^3}

steps:
  B:  {expr: share * H, unit: m, round: 0.1}
  Pa: {expr: Ka * gamma * H^2 / 2, unit: kN/m}
  W:  {expr: gamma_c * B * H, unit: kN/m}
  Fs: mu * W / Pa
  Mr: {expr: W * B / 2, unit: kN*m/m, note: Moments about the toe}
  Mo: {expr: Pa * H / 3, unit: kN*m/m}
  Fo: Mr / Mo

text: |
  A concrete wall of rectangular section is {{ H }} high and {{ B }} thick, and weighs {{ gamma_c }}. Its smooth back
  retains dry sand, level with its top, with $\gamma = {{ gamma }}$ and $K_a = {{ Ka }}$. The coefficient of friction under
  its base is {{ mu }}. There is no soil in front of it.

parts:
  - ask: Find its factor of safety against sliding.
    answer: Fs
    marks: 3
    mistakes:
      - name: half-left-out
        set: {Pa: 2 * Pa}
        credit: 0.5
        feedback: The pressure diagram is a triangle.
      - name: factor-inverted
        set: {Fs: Pa / (mu * W)}
        credit: 0.5
        feedback: A factor of safety is the resisting force over the disturbing one.
  - ask: Find its factor of safety against overturning about the toe.
    answer: Fo
    marks: 2
    mistakes:
      - name: thrust-at-mid-height
        set: {Mo: Pa * H / 2}
        credit: 0.5
        feedback: The thrust of a triangle of pressure acts a third of the way up.

examples:
  # The thrust and its moment are summed over thin strips. The wall weighs 108 kN/m.
  - given: {H: 3, B: 1.5, Ka: 0.3, gamma: 17, mu: 0.5}
    expect: {Fs: 2.3529, Fo: 3.5294}
