library(survival)
records <- read.csv(commandArgs(TRUE)[1], colClasses = "numeric")
fit <- survreg(Surv(time, status) ~ 1, records)
cat(format(c(1 / fit$scale, exp(coef(fit))), digits = 12), "\n")
