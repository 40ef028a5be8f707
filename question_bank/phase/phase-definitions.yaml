# Covers: the definitions and limits of w, e, n and S, two- and three-phase soil, and ways to measure water content.
title: Phase quantities and their measurement
topic: phase
minutes: 12

text: |
  A soil is a mixture of solid particles, water and air, and a few ratios describe how much there is of each.

parts:
  - ask: Define water content, void ratio, porosity and degree of saturation, each as a ratio of masses or of volumes.
    rubric:
      - {point: Water content is the mass of water over the mass of solids., marks: 1}
      - {point: Void ratio is the volume of voids over the volume of solids., marks: 1}
      - {point: Porosity is the volume of voids over the total volume., marks: 1}
      - {point: Degree of saturation is the volume of water over the volume of voids., marks: 1}
  - ask: Which two of these can each be greater than 1 (that is, 100%) in a real soil?
    choices:
      - water content and void ratio
      - water content and porosity
      - void ratio and degree of saturation
      - porosity and degree of saturation
    answer: water content and void ratio
    solution: >-
      Both are measured against the solids, and a soft clay or a peat can hold more water than solids. Porosity and
      saturation each compare a part with its whole.
  - ask: When does a soil have only two phases?
    choices:
      - when it is either oven-dry or fully saturated
      - when it is either at its loosest or at its densest
      - only when it is fully saturated
      - only when it is oven-dry
    answer: when it is either oven-dry or fully saturated
    solution: A dry soil is solids and air, and a saturated soil is solids and water.
  - ask: A peat is dried at about 60 °C. What would go wrong at the usual 105 to 110 °C?
    choices:
      - Organic matter would be lost, and the water content would come out too high.
      - Organic matter would be lost, and the water content would come out too low.
      - The sample would shrink, and the water content would come out too high.
      - A crust would seal water in, and the water content would come out too low.
    answer: Organic matter would be lost, and the water content would come out too high.
    solution: Solids that oxidise in the oven are counted as water, and the dry mass is too small as well.
  - ask: Name two ways to measure water content other than drying in a standard oven, and give a limitation of each.
    rubric:
      - point: >-
          One method with a limitation. For example: pycnometer ($G_s$ must be known); calcium carbide meter (a very
          small sample); sand bath or burning with alcohol (no control of temperature, so unfit for organic soil);
          nuclear gauge (needs calibration and a licensed source).
        marks: 1.5
      - {point: A second method with a limitation., marks: 1.5}
