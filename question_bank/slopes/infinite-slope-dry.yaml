# Covers: the stresses on a plane parallel to a long slope, its factor of safety, and the depth at which it fails.
title: An infinite slope with no pore pressure
topic: slopes
minutes: 14

params:
  beta:  {range: [30, 40], step: 1, unit: deg}
  phi:   {range: [22, 30], step: 1, unit: deg, symbol: "\\phi'"}
  c:     {range: [6, 18], step: 1, unit: kPa, symbol: "c'"}
  gamma: {range: [16.5, 19.5], step: 0.5, unit: kN/m^3}
  z:     {range: [1.2, 4.0], step: 0.1, unit: m}

steps:
  sigma: {expr: gamma * z * cos(beta)^2, unit: kPa, note: 'The column weighs $\gamma z b$, and its base is $b/\cos\beta$ long'}
  tau:   {expr: gamma * z * sin(beta) * cos(beta), unit: kPa}
  tau_f: {expr: c + sigma * tan(phi), unit: kPa, note: The strength on the plane}
  F:     tau_f / tau
  z_c:   {expr: c / (gamma * cos(beta)^2 * (tan(beta) - tan(phi))), unit: m, note: 'From $\tau = \tau_f$'}

require:
  - beta - phi > quantity(6.5, "deg")
  - 1.1 < F < 2.2

text: |
  A long, uniform slope stands at $\beta = {{ beta }}$. Its soil has $\gamma = {{ gamma }}$, $c' = {{ c }}$ and
  $\phi' = {{ phi }}$, and the pore pressure is zero throughout. Consider a slip plane parallel to the surface, at a
  vertical depth of {{ z }}.

figure: {image: slope-element.svg, caption: A column of the slope. It is not to scale.}

parts:
  - ask: Find the normal stress on the plane.
    answer: sigma
    marks: 2
    mistakes:
      - name: sloping-base-ignored
        set: {sigma: gamma * z * cos(beta)}
        credit: 0.5
        feedback: The force acts on a base of length $b/\cos\beta$, which gives a second $\cos\beta$.
      - name: vertical-stress-given
        set: {sigma: gamma * z}
        feedback: That is the vertical stress under level ground. Resolve the weight of the column normal to the plane.
  - ask: Find the shear stress on the plane.
    answer: tau
    marks: 2
    mistakes:
      - name: sloping-base-ignored
        set: {tau: gamma * z * sin(beta)}
        credit: 0.5
        feedback: The force acts on a base of length $b/\cos\beta$, so the stress has a factor $\cos\beta$.
      - name: strength-for-shear-stress
        set: {tau: c + sigma * tan(phi)}
        feedback: That is the strength of the plane, and the stress on it comes from the weight of the column.
  - ask: Find the factor of safety against slip on the plane.
    answer: F
    marks: 2
    mistakes:
      - name: cohesion-left-out
        set: {tau_f: sigma * tan(phi)}
        credit: 0.5
        feedback: That is the factor of safety of a soil with no cohesion.
  - ask: Find the vertical depth of this soil at which the slope would just fail.
    answer: z_c
    marks: 3
    mistakes:
      - name: friction-left-out
        set: {z_c: c / (gamma * sin(beta) * cos(beta))}
        credit: 0.5
        feedback: Friction resists the slip too, and it grows with depth.
      - name: depth-in-proportion
        set: {z_c: z * F}
        credit: 0.25
        feedback: Only the cohesive part of the factor of safety falls with depth.
      - name: tangent-of-difference
        set: {z_c: c / (gamma * cos(beta)^2 * tan(beta - phi))}
        credit: 0.5
        feedback: Subtract the two tangents, since $\tan\beta - \tan\phi'$ is not $\tan(\beta - \phi')$.

examples:
  # From resolving the weight of a column, and halving the interval for the depth.
  - given: {beta: 35, phi: 25, c: 12, gamma: 18, z: 2.5}
    expect: {sigma: 30.195, tau: 21.143, F: 1.2335, z_c: 4.2477}
