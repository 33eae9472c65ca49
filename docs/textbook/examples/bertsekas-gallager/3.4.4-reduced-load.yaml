# The approximation thins each link's load by the blocking elsewhere, until the figures
# settle.
model: loss-network
title: Links that block independently
links: {a: 20, b: 15, c: 18}
classes:
  ab: {arrivals: {rate: 7}, service: {mean: 1}, uses: {a: 1, b: 1}}
  bc: {arrivals: {rate: 6}, service: {mean: 1}, uses: {b: 1, c: 1}}
  ac: {arrivals: {rate: 9}, service: {mean: 1}, uses: {a: 1, c: 1}}
ask:
  - p_block[ab]
  - p_block[bc]
  - p_block[ac]

# answer with --method erlang-fixed-point: p_block[ab] = 0.132797
# answer with --method erlang-fixed-point: p_block[bc] = 0.153181
# answer with --method erlang-fixed-point: p_block[ac] = 0.10286
