# Both need one circuit, so both are blocked alike, by Erlang B of the total load.
model: loss-network
title: Two kinds of call on ten circuits
time_unit: min
links: {line: 10}
classes:
  one: {arrivals: {rate: 90/h}, service: {mean: 2 min}, uses: {line: 1}}
  two: {arrivals: {rate: 0.5}, service: {mean: 8}, uses: {line: 1}}
ask:
  - p_block[one]
  - p_block[two]
  - L[one]
  - L[two]
  - utilization[line]

# answer: p_block[one] = 0.0787409
# answer: p_block[two] = 0.0787409
# answer: L[one] = 2.76378
# answer: L[two] = 3.68504
# answer: utilization[line] = 0.644881
