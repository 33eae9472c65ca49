# Each write goes to two disks, and is done when both have finished it.
model: fork-join
title: Mirrored disks
time_unit: ms
parameters:
  write: 8 ms
arrival_rate: 100/s
service: {mean: write}
