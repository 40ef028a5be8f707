# Covers: why soil is compacted, what governs the result, the lubrication and double-layer theories, and the two Proctor tests.
title: Why and how soil compacts
topic: compaction
minutes: 16

text: A clayey soil is being assessed in the laboratory for use in a road embankment.

parts:
  - ask: Give three reasons for compacting the fill, and name four factors that govern the dry density reached.
    rubric:
      - {point: 'Any three, at half a mark each: greater strength or bearing capacity; less settlement; lower permeability; more stable slopes; less erosion or frost damage.', marks: 1.5}
      - {point: 'Any four, at half a mark each: water content; compactive effort; type and grading of soil; method of compaction; thickness of layer; admixtures.', marks: 2}
  - ask: Use the lubrication theory to explain why the compaction curve rises to a peak and then falls.
    rubric:
      - {point: 'In dry soil, friction resists packing. Added water forms films that let the grains slide closer.', marks: 1}
      - {point: 'Past the optimum the remaining air is trapped, and further water takes up room that solids would have filled.', marks: 1}
  - ask: Use the double-layer theory to explain how the structure of the compacted clay changes as it is made wetter.
    rubric:
      - {point: 'With little water the double layers are thin, so attraction outweighs repulsion.', marks: 1}
      - {point: 'The structure is then flocculated (random, or edge to face).', marks: 0.5}
      - {point: 'More water expands the double layers. Repulsion grows, and the particles slide into a dispersed, more parallel structure.', marks: 1}
  - ask: What is chiefly reduced when a soil is compacted by rolling or ramming?
    choices: [The volume of air in the voids, The volume of water in the voids, The volume of the solid grains, The water content of the soil]
    answer: The volume of air in the voids
    solution: Compaction is too quick for water to drain. Squeezing out water over time is consolidation.
  - ask: How does the modified Proctor test differ from the standard test in the same mould?
    choices:
      - A heavier hammer falls further, on more layers.
      - A heavier hammer falls as far, on fewer layers.
      - The same hammer falls further, with more blows a layer.
      - The same hammer falls as far, on more layers.
    answer: A heavier hammer falls further, on more layers.
    solution: A 4.5 kg hammer falls 457 mm on five layers, in place of 2.5 kg falling 305 mm on three. The energy is about 4.5 times as great.
  - ask: One computed point of a compaction test lies above the zero-air-voids line. What should be concluded?
    choices:
      - A measurement or the value of $G_s$ is wrong.
      - The specimen was compacted with too much effort.
      - The specimen was compacted well dry of the optimum.
      - The point marks the true peak of the curve.
    answer: A measurement or the value of $G_s$ is wrong.
    solution: Such a point would have a degree of saturation above 100%, which no effort can give.
