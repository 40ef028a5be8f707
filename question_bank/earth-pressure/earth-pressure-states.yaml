# Covers: the three states of earth pressure and the wall movement that each needs; Rankine's assumptions.
title: States of earth pressure and Rankine's assumptions
topic: earth-pressure
minutes: 11

text: |
  A wall retains normally consolidated sand with an angle of friction $\phi'$.

parts:
  - ask: Sketch the thrust on the wall against the wall's movement in each direction. Mark the active, passive and at-rest states on your sketch.
    rubric:
      - {point: The state at rest is shown at zero movement., marks: 1}
      - {point: 'With movement away from the soil, the thrust falls to a least value, named active.', marks: 1}
      - {point: 'With movement into the soil, the thrust rises to a much greater limit, named passive.', marks: 1}
  - ask: How do the movements needed to reach the two limiting states compare?
    choices:
      - The passive state needs much more movement.
      - The active state needs much more movement.
      - The two states need about the same movement.
      - Neither of the states needs any movement.
    answer: The passive state needs much more movement.
    solution: In sand, a few thousandths of the wall's height gives the active state, and the passive state needs about ten times that or more.
  - ask: Which pressure should be used to design a stiff basement wall that is held by floors at its top and its base?
    choices: [at rest, active, passive]
    answer: at rest
    solution: The wall cannot move far enough for the soil to reach either limiting state.
  - ask: In Rankine's active state under level ground, at what angle to the horizontal do the failure planes lie?
    choices: ['$45° + \phi''/2$', '$45° - \phi''/2$', '$90° - \phi''$', '$\phi''$']
    answer: '$45° + \phi''/2$'
    solution: They lie at this angle to the major principal plane, which is horizontal in the active state.
  - ask: State three assumptions of Rankine's theory.
    rubric:
      - point: >-
          Any three, for one mark each: the soil is homogeneous and isotropic; its surface is a plane of great extent;
          the back of the wall is vertical; it is smooth; the wall moves enough to bring the soil to plastic equilibrium;
          the strain is plane; in the original theory, the soil is dry and cohesionless.
        marks: 3
