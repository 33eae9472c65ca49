# For arrivals smoother than Poisson, a correction factor lowers the usual two-moment wait.
model: queue
title: The first of those stations alone
arrivals: {rate: 10, scv: 0.5439}
service: {distribution: erlang, k: 5, rate: 20}
ask: [Wq, L]

# answer with --method kraemer-langenbach-belz: Wq = 0.0154344
# answer with --method kraemer-langenbach-belz: L = 0.654344
