# Covers: Coulomb's active coefficient for a rough, battered back under sloping fill; the thrust and its components.
title: Coulomb's thrust on a battered wall
topic: walls
minutes: 14

params:
  H:     {range: [3.5, 8.0], step: 0.1, unit: m}
  phi:   {range: [30, 38], step: 1, unit: deg, symbol: "\\phi'"}
  delta: {range: [16, 24], step: 1, unit: deg}
  eta:   {range: [6, 15], step: 1, unit: deg}
  beta:  {range: [8, 20], step: 1, unit: deg}
  gamma: {range: [16.0, 18.5], step: 0.1, unit: kN/m^3}

steps:
  top:  {expr: 0.15 * H, unit: m, round: 0.1}
  base: {expr: 0.6 * H, unit: m, round: 0.1}
  # For the figure: the plane at which the wedge's thrust is greatest.
  theta:
    solve: 1 / tan(theta - phi) + tan(theta - phi - delta - eta) == 1 / tan(theta - beta) + tan(theta - eta)
    between: [40, 80]
    unit: deg
  r:  {expr: sqrt(sin(phi + delta) * sin(phi - beta) / (cos(eta + delta) * cos(eta - beta))), note: The root in the formula}
  Ka: {expr: cos(phi - eta)^2 / (cos(eta)^2 * cos(eta + delta) * (1 + r)^2), plausible: [0.1, 1]}
  Pa: {expr: Ka * gamma * H^2 / 2, unit: kN/m}
  psi: {expr: eta + delta, unit: deg, note: 'The normal to the back dips at $\eta$, and the thrust dips at $\delta$ to the normal'}
  Ph: {expr: Pa * cos(psi), unit: kN/m}
  Pv: {expr: Pa * sin(psi), unit: kN/m}

require:
  - delta <= 0.7 * phi
  - abs(eta - beta) > quantity(1, "deg")

text: |
  A gravity wall {{ H }} high retains dry sand with $\gamma = {{ gamma }}$ and $\phi' = {{ phi }}$. Its back is at
  $\eta = {{ eta }}$ to the vertical, with the heel under the fill, and the angle of wall friction is
  $\delta = {{ delta }}$. The fill rises at $\beta = {{ beta }}$. Coulomb's active thrust is $K_a \gamma H^2/2$, where
  $H$ is the vertical height and

  $$K_a = \frac{\cos^2(\phi' - \eta)}{\cos^2\eta \, \cos(\eta + \delta) \, (1 + r)^2}, \qquad
  r = \sqrt{\frac{\sin(\phi' + \delta) \, \sin(\phi' - \beta)}{\cos(\eta + \delta) \, \cos(\eta - \beta)}}$$

figure:
  kind: gravity-wall
  height: H
  top: top
  base: base
  batter: eta
  fill_slope: beta
  planes: [{angle: theta}]
  material: sand
  label: |
    Dry sand
    $\gamma$ = {{ gamma }}
    $\phi'$ = {{ phi }}
  caption: The dashed line is the base of the critical wedge.

parts:
  - ask: A design spreadsheet is to be tested against your value of $K_a$. Find it.
    answer: Ka
    figures: 5
    marks: 3
    mistakes:
      - name: root-left-out
        set: {r: r^2}
        credit: 0.5
        feedback: The square root in $r$ has been left out.
      - name: bracket-not-squared
        set: {Ka: Ka * (1 + r)}
        credit: 0.5
        feedback: The bracket $(1 + r)$ is squared.
      - name: sign-of-beta
        set: {r: sqrt(sin(phi + delta) * sin(phi - beta) / (cos(eta + delta) * cos(eta + beta)))}
        credit: 0.5
        feedback: The last cosine in $r$ is of $\eta - \beta$.
  - ask: Find the active thrust per metre of wall.
    answer: Pa
    marks: 2
    mistakes:
      - name: half-left-out
        set: {Pa: Ka * gamma * H^2}
        credit: 0.5
        feedback: The pressure grows from zero at the top, so the diagram is a triangle and not a rectangle.
  - ask: Find the horizontal component of the thrust.
    answer: Ph
    marks: 2
    mistakes:
      - &batter
        name: batter-left-out
        set: {psi: delta}
        credit: 0.5
        feedback: The thrust is at $\delta$ to the normal to the back, and that normal is itself at $\eta$ to the horizontal.
      - &friction
        name: wall-friction-reversed
        set: {psi: abs(eta - delta)}
        credit: 0.5
        feedback: The wedge slides down the wall and drags it downwards, so $\delta$ adds to $\eta$.
      - &swapped
        name: sine-and-cosine-swapped
        set: {psi: 'quantity(90, "deg") - psi'}
        credit: 0.5
        feedback: The thrust is at $\eta + \delta$ to the horizontal, so its horizontal component takes the cosine.
  - ask: Find the downward component of the thrust.
    answer: Pv
    marks: 2
    mistakes: [*batter, *friction, *swapped]

examples:
  # The thrust is the greatest found in a search over wedges, each solved by resolving its forces.
  - given: {H: 6, gamma: 18, phi: 32, delta: 20, eta: 10, beta: 15}
    expect: {theta: 55.48, Ka: 0.4449, Pa: 144.15, Ph: 124.83, Pv: 72.073}
