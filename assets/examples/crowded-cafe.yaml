# Five colours share six cells. The board need not end bare: every stack only has to find a place.
title: Crowded café
goal: fitting
threshold: 10
board:
  rows:
    - " o o"
    - "o   o"
    - " o o"
stacks:
  - red 4
  - blue 6
  - green 3
  - red 7
  - yellow 5
  - purple 2
  - blue 5
  - green 4
  - red 3
  - yellow 6
  - blue 2
  - green 5
