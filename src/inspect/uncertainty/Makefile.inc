# Monte Carlo propagation of uncertainty.
