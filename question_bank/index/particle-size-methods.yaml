# Covers: sieve and sedimentation analysis with their limits, and the types of grading.
title: Measuring and describing particle size
topic: index
minutes: 14

text: |
  The grading of a soil is found by sieving its coarse fraction and letting its fine fraction settle in water.

parts:
  - ask: On one set of labelled axes, sketch the grading curves of a well-graded, a uniform and a gap-graded soil.
    rubric:
      - {point: 'Percentage finer is plotted against size on a logarithmic scale, and the well-graded curve rises smoothly over a wide range.', marks: 1}
      - {point: The uniform curve is steep over a narrow range of sizes., marks: 1}
      - {point: The gap-graded curve has a level stretch where sizes are missing., marks: 1}
  - ask: State three assumptions of a sedimentation analysis, and say how a real soil departs from each.
    rubric:
      - point: >-
          One assumption with its departure. For example: the particles are spheres (clay particles are plates, so the
          size is only an equivalent diameter); each falls alone (neighbours and the wall interfere, and clay forms
          flocs); all have one specific gravity (minerals differ); the water is still (changes of temperature stir it).
        marks: 1
      - {point: A second assumption with its departure., marks: 1}
      - {point: A third assumption with its departure., marks: 1}
  - ask: Stokes' law is used only for diameters from about 0.2 mm down to 0.0002 mm. Why?
    choices:
      - Larger particles cause turbulence, and smaller ones show Brownian motion.
      - Larger particles show Brownian motion, and smaller ones cause turbulence.
      - Larger particles form flocs, and smaller ones dissolve in the water.
      - Larger particles are too angular, and smaller ones float on the water.
    answer: Larger particles cause turbulence, and smaller ones show Brownian motion.
    solution: The law needs laminar flow round the particle, and a particle that is heavy enough to settle at all.
  - ask: What happens if the dispersing agent is left out of a hydrometer test on a clay?
    choices:
      - Flocs settle quickly, so the clay fraction is underestimated.
      - Flocs settle slowly, so the clay fraction is overestimated.
      - The particles swell, so the clay fraction is overestimated.
      - The water is less viscous, but the clay fraction is unaffected.
    answer: Flocs settle quickly, so the clay fraction is underestimated.
    solution: A floc falls like one large particle, and is counted as silt.
  - ask: Why is a clayey sand washed through the 0.075 mm sieve before it is dried and sieved?
    choices:
      - Fines would cling to the grains and be counted as coarse soil.
      - Dry grains would break up and be counted as fine soil.
      - Salts would block the mesh and be counted as fine soil.
      - Flat grains would pass the mesh and be counted as too small.
    answer: Fines would cling to the grains and be counted as coarse soil.
    solution: Dry clay coats the sand and forms hard lumps, so dry sieving alone underestimates the fines.
