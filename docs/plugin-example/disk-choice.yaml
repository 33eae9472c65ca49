# Faster disks cost more. How fast must they be for a write to take 20 ms on average?
model: fork-join
title: The slowest disks that will do
time_unit: ms
arrival_rate: 100/s
service: {mean: write}
optimize:
  vary: {write: {min: 1, max: 9, integer: true}}
  maximize: write
  subject_to: [W <= 20 ms]
