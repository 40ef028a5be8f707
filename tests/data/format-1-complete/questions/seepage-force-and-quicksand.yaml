# Covers: deriving the seepage force on unit volume and the critical gradient; the quick condition, and why clay and gravel escape it.
title: Seepage force and the quick condition
topic: seepage
minutes: 16

text: |
  Water flows up through a column of saturated sand of length $L$ and cross-sectional area $A$, and loses a head $h$ in
  doing so. Water stands on it to a depth $d$. The sand has a void ratio $e$, and its grains have a specific gravity $G_s$.
  The unit weight of water is $\gamma_w$. Ignore friction on the sides.

figure:
  kind: vertical-flow
  direction: upward
  length: $L$
  cover: $d$
  head: $h$

parts:
  - ask: From the water pressures on the two ends of the column, derive the seepage force on unit volume of the sand.
    rubric:
      - {point: 'The pressure on the base exceeds that on the top by $\gamma_w (L + h)$.', marks: 1}
      - {point: 'The part $\gamma_w L$ is there in still water, as buoyancy. The rest is due to the flow, and gives a force $\gamma_w h A$.', marks: 1}
      - {point: 'Divided by the volume $A L$, this is $\gamma_w h / L$, or $i \gamma_w$.', marks: 1}
  - ask: Write the seepage force on unit volume in terms of $h$, $L$ and $\gamma_w$.
    formula: gamma_w * h / L
    variables: {h: [0.2, 2], L: [0.5, 3], gamma_w: [9, 11]}
    marks: 1
  - ask: Explain what is meant by the quick condition, and derive the gradient at which it sets in, in terms of $G_s$ and $e$.
    rubric:
      - {point: 'Upward flow brings the effective stress to zero, so that a soil with no cohesion has no shear strength.', marks: 1}
      - {point: "Equating the seepage force to the submerged weight, or the pore pressure to the total stress, gives $i_c \\gamma_w = \\gamma'$.", marks: 1}
      - {point: "Substitutes $\\gamma' = (G_s - 1) \\gamma_w / (1 + e)$, or its equivalent, to reach $i_c$.", marks: 1}
  - ask: Write the critical gradient in terms of $G_s$ and $e$.
    formula: (G_s - 1) / (1 + e)
    variables: {G_s: [2.5, 2.9], e: [0.4, 1.1]}
    marks: 1
  - ask: Why does a clay not usually boil, even at its critical gradient?
    choices:
      - Cohesion still holds its particles together.
      - Its particles are much denser than the grains of a sand.
      - Water flowing through it exerts no force on its particles.
      - Its pore pressure cannot rise above the hydrostatic value.
    answer: Cohesion still holds its particles together.
    solution: A clay keeps some strength with no effective stress. A layer of it may lift or crack, but it does not boil.
  - ask: Why is the quick condition rare in coarse sand and gravel?
    choices:
      - The flow needed to keep up the gradient is seldom available.
      - Their critical gradient is several times that of a fine sand.
      - Their grains are held together by capillary suction.
      - Their strength does not depend on the effective stress.
    answer: The flow needed to keep up the gradient is seldom available.
    solution: The critical gradient does not depend on grain size, but in so permeable a soil it takes a very large discharge.
