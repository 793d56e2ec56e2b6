# Any graph can be a board. Each island must collect exactly 20.
title: Two islands
goal: empty
threshold: 20
board:
  vertices: 4
  edges: [[A, B], [C, D]]
stacks: [teal 9, teal 8, teal 7, teal 5, teal 6, teal 5]
