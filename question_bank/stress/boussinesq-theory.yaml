# Covers: Boussinesq's assumptions; the singularity under a point load; how the shape and size of a footing set the depth that it stresses.
title: Assumptions and limits of Boussinesq's solution
topic: stress
minutes: 12

text: |
  Boussinesq's solution gives the stresses that a vertical point load on the surface adds in the ground. The stresses
  under footings are found by adding up such loads.

parts:
  - ask: State four assumptions that the solution makes about the ground.
    rubric:
      - {point: 'It is linearly elastic, so that stress is proportional to strain.', marks: 1}
      - {point: 'It is homogeneous, with the same properties at every point.', marks: 1}
      - {point: 'It is isotropic, with the same properties in every direction.', marks: 1}
      - {point: 'It is semi-infinite, below a level surface.', marks: 1}
    solution: That the ground is weightless, or unstressed before it is loaded, may stand in place of any one of the four points.
  - ask: On which elastic constants does the added **vertical** stress depend?
    choices:
      - On neither Young's modulus nor Poisson's ratio
      - On Young's modulus but not on Poisson's ratio
      - On Poisson's ratio but not on Young's modulus
      - On both Young's modulus and Poisson's ratio
    answer: On neither Young's modulus nor Poisson's ratio
    solution: It depends only on the load and the position. The horizontal stresses do depend on Poisson's ratio.
  - ask: What stress does the solution give immediately under the load? Explain why this does not happen under a real footing.
    rubric:
      - {point: 'The stress is infinite there.', marks: 1}
      - {point: 'A real load acts over an area and not at a point, so the pressure is finite (or: real soil would yield).', marks: 1}
  - ask: When may a square footing be treated as a point load, with an error of no more than about 5% on its axis?
    choices:
      - At depths of more than three times its width
      - At depths of less than one third of its width
      - At any depth, provided that the footing is rigid
      - At any depth, provided that the soil is a sand
    answer: At depths of more than three times its width
    solution: At three widths down, a point load gives $0.0531q$ and the loaded square gives $0.0507q$.
  - ask: >-
      A square footing and a long strip footing have the same width $B$ and pressure $q$. Compare the depths to which they
      add a significant stress, and explain the difference. Say which is the better choice where soft clay lies at depth.
    rubric:
      - {point: 'The square spreads its load in two directions, and the strip in only one.', marks: 1}
      - {point: 'So the strip reaches much deeper.', marks: 1}
      - {point: 'The square is better, since it adds less stress to the clay and so causes less settlement.', marks: 1}
    solution: The stress falls to $0.1q$ at about $6B$ below the strip and $2B$ below the square. These figures are not required.
