# Covers: Rankine's active state under sloping ground, on the vertical plane through a cantilever wall's heel.
title: Rankine's thrust from a sloping backfill
topic: walls
minutes: 13

params:
  H:     {range: [4.0, 8.0], step: 0.1, unit: m}
  share: {range: [0.50, 0.65], step: 0.01}
  phi:   {range: [30, 38], step: 1, unit: deg, symbol: "\\phi'"}
  beta:  {range: [15, 25], step: 1, unit: deg}
  gamma: {range: [16.0, 18.5], step: 0.1, unit: kN/m^3}

steps:
  t:    {expr: 0.09 * H, unit: m, round: 0.1}
  toe:  {expr: 0.17 * H, unit: m, round: 0.1}
  heel: {expr: share * H, unit: m, round: 0.1, symbol: L}
  Hv: {expr: H + heel * tan(beta), unit: m, symbol: H_v, note: The fill has risen over the length of the heel}
  r:  {expr: sqrt(cos(beta)^2 - cos(phi)^2), note: The root in the formula}
  Ka: {expr: cos(beta) * (cos(beta) - r) / (cos(beta) + r), plausible: [0.1, 1]}
  Pa: {expr: Ka * gamma * Hv^2 / 2, unit: kN/m}
  Ph: {expr: Pa * cos(beta), unit: kN/m, note: The thrust is parallel to the surface of the fill}
  Mh: {expr: Ph * Hv / 3, unit: kN*m/m, note: It acts at a third of the height of the plane}
  Pv: {expr: Pa * sin(beta), unit: kN/m}

require:
  - phi - beta > quantity(7.5, "deg")

text: |
  The cantilever wall in the figure retains dry sand with $\gamma = {{ gamma }}$ and $\phi' = {{ phi }}$. The surface
  rises from the top of the stem at $\beta = {{ beta }}$. The sand is in Rankine's active state on the vertical plane
  through the end of the heel, from the underside of the base up to the surface. At a depth $z$ on that plane the
  pressure is $K_a \gamma z$, where

  $$K_a = \cos\beta \, \frac{\cos\beta - r}{\cos\beta + r}, \qquad r = \sqrt{\cos^2\beta - \cos^2\phi'}$$

figure:
  kind: cantilever-wall
  height: H
  stem: t
  slab: t
  toe: toe
  heel: heel
  fill_slope: beta
  material: sand
  label: |
    Dry sand
    $\gamma$ = {{ gamma }}
    $\phi'$ = {{ phi }}

parts:
  - ask: Find $K_a$.
    answer: Ka
    marks: 1
    mistakes:
      - name: level-fill-coefficient
        set: {Ka: (1 - sin(phi)) / (1 + sin(phi))}
        feedback: That is the coefficient for level fill.
      - name: leading-cosine-left-out
        set: {Ka: (cos(beta) - r) / (cos(beta) + r)}
        credit: 0.25
        feedback: The fraction is multiplied by $\cos\beta$.
  - ask: Find the thrust on the vertical plane, per metre of wall.
    answer: Pa
    marks: 3
    mistakes:
      - name: rise-of-fill-left-out
        set: {Hv: H}
        credit: 0.5
        feedback: The plane reaches up to the sloping surface, so it is taller than the wall.
  - ask: Find the vertical component of that thrust.
    needs: [b]
    answer: Pv
    marks: 2
    mistakes:
      - name: inclined-at-phi
        set: {Pv: Pa * sin(phi)}
        credit: 0.5
        feedback: Rankine's thrust is parallel to the surface of the fill, so it is inclined at $\beta$.
      - name: sine-and-cosine-swapped
        set: {Pv: Pa * cos(beta), Ph: Pa * sin(beta)}
        credit: 0.5
        feedback: The thrust is at $\beta$ to the horizontal, so its vertical component takes the sine and its horizontal one the cosine.
  - ask: Find the moment of its horizontal component about the bottom of the toe, per metre of wall.
    needs: [b]
    answer: Mh
    marks: 2
    mistakes:
      - name: arm-from-wall-height
        set: {Mh: Ph * H / 3}
        credit: 0.5
        feedback: The thrust acts at a third of the height of the vertical plane, which is taller than the wall.
      - name: thrust-not-resolved
        set: {Ph: Pa}
        credit: 0.5
        feedback: The thrust is inclined at $\beta$, so its horizontal component is $P_a\cos\beta$.
      - name: sine-and-cosine-swapped
        set: {Ph: Pa * sin(beta)}
        credit: 0.5
        feedback: The thrust is at $\beta$ to the horizontal, so its vertical component takes the sine and its horizontal one the cosine.
      - name: thrust-at-mid-height
        set: {Mh: Ph * Hv / 2}
        credit: 0.5
        feedback: A triangle of pressure acts at a third of the height.

examples:
  # The thrust is the greatest found in a search over wedges, with the thrust parallel to the surface.
  - given: {H: 6, heel: 3, gamma: 18, phi: 34, beta: 20}
    expect: {Ka: 0.33811, Pa: 153.05, Pv: 52.346, Mh: 339.98}
