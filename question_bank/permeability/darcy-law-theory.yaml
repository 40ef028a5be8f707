# Covers: Darcy's law and its assumptions, the choice of test, and why a laboratory k can mislead.
title: Darcy's law and the measurement of permeability
topic: permeability
minutes: 14

text: A site investigation has to provide coefficients of permeability for the design of a deep excavation.

parts:
  - ask: State Darcy's law, define its terms, and give three conditions under which it holds.
    rubric:
      - {point: '$v = k i$ or $q = k i A$, where $i$ is the loss of total head per unit length and $A$ is the whole cross-section.', marks: 1}
      - {point: The flow is laminar., marks: 1}
      - {point: 'Two more, such as: the soil is saturated; the flow is steady; the soil is uniform; its skeleton does not change.', marks: 1}
  - ask: In which case is Darcy's law most likely to fail?
    choices:
      - Coarse rockfill under a steep gradient
      - Fine sand under a gentle gradient
      - Sandy silt under a steep gradient
      - Medium sand under a gentle gradient
    answer: Coarse rockfill under a steep gradient
    solution: Fast flow through large pores is turbulent, and the velocity is then no longer in proportion to the gradient.
  - ask: Which test best suits an undisturbed sample of clayey silt, with $k$ near $10^{-4}$ mm/s?
    choices: &tests [A falling-head test, A constant-head test, A field pumping test, "A sieve test, with Hazen's formula"]
    answer: A falling-head test
    solution: The flow is too small to collect accurately, but it shows clearly as a fall of level in a narrow standpipe.
  - ask: Which test gives the most reliable $k$ for the inflow from a thick, layered bed of sand and gravel?
    choices: *tests
    answer: A field pumping test
    solution: It averages a large volume of undisturbed ground, with the water flowing in the same direction as it will to the excavation.
  - ask: The same specimen is tested with water at 10 °C and then at 30 °C. How does the second value of $k$ compare with the first?
    choices:
      - It is higher, because the water is less viscous.
      - It is lower, because the water is less dense.
      - It is higher, because the warmer pores have expanded.
      - It is the same, because the soil is unchanged.
    answer: It is higher, because the water is less viscous.
    solution: $k$ is in proportion to the unit weight of the water over its viscosity, and the viscosity falls by about 40%.
  - ask: Give three reasons why a value of $k$ from the laboratory may differ greatly from that of the ground.
    rubric:
      - point: >-
          Any three, at one mark each: sampling or recompaction changes the void ratio and fabric; a small specimen misses
          fissures and seams; the test flow is vertical, while the field flow is often along the layers; air is trapped in
          the specimen; water leaks along the wall of the cell; the stress or the gradient is not that of the field.
        marks: 3
