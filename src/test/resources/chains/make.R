# Writes fixed draws, and what R's posterior package says of them. Run it in this folder.
library(posterior)
set.seed(4)
chains <- function(ar) as.vector(replicate(4, arima.sim(list(ar = ar), 200)))
draws <- signif(data.frame(
  slow = chains(0.9),
  antithetic = chains(-0.4),
  shifted = chains(0.3) + rep(c(0, 0, 0, 1), each = 200),
  wider = chains(0.3) * rep(c(1, 1, 1, 4), each = 200),
  tied = round(exp(chains(0.6)), 1)
), 5)
write.csv(draws, "draws.csv", row.names = FALSE, quote = FALSE)
values <- t(sapply(draws, function(x) {
  x <- matrix(x, ncol = 4)
  c(r_hat = rhat(x), ess_bulk = ess_bulk(x), ess_tail = ess_tail(x),
    mcse_mean = mcse_mean(x), mcse_median = mcse_median(x))
}))
write.csv(data.frame(series = rownames(values), values), "posterior.csv", row.names = FALSE, quote = FALSE)
