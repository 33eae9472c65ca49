# Maintenance lowers `wear` at a rising price. A whole and a continuous parameter are chosen
# together.
model: queue
title: More repairers, or fewer failures?
parameters: {crews: 2, wear: 0.2}
arrivals: {rate: wear}
population: 10
service: {rate: 1}
servers: crews
optimize:
  vary: {crews: {min: 1, max: 5, integer: true}, wear: {min: 0.1, max: 0.3}}
  minimize: 3 * crews + 2 * ((0.3 - wear) / 0.2)^2 * 10 + 10 * L
ask: [crews, wear, objective]

# answer: crews = 3
# answer: wear = 0.209749
# answer: objective = 31.9931
