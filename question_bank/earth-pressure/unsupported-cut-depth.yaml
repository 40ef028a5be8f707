# Covers: the depth of a tension crack, and the critical depth of a vertical cut, from Rankine's pressures.
title: Depth of an unsupported vertical cut
topic: earth-pressure
minutes: 10

params:
  c:     {range: [10, 28], step: 1, unit: kPa}
  phi:   {range: [12, 26], step: 1, unit: deg}
  gamma: {range: [16.5, 19.5], step: 0.1, unit: kN/m^3}
  F:     {choices: [1.5, 1.75, 2.0]}

steps:
  Ka:    {expr: (1 - sin(phi)) / (1 + sin(phi)), note: Rankine's active coefficient}
  z0:    {expr: 2 * c / (gamma * sqrt(Ka)), unit: m, note: 'Here $K_a \gamma z - 2c\sqrt{K_a} = 0$'}
  Hc:    {expr: 2 * z0, unit: m, note: The pressure below $z_0$ then balances the tension above it}
  c_m:   {expr: c / F, unit: kPa, note: The mobilised strength}
  phi_m: {expr: atan(tan(phi) / F), unit: deg}
  Km:    (1 - sin(phi_m)) / (1 + sin(phi_m))
  Hs:    {expr: 4 * c_m / (gamma * sqrt(Km)), unit: m}

text: |
  A trench with vertical sides is to be dug with no support in a partly saturated silty clay with
  $\gamma = {{ gamma }}$. In terms of total stress, $c = {{ c }}$ and $\phi = {{ phi }}$.
  The ground is level and unloaded, and the water table is deep. Use Rankine's theory.

figure:
  kind: slope
  angle: 'quantity(90, "deg")'
  material: clay
  label: |
    Silty clay
    $c$ = {{ c }}, $\phi$ = {{ phi }}
    $\gamma$ = {{ gamma }}

parts:
  - ask: Find the depth down to which the active pressure is a tension.
    answer: z0
    marks: 2
    mistakes:
      - name: root-on-top
        set: {z0: 2 * c * sqrt(Ka) / gamma}
        credit: 0.5
        feedback: Solving $K_a \gamma z = 2c\sqrt{K_a}$ leaves $\sqrt{K_a}$ below the line.
      - name: root-left-out
        set: {z0: 2 * c / (gamma * Ka)}
        credit: 0.5
        feedback: The cohesion term is $2c\sqrt{K_a}$.
      - name: depth-for-undrained-clay
        set: {z0: 2 * c / gamma}
        credit: 0.25
        feedback: That formula is for $\phi = 0$. With friction, $\sqrt{K_a}$ comes below the line.
  - ask: Find the critical depth of the cut, at which the total active thrust, with the tension counted, is zero.
    answer: Hc
    marks: 1
    mistakes:
      - name: depth-for-undrained-clay
        set: {Hc: 4 * c / gamma}
        feedback: That formula is for $\phi = 0$. With friction, $\sqrt{K_a}$ comes below the line.
  - ask: Find the critical depth again, with both $c$ and $\tan\phi$ divided by a factor of {{ F }}.
    needs: [b]
    answer: Hs
    marks: 3
    mistakes:
      - name: friction-not-factored
        set: {Hs: Hc / F}
        credit: 0.25
        feedback: Dividing the depth by the factor reduces only $c$. It applies to $\tan\phi$ as well, which raises $K_a$.
      - name: root-on-top
        set: {Hs: 4 * c_m * sqrt(Km) / gamma}
        credit: 0.5
        feedback: The critical depth has $\sqrt{K_a}$ below the line.
      - name: root-left-out
        set: {Hs: 4 * c_m / (gamma * Km)}
        credit: 0.5
        feedback: The cohesion term is $2c\sqrt{K_a}$.
  - ask: Why may a real cut fail before it reaches the critical depth?
    needs: [b]
    choices:
      - The soil cracks, and so carries no tension.
      - The passive pressure grows faster than the active.
      - The soil is heavier once it has dried out.
      - Friction acts only on horizontal planes.
    answer: The soil cracks, and so carries no tension.
    solution: The critical depth counts on tension near the top. A crack removes it, and may fill with water.

examples:
  # The two depths of the cut are the least at which any plane wedge slides.
  - given: {c: 20, phi: 20, gamma: 18, F: 1.5}
    expect: {z0: 3.1737, Hc: 6.3473, Hs: 3.7679}
