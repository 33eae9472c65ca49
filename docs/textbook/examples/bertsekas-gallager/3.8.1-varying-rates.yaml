# A rate may depend on the station's own count, and the product form still holds.
model: network
title: Stations that speed up when crowded
stations:
  front: {service: {rate: 1.5 * sqrt(n)}}
  back: {servers: 2, service: {rate: "pick(n, 1, 1, 1.5, 2.5)"}}
arrivals: {front: {rate: 1.5}}
routing: {front: {back: 0.8}, back: {front: 0.25}}
ask:
  - L[front]
  - L[back]
  - W
  - P(n[front] = 0 and n[back] = 1)

# answer: L[front] = 2.11859
# answer: L[back] = 1.14857
# answer: W = 2.17811
# answer: P(n[front] = 0 and n[back] = 1) = 0.0809518
