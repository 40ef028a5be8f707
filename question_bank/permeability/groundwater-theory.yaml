# Covers: aquifers and the beds that confine them, specific yield and retention, kinds of soil water, and capillarity.
title: Water in the ground
topic: permeability
minutes: 14

text: A town plans to draw its water from wells, and has had the strata beneath it surveyed.

parts:
  - ask: A bed of intact clay holds much water, but passes practically none. What is such a bed called?
    choices: &beds [aquifer, aquitard, aquiclude, aquifuge]
    answer: aquiclude
    solution: An aquiclude is porous, but practically impermeable.
  - ask: A bed of sandy silt yields too little water for a well, but lets a significant amount leak slowly through it. What is it called?
    choices: *beds
    answer: aquitard
    solution: An aquitard retards the flow without stopping it.
  - ask: A mass of unjointed granite neither holds water nor passes it. What is it called?
    choices: *beds
    answer: aquifuge
    solution: An aquifuge has no connected pores.
  - ask: Define specific yield and specific retention, relate them to the porosity, and say how they differ between a gravel and a clay.
    rubric:
      - {point: 'Specific yield is the volume of water that drains by gravity from a saturated soil, per unit total volume.', marks: 1}
      - {point: 'Specific retention is the volume held back against gravity, per unit total volume. The two add up to the porosity.', marks: 1}
      - {point: 'A gravel has a high yield and a low retention, and a clay the reverse.', marks: 1}
  - ask: Distinguish between free (gravitational) water, capillary water and adsorbed water.
    rubric:
      - {point: Free water moves through the pores under gravity and can be drained., marks: 1}
      - {point: Capillary water is held above the water table by surface tension., marks: 1}
      - {point: 'Adsorbed water is bound to the surfaces of the particles by electrical forces, and does not flow under gravity.', marks: 1}
  - ask: Which statement about the saturated capillary zone above a water table is true?
    choices:
      - Its pore pressure is below atmospheric, and it is thicker in finer soil.
      - Its pore pressure is below atmospheric, and it is thicker in coarser soil.
      - Its pore pressure is above atmospheric, and it is thicker in finer soil.
      - Its pore pressure is above atmospheric, and it is thicker in coarser soil.
    answer: Its pore pressure is below atmospheric, and it is thicker in finer soil.
    solution: The water hangs from the menisci, and the height of rise is in inverse proportion to the size of the pores.
