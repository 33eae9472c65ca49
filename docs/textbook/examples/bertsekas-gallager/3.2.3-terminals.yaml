# At best no job ever waits, and at worst each waits for all the others. Only means are
# needed.
model: network
title: Fifteen terminals on one computer
time_unit: s
stations:
  think: {servers: unlimited, service: {mean: 10 s}}
  cpu: {service: {mean: 0.5, scv: 3}}
population: 15
route: [think, cpu]
ask: [throughput]

# answer with --method asymptotic-upper: throughput = 1.42857
# answer with --method asymptotic-lower: throughput = 0.857143
