# A call needs its circuits on all of its links at once. Wide calls on long paths fare
# worst.
model: loss-network
title: Calls over three links
links: {ab: 12, bc: 10, cd: 8}
classes:
  voice: {arrivals: {rate: 3}, service: {mean: 1}, uses: {ab: 1, bc: 1}}
  video:
    arrivals: {rate: 0.5}
    service: {distribution: deterministic, mean: 2}
    uses: {ab: 3, bc: 3, cd: 3}
  data:
    arrivals: {rate: 1}
    service: {distribution: lognormal, mean: 1.5, scv: 2}
    uses: {cd: 2}
ask:
  - p_block[voice]
  - p_block[video]
  - p_block[data]
  - L[video]
  - utilization[bc]

# answer: p_block[voice] = 0.0324422
# answer: p_block[video] = 0.375422
# answer: p_block[data] = 0.214927
# answer: L[video] = 0.624578
# answer: utilization[bc] = 0.477641
