# At the best quantity, ordering and holding cost the same. The figures are from Snyder and
# Shen, Fundamentals of Supply Chain Theory, Example 3.1.
model: lot-size
title: The economic order quantity
demand: 1300
costs: {order: 8, holding: 0.225}
ask: [quantity, cost, cycle_time]

# answer: quantity = 304.047
# answer: cost = 68.4105
# answer: cycle_time = 0.233882
