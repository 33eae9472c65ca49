# Check that the second answer is the third times the square of the arrival rate.
model: queue
title: Two servers with Erlang service
arrivals: {rate: 1.5}
service: {distribution: erlang, k: 2, mean: 1}
servers: 2
ask: [Wq, E(nq * (nq - 1)), E(wait^2)]

# answer: Wq = 0.972845
# answer: E(nq * (nq - 1)) = 6.41061
# answer: E(wait^2) = 2.84916
