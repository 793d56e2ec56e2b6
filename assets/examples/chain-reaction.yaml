# Layers go from the top down. Two stacks stand from the start, and the player picks from a hand of three.
title: Chain reaction
goal: empty
threshold: 10
hand: 3
sight: 2
board:
  rows:
    - " o o"
    - "o o o"
    - " o o"
start:
  A: red 5 on green 4
  E: blue 4 on red 2
stacks:
  - red 3 on blue 3
  - green 2 on yellow 5
  - blue 3
  - yellow 5 on green 4
  - red 4 on blue 6
  - blue 4 on red 6
