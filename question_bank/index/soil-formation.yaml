# Covers: weathering, residual and transported deposits, and named soils.
title: How soils are formed
topic: index
minutes: 12

text: |
  The way in which a soil was formed and laid down explains much of its behaviour.

parts:
  - ask: How does physical weathering differ from chemical weathering? For each, name two agents or processes, and the kind of soil that results.
    rubric:
      - {point: 'Physical weathering breaks rock up without changing its minerals: any two of frost, temperature change, abrasion, unloading and roots.', marks: 1}
      - {point: 'It gives granular soil, such as gravel or sand.', marks: 1}
      - {point: 'Chemical weathering makes new minerals: any two of hydrolysis, hydration, oxidation, carbonation and solution.', marks: 1}
      - {point: It gives clay., marks: 1}
  - ask: Which is typical of a residual soil?
    choices:
      - It grades downwards into the rock from which it formed.
      - It lies in thin layers that are sorted by particle size.
      - It has rounded grains from many different kinds of rock.
      - It rests with a sharp boundary on an unrelated rock.
    answer: It grades downwards into the rock from which it formed.
    solution: A residual soil has stayed where it weathered. Sorting, rounding and a sharp base are all signs of transport.
  - ask: Which kind of deposit is laid down in the still water of a lake?
    choices: [lacustrine, alluvial, aeolian, colluvial]
    answer: lacustrine
    solution: Alluvial soil is left by rivers, aeolian soil by wind, and colluvial soil by gravity.
  - ask: Which is a uniform, wind-blown silt that stands in steep cuts but may collapse when it is wetted?
    choices: [loess, marl, till, loam]
    answer: loess
    solution: Loess has an open structure that is held by a weak cement, which water softens.
  - ask: Which is a clay, formed from volcanic ash, that swells greatly and is used in drilling mud?
    choices: [bentonite, laterite, varved clay, peat]
    answer: bentonite
    solution: Bentonite is mostly montmorillonite.
  - ask: Explain why a glacial till is usually well graded, while a dune sand is uniform.
    rubric:
      - {point: 'Ice carries every size together, from clay to boulders, and drops it unsorted.', marks: 1}
      - {point: 'Wind sorts grains by size, so a dune holds only a narrow range of sizes.', marks: 1}
