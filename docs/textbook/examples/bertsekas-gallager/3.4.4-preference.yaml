# The second class may hold four circuits at most, which protects the first.
model: loss-network
title: A limit on one kind of call
links: {line: 10}
classes:
  one: {arrivals: {rate: 1.5}, service: {mean: 2}, uses: {line: 1}}
  two: {arrivals: {rate: 0.5}, service: {mean: 8}, uses: {line: 1}, limit: 4}
ask:
  - p_block[one]
  - p_block[two]
  - L[one]
  - L[two]
  - utilization[line]

# answer: p_block[one] = 0.024977
# answer: p_block[two] = 0.313958
# answer: L[one] = 2.92507
# answer: L[two] = 2.74417
# answer: utilization[line] = 0.566924
